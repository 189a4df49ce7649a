#pragma once

#include <cstddef>
#include <deque>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/faces.hpp"
#include "keel/detail/hull/steps.hpp"
#include "keel/detail/hull/tangents.hpp"

// The incremental hull in the plane. Add the points from left to right, so that each lies outside
// the hull so far. Binary search finds its two tangents, and it replaces the vertices between them.
//
// The new point always sees the one added before it. With that one last in a deque, the vertices
// that go are at the two ends, and nothing is shifted: O(n log n) in all. The hull so far may be a
// point or a segment.

namespace keel::detail {

/// Leaves the vertices from the right tangent counterclockwise to the left one.
inline void keep_between(std::deque<Index>& hull, TangentPositions tangents) {
  const Index right = hull[tangents.right];
  const bool wraps = tangents.right > tangents.left;
  if (wraps && tangents.right + 1 != hull.size()) throw_inconsistent_kernel();
  hull.resize(tangents.left + 1);
  if (wraps) hull.push_front(right);
  while (hull.front() != right) hull.pop_front();
}

template <Steps S>
void report_insertion(const S& steps, const std::deque<Index>& hull, TangentPositions tangents,
                      Index point) {
  steps(HullStep::tangent, {hull[tangents.left], point});
  steps(HullStep::tangent, {point, hull[tangents.right]});
  for (std::size_t from = tangents.left; hull.size() > 1;) {
    const std::size_t to = (from + 1) % hull.size();
    steps(HullStep::pop, {hull[from], hull[to]});
    if (to == tangents.right) break;
    from = to;
  }
  steps(HullStep::push, {hull[tangents.left], point});
  steps(HullStep::push, {point, hull[tangents.right]});
}

template <Kernel K, Steps S>
std::vector<Index> incremental_2d(const K& kernel, ViewOf<K> points, const S& steps) {
  std::deque<Index> hull;
  const auto vertex = [&](std::size_t i) { return points[hull[i]]; };
  CheckpointCounter checkpoints(points.size());
  for (const Index point : sorted_distinct(kernel, points)) {
    checkpoints.step();
    steps(HullStep::consider, {point});
    if (!hull.empty()) {
      const auto tangents = find_tangents(kernel, hull.size(), vertex, points[point]);
      if (!tangents) throw_inconsistent_kernel();
      if constexpr (S::watched) report_insertion(steps, hull, *tangents, point);
      keep_between(hull, *tangents);
    }
    hull.push_back(point);
  }
  return {hull.begin(), hull.end()};
}

}  // namespace keel::detail
