#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "keel/detail/convex/polygon.hpp"
#include "keel/detail/convex/polynomials.hpp"

// The shortest path around a convex obstacle. If the straight one is blocked, there is a taut path
// on either side: along a tangent, round the boundary, and off along a tangent. Finding the
// tangents takes O(log n), and measuring the two paths O(n).

namespace keel::detail {

/// Whether the segment passes through the obstacle, given the tangents from its ends.
template <Kernel K>
bool blocks(const K& kernel, const PolygonOf<K>& obstacle, PointOf<K> from, PointOf<K> to,
            TangentPositions at_from, TangentPositions at_to) {
  const auto splits = [&](PointOf<K> a, PointOf<K> b, PointOf<K> p, PointOf<K> q) {
    return kernel.orient2d(a, b, p) * kernel.orient2d(a, b, q) == Sign::negative;
  };
  if (!splits(from, to, obstacle(at_from.left), obstacle(at_from.right))) return false;
  if (obstacle.size() == 2) return splits(obstacle(0), obstacle(1), from, to);
  // The line passes through, so the segment does too unless one edge faces both ends.
  const auto has_edge = [&](TangentPositions chain, std::size_t edge) {
    return obstacle.wrap(edge + obstacle.size() - chain.left) <
           obstacle.wrap(chain.right + obstacle.size() - chain.left);
  };
  return !has_edge(at_from, at_to.left) && !has_edge(at_to, at_from.left);
}

/// The positions from `first` to `last`, in steps of `step`.
template <WideCoordinate T>
std::vector<std::size_t> walk(const ConvexPolygon<T>& polygon, std::size_t first, std::size_t last,
                              std::size_t step) {
  std::vector<std::size_t> positions = {first};
  while (positions.back() != last) positions.push_back(polygon.wrap(positions.back() + step));
  return positions;
}

template <WideCoordinate T>
std::vector<const T*> polyline(const ConvexPolygon<T>& polygon, const T* from,
                               const std::vector<std::size_t>& turns, const T* to) {
  std::vector<const T*> points = {from};
  for (const std::size_t position : turns) points.push_back(polygon(position));
  points.push_back(to);
  return points;
}

/// The positions at which the path turns, or nothing if an end is inside.
template <Kernel K>
std::optional<std::vector<std::size_t>> shortest_detour(const K& kernel,
                                                        const PolygonOf<K>& obstacle,
                                                        PointOf<K> from, PointOf<K> to) {
  const std::size_t count = obstacle.size();
  if (count < 2) return std::vector<std::size_t>();
  const auto at_from = find_tangents(kernel, count, obstacle, from);
  const auto at_to = find_tangents(kernel, count, obstacle, to);
  if (!at_from || !at_to) return std::nullopt;
  if (!blocks(kernel, obstacle, from, to, *at_from, *at_to)) return std::vector<std::size_t>();

  const auto counterclockwise = walk(obstacle, at_from->right, at_to->left, 1);
  const auto clockwise = walk(obstacle, at_from->left, at_to->right, count - 1);
  const Sign order = compare_lengths<typename K::Coordinate>(
      polyline(obstacle, from, clockwise, to), polyline(obstacle, from, counterclockwise, to));
  return order == Sign::negative ? clockwise : counterclockwise;
}

}  // namespace keel::detail
