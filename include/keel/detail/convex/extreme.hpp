#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "keel/detail/convex/polygon.hpp"

// The extreme vertex in a direction. In 2D it lies on the chain that the direction points to, along
// which the edges first gain ground and then lose it, so a binary search finds it.

namespace keel::detail {

/// Of two that tie, the lower index. The direction must not be zero.
template <Kernel K>
Index extreme_by_search(const K& kernel, const PolygonOf<K>& polygon, PointOf<K> direction) {
  const std::array<typename K::Coordinate, 2> origin = {};
  const auto gain = [&](std::size_t edge) {
    return kernel.dot(polygon(edge), polygon(edge + 1), origin.data(), direction, 2);
  };
  // The outward normals of the upper chain have angles in (0, π].
  const bool on_upper = half_turn(kernel, origin.data(), direction) ==
                        (kernel.compare(direction[1], origin[1]) == Sign::zero ? 2 : 1);
  const std::size_t split = rightmost(kernel, polygon);
  const std::size_t best = last_where(on_upper ? split : 0, (on_upper ? polygon.size() : split) + 1,
                                      [&](std::size_t i) { return gain(i - 1) == Sign::positive; });
  if (gain(best) != Sign::zero) return polygon.index(best);
  return std::min(polygon.index(best), polygon.index(best + 1));
}

/// Of several that tie, the lowest index.
template <Kernel K>
Index extreme_by_scan(const K& kernel, const Hull<typename K::Coordinate>& hull,
                      PointOf<K> direction) {
  const ViewOf<K> points = hull.vertex_points();
  const std::vector<Index>& indices = hull.vertices();
  const std::vector<typename K::Coordinate> origin(points.dimension());
  std::size_t best = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Sign gain = kernel.dot(points[best], points[i], origin.data(), direction, origin.size());
    if (gain == Sign::positive || (gain == Sign::zero && indices[i] < indices[best])) best = i;
  }
  return indices[best];
}

}  // namespace keel::detail
