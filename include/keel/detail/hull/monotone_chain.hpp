#pragma once

#include <span>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/steps.hpp"

// Andrew's monotone chain (1979). Sort the points lexicographically. The lower hull is what is left
// of that sequence when every point that makes no left turn has been popped, and the upper hull is
// the same for the reverse. O(n log n). Popping on a straight line too drops collinear points.

namespace keel::detail {

/// The chain of left turns from the first of these distinct points to the last.
template <Kernel K, Steps S>
std::vector<Index> left_turning_chain(const K& kernel, ViewOf<K> points,
                                      std::span<const Index> sequence, const S& steps) {
  std::vector<Index> chain;
  CheckpointCounter checkpoints;
  for (const Index next : sequence) {
    checkpoints.step();
    steps(HullStep::consider, {next});
    while (chain.size() >= 2 && kernel.orient2d(points[chain.end()[-2]], points[chain.back()],
                                                points[next]) != Sign::positive) {
      steps(HullStep::pop, {chain.end()[-2], chain.back()});
      chain.pop_back();
    }
    if (!chain.empty()) steps(HullStep::push, {chain.back(), next});
    chain.push_back(next);
  }
  return chain;
}

/// The hull of distinct points in lexicographic order, which may be collinear.
template <Kernel K, Steps S>
std::vector<Index> hull_of_sorted(const K& kernel, ViewOf<K> points, std::vector<Index> sorted,
                                  const S& steps) {
  std::vector<Index> lower = left_turning_chain(kernel, points, sorted, steps);
  std::ranges::reverse(sorted);
  const std::vector<Index> upper = left_turning_chain(kernel, points, sorted, steps);
  if (upper.size() > 2) lower.insert(lower.end(), upper.begin() + 1, upper.end() - 1);
  return lower;
}

template <Kernel K, Steps S>
std::vector<Index> monotone_chain(const K& kernel, ViewOf<K> points, const S& steps) {
  return hull_of_sorted(kernel, points, sorted_distinct(kernel, points), steps);
}

}  // namespace keel::detail
