#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "locate/closed_surface.hpp"

namespace keel::detail {

/// Nested boxes around triangles, to find those near a ray along the x axis. It splits at the
/// median on the widest axis, in O(n log n). A box is kept as the vertices that touch its sides, so
/// passing over it is an exact decision, and one tree serves for any type of the coordinates.
class TriangleTree {
 public:
  TriangleTree() = default;

  template <Kernel K>
  TriangleTree(const K& kernel, const ClosedSurface<K>& surface) {
    std::vector<Member> members(surface.triangles.size());
    for (Index t = 0; t < members.size(); ++t) {
      members[t] = {rough_centre(surface.points, surface.triangles[t]), t};
    }
    std::size_t nodes = 1;
    for (std::size_t size = members.size(); size > leaf_size; size = (size + 1) / 2) {
      nodes = 2 * nodes + 1;
    }
    boxes_.resize(nodes);
    triangles_.reserve(members.size());
    if (!members.empty()) build(kernel, surface, 0, members);
  }

  /// Visits at least the triangles that the closed ray from a point towards greater x meets.
  template <Kernel K, std::invocable<const SurfaceTriangle&> Visit>
  void visit_along_ray(const K& kernel, const SurfacePoints<typename K::Coordinate>& points,
                       PointOf<K> start, const Visit& visit) const {
    const auto is_met = [&](const Box& box) {
      const auto order = [&](std::size_t axis, std::size_t end) {
        return kernel.compare(start[axis], points[box[axis][end]][axis]);
      };
      return order(1, 0) != Sign::negative && order(1, 1) != Sign::positive &&
             order(2, 0) != Sign::negative && order(2, 1) != Sign::positive &&
             order(0, 1) != Sign::positive;
    };
    if (!triangles_.empty()) search(0, triangles_, is_met, visit);
  }

 private:
  static constexpr std::size_t leaf_size = 4;

  /// For each axis, the lowest vertex and the highest.
  using Box = std::array<std::array<Index, 2>, 3>;

  struct Member {
    std::array<double, 3> centre;
    Index triangle;
  };

  /// Scaled down, so that it and the differences of such are finite. It only shapes the tree.
  template <WideCoordinate T>
  static std::array<double, 3> rough_centre(const SurfacePoints<T>& points,
                                            const SurfaceTriangle& triangle) {
    constexpr double largest = std::numeric_limits<double>::max();
    std::array<double, 3> centre = {};
    for (const Index corner : triangle.corners) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        centre[axis] += std::clamp(approximate(points[corner][axis]), -largest, largest) / 8;
      }
    }
    return centre;
  }

  static void split_at_median(std::span<Member> members) {
    std::array<double, 3> low = members[0].centre;
    std::array<double, 3> high = low;
    for (const Member& member : members) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        low[axis] = std::min(low[axis], member.centre[axis]);
        high[axis] = std::max(high[axis], member.centre[axis]);
      }
    }
    std::size_t widest = 0;
    for (std::size_t axis = 1; axis < 3; ++axis) {
      if (high[axis] - low[axis] >= high[widest] - low[widest]) widest = axis;
    }
    std::nth_element(
        members.data(), members.data() + members.size() / 2, members.data() + members.size(),
        [widest](const Member& a, const Member& b) { return a.centre[widest] < b.centre[widest]; });
  }

  template <Kernel K>
  void build(const K& kernel, const ClosedSurface<K>& surface, std::size_t node,
             std::span<Member> members) {
    Box& box = boxes_[node];
    const auto include = [&](std::size_t axis, Index vertex) {
      const auto order = [&](Index other) {
        return kernel.compare(surface.points[vertex][axis], surface.points[other][axis]);
      };
      if (order(box[axis][0]) == Sign::negative) box[axis][0] = vertex;
      if (order(box[axis][1]) == Sign::positive) box[axis][1] = vertex;
    };
    const Index some_vertex = surface.triangles[members[0].triangle].corners[0];
    box.fill({some_vertex, some_vertex});
    if (members.size() <= leaf_size) {
      for (const Member& member : members) {
        triangles_.push_back(surface.triangles[member.triangle]);
        for (const Index corner : triangles_.back().corners) {
          for (std::size_t axis = 0; axis < 3; ++axis) include(axis, corner);
        }
      }
      return;
    }
    split_at_median(members);
    build(kernel, surface, 2 * node + 1, members.first(members.size() / 2));
    build(kernel, surface, 2 * node + 2, members.subspan(members.size() / 2));
    for (const std::size_t child : {2 * node + 1, 2 * node + 2}) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        for (const Index end : boxes_[child][axis]) include(axis, end);
      }
    }
  }

  template <std::predicate<const Box&> IsMet, std::invocable<const SurfaceTriangle&> Visit>
  void search(std::size_t node, std::span<const SurfaceTriangle> members, const IsMet& is_met,
              const Visit& visit) const {
    if (!is_met(boxes_[node])) return;
    if (members.size() <= leaf_size) {
      for (const SurfaceTriangle& triangle : members) visit(triangle);
      return;
    }
    search(2 * node + 1, members.first(members.size() / 2), is_met, visit);
    search(2 * node + 2, members.subspan(members.size() / 2), is_met, visit);
  }

  std::vector<SurfaceTriangle> triangles_;
  std::vector<Box> boxes_;
};

}  // namespace keel::detail
