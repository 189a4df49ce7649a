#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/watch.hpp"

// Sorting points and removing duplicates. Of equal points, the one with the lowest index is kept.

namespace keel::detail {

/// Compares indices by their points, lexicographically.
template <Kernel K>
struct LexicographicOrder {
  const K& kernel;
  ViewOf<K> points;

  Sign compare(Index a, Index b) const {
    return compare_lexicographic(kernel, points[a], points[b], points.dimension());
  }
  bool operator()(Index a, Index b) const { return compare(a, b) == Sign::negative; }
};

/// Equal points keep their order.
template <Kernel K>
void sort_lexicographically(const K& kernel, ViewOf<K> points, std::vector<Index>& indices) {
  const LexicographicOrder<K> order{kernel, points};
  CheckpointCounter checkpoints;
  std::stable_sort(indices.begin(), indices.end(), [&checkpoints, order](Index a, Index b) {
    checkpoints.step();
    return order(a, b);
  });
}

/// The first of each distinct point among those given, in lexicographic order.
template <Kernel K>
std::vector<Index> sorted_distinct(const K& kernel, ViewOf<K> points, std::vector<Index> sorted) {
  const LexicographicOrder<K> order{kernel, points};
  sort_lexicographically(kernel, points, sorted);
  const auto equal = [&](Index a, Index b) { return order.compare(a, b) == Sign::zero; };
  sorted.erase(std::unique(sorted.begin(), sorted.end(), equal), sorted.end());
  return sorted;
}

/// The lowest index of each distinct point, in lexicographic order.
template <Kernel K>
std::vector<Index> sorted_distinct(const K& kernel, ViewOf<K> points) {
  return sorted_distinct(kernel, points, all_indices(points.size()));
}

/// The lexicographically smallest and largest of one point or more. Both are extreme.
template <Kernel K>
std::array<Index, 2> lexicographic_ends(const K& kernel, ViewOf<K> points) {
  const LexicographicOrder<K> before{kernel, points};
  std::array<Index, 2> ends{0, 0};
  for (Index point = 1; point < points.size(); ++point) {
    if (before(point, ends[0])) ends[0] = point;
    if (before(ends[1], point)) ends[1] = point;
  }
  return ends;
}

/// Replaces each of h distinct points by the lowest index of an equal one, in O(n log h).
template <Kernel K>
void lower_indices(const K& kernel, ViewOf<K> points, std::span<Index> chosen) {
  const LexicographicOrder<K> order{kernel, points};
  const auto point_at = [&](Index place) { return chosen[place]; };
  std::vector<Index> places = all_indices(chosen.size());
  std::ranges::stable_sort(places, order, point_at);
  CheckpointCounter checkpoints;
  for (Index point = 0; point < points.size(); ++point) {
    checkpoints.step();
    const auto found = std::ranges::lower_bound(places, point, order, point_at);
    if (found != places.end() && point < chosen[*found] && !order(point, chosen[*found])) {
      chosen[*found] = point;
    }
  }
}

}  // namespace keel::detail
