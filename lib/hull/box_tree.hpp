#pragma once

#include <algorithm>
#include <concepts>
#include <vector>

#include "keel/kernel/owned_points.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

/// Nested boxes around points, to find those on or above a hyperplane without testing them all. A
/// box's corners have input coordinates, so passing over a box is an exact decision.
template <WideCoordinate T>
class BoxTree {
 public:
  explicit BoxTree(PointView<T> points) : points_(points), order_(all_indices(points.size())) {
    std::size_t nodes = 1;
    for (std::size_t size = points.size(); size > leaf_size; size = (size + 1) / 2) {
      nodes = 2 * nodes + 1;
    }
    ends_.resize(2 * nodes * points.dimension());
    if (!points.empty()) build(0, order_);
  }

  /// Calls visit(point, side) for each point whose side is not negative.
  template <std::invocable<Index, Sign> Visit>
  void visit_not_below(const Hyperplane& plane, const Visit& visit) const {
    Query query{plane, {}, std::vector<T>(points_.dimension())};
    for (std::size_t axis = 0; axis < points_.dimension(); ++axis) {
      query.end.push_back(2 * axis + (normal_sign(plane, axis) == Sign::positive ? 1 : 0));
    }
    search(query, 0, order_, visit);
  }

 private:
  static constexpr std::size_t leaf_size = 8;

  struct Query {
    const Hyperplane& plane;
    std::vector<std::size_t> end;  // for each axis, the end of a box that is highest on the plane
    std::vector<T> corner;
  };

  void build(std::size_t node, std::span<Index> members) {
    if (members.size() <= leaf_size) return;
    const auto along = [&](std::size_t axis) {
      return [this, axis](Index a, Index b) { return points_[a][axis] < points_[b][axis]; };
    };
    std::size_t widest = 0;
    double widest_extent = 0;
    for (std::size_t axis = 0; axis < points_.dimension(); ++axis) {
      const auto [low, high] = std::ranges::minmax(members, along(axis));
      ends_[2 * (node * points_.dimension() + axis)] = low;
      ends_[2 * (node * points_.dimension() + axis) + 1] = high;
      const double extent = approximate(points_[high][axis]) - approximate(points_[low][axis]);
      if (extent > widest_extent) std::tie(widest, widest_extent) = std::pair(axis, extent);
    }
    const std::size_t half = members.size() / 2;
    std::nth_element(members.data(), members.data() + half, members.data() + members.size(),
                     along(widest));
    build(2 * node + 1, members.first(half));
    build(2 * node + 2, members.subspan(half));
  }

  template <std::invocable<Index, Sign> Visit>
  void search(Query& query, std::size_t node, std::span<const Index> members,
              const Visit& visit) const {
    if (members.size() <= leaf_size) {
      for (const Index point : members) {
        const Sign side = query.plane.side(points_[point]);
        if (side != Sign::negative) visit(point, side);
      }
      return;
    }
    const Index* ends = &ends_[2 * node * points_.dimension()];
    for (std::size_t axis = 0; axis < points_.dimension(); ++axis) {
      query.corner[axis] = points_[ends[query.end[axis]]][axis];
    }
    if (query.plane.side(query.corner.data()) == Sign::negative) return;
    search(query, 2 * node + 1, members.first(members.size() / 2), visit);
    search(query, 2 * node + 2, members.subspan(members.size() / 2), visit);
  }

  PointView<T> points_;
  std::vector<Index> order_;
  std::vector<Index> ends_;  // for each node and axis, the lowest point and the highest
};

}  // namespace keel::detail
