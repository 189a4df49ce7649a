#include "keel/locate/triangle_tree.hpp"

#include <algorithm>
#include <limits>

#include "keel/rational.hpp"

namespace keel::detail {

namespace {

struct CentredTriangle {
  std::array<double, 3> centre;
  Index triangle;
};

/// Scaled down, so that it and the differences of such are finite.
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

std::size_t widest_axis(std::span<const CentredTriangle> members) {
  std::array<double, 3> low = members[0].centre;
  std::array<double, 3> high = low;
  for (const CentredTriangle& member : members) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], member.centre[axis]);
      high[axis] = std::max(high[axis], member.centre[axis]);
    }
  }
  std::size_t widest = 0;
  for (std::size_t axis = 1; axis < 3; ++axis) {
    if (high[axis] - low[axis] >= high[widest] - low[widest]) widest = axis;
  }
  return widest;
}

void split_at_medians(std::span<CentredTriangle> members, std::size_t leaf_size) {
  if (members.size() <= leaf_size) return;
  const std::size_t half = members.size() / 2;
  std::nth_element(
      members.data(), members.data() + half, members.data() + members.size(),
      [axis = widest_axis(members)](const CentredTriangle& a, const CentredTriangle& b) {
        return a.centre[axis] < b.centre[axis];
      });
  split_at_medians(members.first(half), leaf_size);
  split_at_medians(members.subspan(half), leaf_size);
}

}  // namespace

template <WideCoordinate T>
std::vector<SurfaceTriangle> TriangleTree::in_tree_order(
    const SurfacePoints<T>& points, std::span<const SurfaceTriangle> triangles) {
  std::vector<CentredTriangle> members(triangles.size());
  for (Index t = 0; t < members.size(); ++t) members[t] = {rough_centre(points, triangles[t]), t};
  split_at_medians(members, leaf_size);
  std::vector<SurfaceTriangle> ordered;
  ordered.reserve(members.size());
  for (const CentredTriangle& member : members) ordered.push_back(triangles[member.triangle]);
  return ordered;
}

template std::vector<SurfaceTriangle> TriangleTree::in_tree_order(const SurfacePoints<double>&,
                                                                  std::span<const SurfaceTriangle>);
template std::vector<SurfaceTriangle> TriangleTree::in_tree_order(const SurfacePoints<Rational>&,
                                                                  std::span<const SurfaceTriangle>);

}  // namespace keel::detail
