#pragma once

#include <algorithm>
#include <vector>

#include "keel/detail/hull/monotone_chain.hpp"

// Graham's scan (1972). Sort the points by their angle about an extreme point, then walk round that
// star-shaped polygon and pop every point that makes no left turn. O(n log n).
//
// No angle is computed: all points lie within a half turn of the pivot, so an orientation compares
// two. On one ray the nearer point comes first, and the farther then pops it.

namespace keel::detail {

/// The lexicographically smallest point, then the other distinct points counterclockwise about it.
template <Kernel K>
std::vector<Index> polar_order(const K& kernel, ViewOf<K> points) {
  const LexicographicOrder<K> order{kernel, points};
  const Index pivot = lexicographic_ends(kernel, points)[0];
  std::vector<Index> sorted{pivot};
  for (Index point = 0; point < points.size(); ++point) {
    if (order(pivot, point)) sorted.push_back(point);
  }
  CheckpointCounter checkpoints;
  std::stable_sort(sorted.begin() + 1, sorted.end(), [&](Index a, Index b) {
    checkpoints.step();
    const Sign turn = kernel.orient2d(points[pivot], points[a], points[b]);
    return turn == Sign::zero ? order(a, b) : turn == Sign::positive;
  });
  const auto equal = [&](Index a, Index b) { return order.compare(a, b) == Sign::zero; };
  sorted.erase(std::unique(sorted.begin(), sorted.end(), equal), sorted.end());
  return sorted;
}

template <Kernel K, Steps S>
std::vector<Index> graham_scan(const K& kernel, ViewOf<K> points, const S& steps) {
  std::vector<Index> hull = left_turning_chain(kernel, points, polar_order(kernel, points), steps);
  steps(HullStep::push, {hull.back(), hull.front()});
  return hull;
}

}  // namespace keel::detail
