#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/proximity/pair_order.hpp"

// Divide and conquer (Shamos and Hoey, 1975; Bentley and Shamos, 1976, beyond the plane). Split the
// points at the median of the first axis and solve both halves. A pair as close as the best so far
// must then lie in the slab of that width about the cut. In the plane, a scan up the slab meets
// O(1) partners for each point, since the points of one half are no closer than the best. Each
// further axis splits the slab in the same way first.
//
// O(n log n) in the plane and O(n log^(d-1) n) in dimension d, and no pair is ever measured twice.
// The slabs are closed, so ties are seen. Equal points would crowd them, and are found by the sort.

namespace keel::detail {

template <Kernel K>
class ClosestPairSearch {
 public:
  /// `sorted` lists two or more distinct points in lexicographic order.
  ClosestPairSearch(const K& kernel, ViewOf<K> points, std::span<const Index> sorted)
      : kernel_(kernel),
        names_(sorted),
        points_(points, sorted),
        dimension_(points.dimension()),
        gap_(2 * dimension_),
        merged_(sorted.size()) {}

  IndexPair run() {
    std::vector<Index> all = all_indices(points_.size());
    solve(all);
    return named(best_[0], best_[1]);
  }

 private:
  using T = typename K::Coordinate;
  using Group = std::span<const Index>;  // in order of the last axis

  /// A group of so few points is scanned against the other, which costs less than splitting it.
  static constexpr std::size_t scan_up_to = 4;

  IndexPair named(Index a, Index b) const { return ascending_pair(names_[a], names_[b]); }

  bool is_before(Index a, Index b, std::size_t axis) const {
    const Sign order = kernel_.compare(points_[a][axis], points_[b][axis]);
    return order == Sign::zero ? a < b : order == Sign::negative;
  }

  Sign against_best(const T* a, const T* b) const {
    return kernel_.compare_distance(a, b, points_[best_[0]], points_[best_[1]], dimension_);
  }

  /// Whether the gap between two points on one axis is at most the best distance.
  bool is_near(Index a, Index b, std::size_t axis) {
    gap_[0] = points_[a][axis];
    gap_[dimension_] = points_[b][axis];
    return against_best(gap_.data(), gap_.data() + dimension_) != Sign::positive;
  }

  void measure(Index a, Index b) {
    if (IndexPair{a, b} == best_) return;
    const Sign order = against_best(points_[a], points_[b]);
    if (order == Sign::negative ||
        (order == Sign::zero && named(a, b) < named(best_[0], best_[1]))) {
      best_ = {a, b};
    }
  }

  /// Takes the points in order of the first axis, and leaves them in order of the last.
  void solve(std::span<Index> run) {
    if (run.size() < 2) return;
    const std::span<Index> low = run.first(run.size() / 2);
    const std::span<Index> high = run.subspan(low.size());
    const Index cut = high.front();
    const Index first = low.front();
    const Index last = high.back();
    solve(low);
    solve(high);
    // Points are numbered along the first axis, so the slab is a range of numbers.
    Index from = cut;
    Index to = cut;
    while (from > first && is_near(from - 1, cut, 0)) --from;
    while (to < last && from < cut && is_near(to + 1, cut - 1, 0)) ++to;
    if (from < cut) {
      across(those_of(low, [&](Index i) { return i >= from; }),
             those_of(high, [&](Index i) { return i <= to; }), 1);
    }
    std::merge(low.begin(), low.end(), high.begin(), high.end(), merged_.begin(),
               [&](Index a, Index b) { return is_before(a, b, dimension_ - 1); });
    std::copy_n(merged_.begin(), run.size(), run.begin());
  }

  template <std::predicate<Index> Test>
  static std::vector<Index> those_of(Group group, const Test& passes) {
    std::vector<Index> kept;
    for (const Index i : group) {
      if (passes(i)) kept.push_back(i);
    }
    return kept;
  }

  /// Measures the pairs, one from each group, that are near on this axis and all later ones.
  void across(Group reds, Group blues, std::size_t axis) {
    if (reds.empty() || blues.empty()) return;
    if (axis + 1 >= dimension_ || std::min(reds.size(), blues.size()) <= scan_up_to) {
      return scan(reds, blues);
    }
    const Index cut = median(reds, blues, axis);
    const auto is_low = [&](Index i) { return is_before(i, cut, axis); };
    const auto is_high = [&](Index i) { return !is_low(i); };
    const auto in_slab = [&](Index i) { return is_near(i, cut, axis); };
    const std::vector<Index> low_reds = those_of(reds, is_low);
    const std::vector<Index> high_reds = those_of(reds, is_high);
    const std::vector<Index> low_blues = those_of(blues, is_low);
    const std::vector<Index> high_blues = those_of(blues, is_high);
    across(low_reds, low_blues, axis);
    across(high_reds, high_blues, axis);
    across(those_of(low_reds, in_slab), those_of(high_blues, in_slab), axis + 1);
    across(those_of(high_reds, in_slab), those_of(low_blues, in_slab), axis + 1);
  }

  Index median(Group reds, Group blues, std::size_t axis) {
    const auto end = std::ranges::copy(blues, std::ranges::copy(reds, merged_.begin()).out).out;
    const auto middle = merged_.begin() + (end - merged_.begin()) / 2;
    std::nth_element(merged_.begin(), middle, end,
                     [&](Index a, Index b) { return is_before(a, b, axis); });
    return *middle;
  }

  /// Slides a window along the last axis.
  void scan(Group reds, Group blues) {
    const std::size_t axis = dimension_ - 1;
    std::size_t first = 0;
    for (const Index red : reds) {
      for (std::size_t j = first; j < blues.size(); ++j) {
        if (is_near(red, blues[j], axis)) {
          measure(red, blues[j]);
        } else if (is_before(blues[j], red, axis)) {
          first = j + 1;
        } else {
          break;
        }
      }
    }
  }

  const K& kernel_;
  std::span<const Index> names_;  // the input index of each of points_
  OwnedPoints<T> points_;
  std::size_t dimension_;
  std::vector<T> gap_;  // two points that are zero but for their first coordinates
  std::vector<Index> merged_;
  IndexPair best_ = {0, 1};
};

template <Kernel K>
IndexPair closest_pair_by(const K& kernel, ViewOf<K> points) {
  require_two_points(points.size(), "a closest pair");
  const LexicographicOrder<K> order{kernel, points};
  std::vector<Index> sorted = all_indices(points.size());
  std::stable_sort(sorted.begin(), sorted.end(), order);
  std::optional<IndexPair> equal;
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    const IndexPair pair{sorted[i - 1], sorted[i]};
    if (order.compare(pair[0], pair[1]) == Sign::zero && (!equal || pair < *equal)) equal = pair;
  }
  return equal ? *equal : ClosestPairSearch<K>(kernel, points, sorted).run();
}

}  // namespace keel::detail
