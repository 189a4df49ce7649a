#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/hull/chords.hpp"
#include "keel/detail/select.hpp"

// Kirkpatrick and Seidel's "marriage before conquest" (1986). Split the points beyond a chord at
// their median x, and find the hull's edge over that split, the bridge, before the hull on either
// side. Prune and search does that in linear time: pair the points, touch them with a line of the
// pairs' median slope, and see on which side of the split it touches. That tells whether the bridge
// is steeper or flatter, and rules out one point from half of the pairs. O(n log h).
//
// The lexicographic order stands in for x, which is a slight shear, so no pair is vertical. All is
// worded for the lower hull; the upper is the same after a half turn, which reverses that order.

namespace keel::detail {

template <Kernel K, Steps S>
class BridgeSearch {
 public:
  using Pair = std::array<Index, 2>;  ///< the left point, then the right

  BridgeSearch(const K& kernel, ViewOf<K> points, const S& steps)
      : kernel_(kernel), points_(points), steps_(steps) {}

  /// The edge of the hull that passes the median of the chord's points.
  Pair find(const Chord& chord) {
    direction_ = LexicographicOrder<K>{kernel_, points_}.compare(chord.to, chord.from);
    candidates_.assign(chord.beyond.begin(), chord.beyond.end());
    const Index split =
        median(std::span(candidates_), [&](Index a, Index b) { return compare_x(a, b); });
    steps_(HullStep::consider, {split});
    candidates_.insert(candidates_.end(), {chord.from, chord.to});
    while (candidates_.size() > 1) {
      pair_up();
      if (pairs_.empty()) continue;
      const Pair slope = median(std::span(pairs_), [&](const Pair& a, const Pair& b) {
        return -kernel_.cross(points_[a[0]], points_[a[1]], points_[b[0]], points_[b[1]]);
      });
      const Pair touched = support(slope);
      const bool steeper = compare_x(touched[1], split) != Sign::positive;
      if (!steeper && compare_x(touched[0], split) != Sign::positive) return touched;
      prune(steeper);
    }
    throw_inconsistent_kernel();
  }

 private:
  Sign compare_x(Index a, Index b) const {
    return direction_ * LexicographicOrder<K>{kernel_, points_}.compare(a, b);
  }

  /// Leaves the median in the middle, and the rest on their sides of it.
  template <std::copyable Item, ThreeWayOrder<Item> Compare>
  static Item median(std::span<Item> items, const Compare& compare) {
    select_rank(items, items.size() / 2, compare);
    return items[items.size() / 2];
  }

  /// Moves the candidates into pairs. An odd one stays, and so does one of two equal points.
  void pair_up() {
    pairs_.clear();
    std::size_t single = candidates_.size() % 2;
    for (std::size_t i = single; i < candidates_.size(); i += 2) {
      const Index a = candidates_[i];
      const Index b = candidates_[i + 1];
      const Sign order = compare_x(a, b);
      if (order == Sign::zero) {
        candidates_[single++] = a;
      } else {
        pairs_.push_back(order == Sign::negative ? Pair{a, b} : Pair{b, a});
      }
    }
    candidates_.resize(single);
  }

  /// The leftmost and the rightmost point on the lowest line of this slope.
  Pair support(Pair slope) const {
    Pair touched = slope;
    const auto lower_to = [&](Index point) {
      if (point == slope[0] || point == slope[1]) return;
      const Sign height =
          kernel_.cross(points_[slope[0]], points_[slope[1]], points_[touched[0]], points_[point]);
      if (height == Sign::negative) touched = {point, point};
      if (height != Sign::zero) return;
      if (compare_x(point, touched[0]) == Sign::negative) touched[0] = point;
      if (compare_x(point, touched[1]) == Sign::positive) touched[1] = point;
    };
    for (const Index point : candidates_) lower_to(point);
    for (const Pair& pair : pairs_) {
      for (const Index point : pair) lower_to(point);
    }
    return touched;
  }

  /// No point lies below the bridge, so it cannot touch the left point of a flatter pair, nor the
  /// right point of a steeper one.
  void prune(bool bridge_is_steeper) {
    const std::size_t middle = pairs_.size() / 2;
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      if (!bridge_is_steeper || i > middle) candidates_.push_back(pairs_[i][0]);
      if (bridge_is_steeper || i < middle) candidates_.push_back(pairs_[i][1]);
    }
  }

  const K& kernel_;
  ViewOf<K> points_;
  const S& steps_;
  Sign direction_ = Sign::positive;
  std::vector<Index> candidates_;
  std::vector<Pair> pairs_;
};

template <Kernel K, Steps S>
std::vector<Index> kirkpatrick_seidel(const K& kernel, ViewOf<K> points, const S& steps) {
  BridgeSearch<K, S> search(kernel, points, steps);
  const auto over_bridge = [&](const Chord& chord, std::vector<Index>& path) {
    const auto bridge = search.find(chord);
    steps(HullStep::tangent, bridge);
    for (const Index end : bridge) {
      if (end != chord.from && end != chord.to) path.push_back(end);
    }
  };
  return split_chords(kernel, points, over_bridge, steps);
}

}  // namespace keel::detail
