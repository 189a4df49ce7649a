#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/hull/jarvis.hpp"
#include "keel/detail/hull/monotone_chain.hpp"
#include "keel/detail/hull/tangents.hpp"

// Chan's algorithm (1996). Guess that the hull has at most m vertices. Take the hulls of groups of
// m points, and wrap those as Jarvis would, with one binary search for a tangent to each: m steps
// cost O(n log m). If they do not close the hull, square m. O(n log h) in all.
//
// A point that is no vertex of its group's hull takes no part in later rounds. A group's hull may
// be a segment or a point, and may have the wrapping's own vertex as one of its vertices.

namespace keel::detail {

template <Kernel K, Steps S>
IndexTable hulls_of_groups(const K& kernel, ViewOf<K> points, std::span<const Index> remaining,
                           std::size_t group_size, const S& steps) {
  IndexTable hulls;
  for (std::size_t first = 0; first < remaining.size(); first += group_size) {
    checkpoint();
    const auto group = remaining.subspan(first, std::min(group_size, remaining.size() - first));
    const std::vector<Index> hull = hull_of_sorted(
        kernel, points, sorted_distinct(kernel, points, {group.begin(), group.end()}),
        SilentSteps());
    report_cycle(steps, HullStep::push, hull);
    hulls.push_back(hull);
  }
  return hulls;
}

template <Kernel K, Steps S>
void offer_tangent(const K& kernel, ViewOf<K> points, std::span<const Index> hull,
                   WrappingEdge<K, S>& edge, const S& steps) {
  const auto vertex = [&](std::size_t i) { return points[hull[i]]; };
  const auto tangents = find_tangents(kernel, hull.size(), vertex, points[edge.from()]);
  if (!tangents) throw_inconsistent_kernel();
  const Index touched = hull[tangents->right];
  if (touched != edge.from()) steps(HullStep::tangent, {edge.from(), touched});
  edge.offer(touched);
}

template <Kernel K, Steps S>
std::vector<Index> chan(const K& kernel, ViewOf<K> points, const S& steps) {
  const Index start = lexicographic_ends(kernel, points)[0];
  std::vector<Index> remaining = all_indices(points.size());
  constexpr std::size_t first_guess = 4;  // 2 could not close any polygon
  for (std::size_t guess = first_guess;; guess = std::min(guess * guess, points.size())) {
    const IndexTable groups = hulls_of_groups(kernel, points, remaining, guess, steps);
    const auto offer_tangents = [&](WrappingEdge<K, S>& edge) {
      steps(HullStep::consider, {edge.from()});
      for (const auto group : groups) offer_tangent(kernel, points, group, edge, steps);
    };
    auto hull = wrap_polygon(kernel, points, start, guess, offer_tangents, steps);
    remaining.clear();
    for (const auto group : groups) {
      report_cycle(steps, HullStep::pop, group);
      remaining.insert(remaining.end(), group.begin(), group.end());
    }
    if (hull) return *std::move(hull);
    if (guess >= points.size()) throw_inconsistent_kernel();
  }
}

}  // namespace keel::detail
