#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/locate/closed_surface.hpp"

namespace keel::detail {

/// Nested boxes around triangles, to find those near a ray along the x axis. Its shape is that of
/// the k-d tree of their centres. A box is kept as the vertices that touch its sides, so
/// passing over it is an exact decision, and one tree serves for any type of the coordinates.
class TriangleTree {
 public:
  TriangleTree() = default;

  template <Kernel K>
  TriangleTree(const K& kernel, const ClosedSurface<K>& surface)
      : triangles_(in_tree_order<typename K::Coordinate>(surface.points, surface.triangles)) {
    std::size_t nodes = 1;
    for (std::size_t size = triangles_.size(); size > leaf_size; size = (size + 1) / 2) {
      nodes = 2 * nodes + 1;
    }
    boxes_.resize(nodes);
    if (!triangles_.empty()) enclose(kernel, surface.points, 0, triangles_);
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
  static constexpr std::size_t leaf_size = 4;  // triangles

  /// For each axis, the lowest vertex and the highest.
  using Box = std::array<std::array<Index, 2>, 3>;

  /// So that each node's triangles are one half of its parent's. Rounded centres choose the order,
  /// and no answer depends on it.
  template <WideCoordinate T>
  static std::vector<SurfaceTriangle> in_tree_order(const SurfacePoints<T>& points,
                                                    std::span<const SurfaceTriangle> triangles);

  template <Kernel K>
  void enclose(const K& kernel, const SurfacePoints<typename K::Coordinate>& points,
               std::size_t node, std::span<const SurfaceTriangle> members) {
    Box& box = boxes_[node];
    const auto include = [&](std::size_t axis, Index vertex) {
      const auto order = [&](Index other) {
        return kernel.compare(points[vertex][axis], points[other][axis]);
      };
      if (order(box[axis][0]) == Sign::negative) box[axis][0] = vertex;
      if (order(box[axis][1]) == Sign::positive) box[axis][1] = vertex;
    };
    const Index some_vertex = members[0].corners[0];
    box.fill({some_vertex, some_vertex});
    if (members.size() <= leaf_size) {
      for (const SurfaceTriangle& triangle : members) {
        for (const Index corner : triangle.corners) {
          for (std::size_t axis = 0; axis < 3; ++axis) include(axis, corner);
        }
      }
      return;
    }
    enclose(kernel, points, 2 * node + 1, members.first(members.size() / 2));
    enclose(kernel, points, 2 * node + 2, members.subspan(members.size() / 2));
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
