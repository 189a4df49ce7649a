#include "keel/detail/locate/triangle_tree.hpp"

#include <algorithm>
#include <limits>

#include "keel/detail/search/kd_layout.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/rational.hpp"

namespace keel::detail {

namespace {

/// An eighth of the sum of the corners, so that neither it nor a difference of two can overflow.
template <WideCoordinate T>
std::array<double, 3> rough_centre(const SurfacePoints<T>& points,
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

}  // namespace

template <WideCoordinate T>
std::vector<SurfaceTriangle> TriangleTree::in_tree_order(
    const SurfacePoints<T>& points, std::span<const SurfaceTriangle> triangles) {
  std::vector<std::array<double, 3>> centres;
  centres.reserve(triangles.size());
  for (const SurfaceTriangle& triangle : triangles)
    centres.push_back(rough_centre(points, triangle));
  const KdLayout<double> layout =
      exact_kd_layout(ViewedPoints<double>(centres).view(), 1, leaf_size);
  std::vector<SurfaceTriangle> ordered;
  ordered.reserve(triangles.size());
  for (const Index triangle : layout.indices) ordered.push_back(triangles[triangle]);
  return ordered;
}

template std::vector<SurfaceTriangle> TriangleTree::in_tree_order(const SurfacePoints<double>&,
                                                                  std::span<const SurfaceTriangle>);
template std::vector<SurfaceTriangle> TriangleTree::in_tree_order(const SurfacePoints<Rational>&,
                                                                  std::span<const SurfaceTriangle>);

}  // namespace keel::detail
