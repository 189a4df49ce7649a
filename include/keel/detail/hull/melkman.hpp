#pragma once

#include <algorithm>
#include <array>
#include <deque>
#include <utility>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/steps.hpp"

// Melkman's hull of a simple polyline (1987). The hull so far is a deque with its newest vertex at
// both ends. A polyline that does not cross itself can leave that hull only through the two edges
// at this vertex, so two tests discard a point, and otherwise it pops vertices from both ends.
// O(n).
//
// The polyline may begin along a straight line, repeat a point at once, and end where it began.

namespace keel::detail {

/// Adds a point to a polygon whose first vertex is also its last.
template <Kernel K, Steps S>
void extend_at_ends(const K& kernel, ViewOf<K> points, std::deque<Index>& hull, Index point,
                    const S& steps) {
  const auto side_of_last = [&] {
    return kernel.orient2d(points[hull.end()[-2]], points[hull.back()], points[point]);
  };
  const auto side_of_first = [&] {
    return kernel.orient2d(points[hull[0]], points[hull[1]], points[point]);
  };
  steps(HullStep::consider, {point});
  if (side_of_last() != Sign::negative && side_of_first() != Sign::negative) {
    steps(HullStep::discard, {point});
    return;
  }
  for (; hull.size() > 2 && side_of_last() != Sign::positive; hull.pop_back()) {
    steps(HullStep::pop, {hull.end()[-2], hull.back()});
  }
  for (; hull.size() > 2 && side_of_first() != Sign::positive; hull.pop_front()) {
    steps(HullStep::pop, {hull[0], hull[1]});
  }
  report_path(steps, HullStep::push, std::array{hull.back(), point, hull.front()});
  hull.push_back(point);
  hull.push_front(point);
}

/// The vertices counterclockwise from the lexicographically smallest.
template <Kernel K, Steps S>
std::vector<Index> melkman(const K& kernel, ViewOf<K> points, const S& steps) {
  if (points.empty()) return {};
  const LexicographicOrder<K> before{kernel, points};
  Index low = 0;
  Index high = 0;
  Index next = 1;
  for (; next < points.size(); ++next) {
    const Sign turn = kernel.orient2d(points[low], points[high], points[next]);
    if (turn == Sign::negative) std::swap(low, high);
    if (turn != Sign::zero) break;
    if (before(next, low)) low = next;
    if (before(high, next)) high = next;
  }
  std::vector<Index> cycle{low};
  if (high != low) cycle.push_back(high);
  if (next < points.size()) cycle.push_back(next);
  report_cycle(steps, HullStep::push, cycle);
  if (next == points.size()) return cycle;

  std::deque<Index> hull{next, low, high, next};
  while (++next < points.size()) extend_at_ends(kernel, points, hull, next, steps);
  cycle.assign(hull.begin() + 1, hull.end());
  std::ranges::rotate(cycle, std::ranges::min_element(cycle, before));
  return cycle;
}

}  // namespace keel::detail
