#pragma once

#include <concepts>
#include <vector>

#include "keel/detail/search/kd_layout.hpp"
#include "keel/kernel/hyperplane.hpp"

namespace keel::detail {

/// A k-d tree, to find the points on or above a hyperplane without testing them all. A box's
/// corners have input coordinates, so passing over a box is an exact decision.
template <WideCoordinate T>
class BoxTree {
 public:
  explicit BoxTree(PointView<T> points) : tree_(exact_kd_layout(points, 1)) {}

  /// Calls visit(point, side) for each point whose side is not negative.
  template <std::invocable<Index, Sign> Visit>
  void visit_not_below(const Hyperplane& plane, const Visit& visit) const {
    Query query{plane, {}, std::vector<T>(tree_.dimension)};
    for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
      query.end.push_back(axis +
                          (normal_sign(plane, axis) == Sign::positive ? tree_.dimension : 0));
    }
    if (!tree_.indices.empty()) search(query, tree_.root(), visit);
  }

 private:
  struct Query {
    const Hyperplane& plane;
    std::vector<std::size_t> end;  // for each axis, the end of a box that is highest on the plane
    std::vector<T> corner;
  };

  template <std::invocable<Index, Sign> Visit>
  void search(Query& query, const KdCell& cell, const Visit& visit) const {
    for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
      query.corner[axis] = tree_.low(cell)[query.end[axis]];
    }
    if (query.plane.side(query.corner.data()) == Sign::negative) return;
    if (!tree_.is_leaf(cell)) {
      search(query, cell.lower(), visit);
      search(query, cell.upper(), visit);
      return;
    }
    for (std::size_t place = cell.begin; place < cell.end; ++place) {
      const Sign side = query.plane.side(tree_.point(place));
      if (side != Sign::negative) visit(tree_.indices[place], side);
    }
  }

  KdLayout<T> tree_;
};

}  // namespace keel::detail
