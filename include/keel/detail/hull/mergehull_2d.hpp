#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/steps.hpp"

// MergeHull in the plane (Preparata and Hong, 1977). Take the hulls of the left and the right half
// of the sorted points, and join them by a lower and an upper bridge. A bridge starts between the
// halves' nearest points, and its ends walk outward in turn until both are tangent. O(n log n).
//
// A hull is kept as its lower and its upper chain, so a point or a segment is no special case. An
// end walks on along a straight line too, which drops collinear points.

namespace keel::detail {

/// Positions in two chains.
struct Bridge {
  std::size_t from;
  std::size_t to;
};

/// The edge that joins two left-turning chains, of which `first` lies wholly before `second`.
template <std::invocable<Index, Index, Index> Turn>
Bridge find_bridge(std::span<const Index> first, std::span<const Index> second, const Turn& turn) {
  std::size_t from = first.size() - 1;
  std::size_t to = 0;
  while (true) {
    if (from > 0 && turn(first[from - 1], first[from], second[to]) != Sign::positive) {
      --from;
    } else if (to + 1 < second.size() &&
               turn(first[from], second[to], second[to + 1]) != Sign::positive) {
      ++to;
    } else {
      return {from, to};
    }
  }
}

/// Joins two chains that lie in this order in one array, in place.
inline std::span<Index> join_chains(std::span<Index> first, std::span<Index> second,
                                    Bridge bridge) {
  Index* end = first.data() + bridge.from + 1;
  for (const Index point : second.subspan(bridge.to)) *end++ = point;
  return {first.data(), end};
}

/// The lower chain runs left to right and the upper right to left, both with both end points.
struct ChainPair {
  std::span<Index> lower;
  std::span<Index> upper;
};

/// From points in order and the same points in reverse, to their chains, in place.
template <std::invocable<Index, Index, Index> Turn, Steps S>
ChainPair merge_halves(ChainPair all, const Turn& turn, const S& steps) {
  if (all.lower.size() == 1) {
    steps(HullStep::consider, all.lower);
    return all;
  }
  if (all.lower.size() >= steps_per_checkpoint) checkpoint();
  const auto join = [&](std::span<Index> first, std::span<Index> second) {
    const Bridge bridge = find_bridge(first, second, turn);
    steps(HullStep::tangent, {first[bridge.from], second[bridge.to]});
    report_path(steps, HullStep::pop, first.subspan(bridge.from));
    report_path(steps, HullStep::pop, second.first(bridge.to + 1));
    steps(HullStep::push, {first[bridge.from], second[bridge.to]});
    return join_chains(first, second, bridge);
  };
  const std::size_t half = all.lower.size() / 2;
  const std::size_t rest = all.lower.size() - half;
  const ChainPair left = merge_halves({all.lower.first(half), all.upper.last(half)}, turn, steps);
  const ChainPair right = merge_halves({all.lower.last(rest), all.upper.first(rest)}, turn, steps);
  return {join(left.lower, right.lower), join(right.upper, left.upper)};
}

template <Kernel K, Steps S>
std::vector<Index> mergehull_2d(const K& kernel, ViewOf<K> points, const S& steps) {
  std::vector<Index> sorted = sorted_distinct(kernel, points);
  std::vector<Index> reversed(sorted.rbegin(), sorted.rend());
  const auto turn = [&](Index a, Index b, Index c) {
    return kernel.orient2d(points[a], points[b], points[c]);
  };
  const ChainPair chains = merge_halves({sorted, reversed}, turn, steps);
  std::vector<Index> hull(chains.lower.begin(), chains.lower.end() - 1);
  hull.insert(hull.end(), chains.upper.begin(), chains.upper.end() - 1);
  return hull;
}

}  // namespace keel::detail
