#pragma once

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/convex/calipers.hpp"
#include "keel/detail/search/kd_layout.hpp"
#include "kernel/cancelling_kernel.hpp"

// The farthest pair where rounded distances cannot tell the pairs apart. That happens when some
// coordinates hold a huge marker for a missing value, whose square swamps all else. This is branch
// and bound on pairs of k-d cells too, but the bound, between the far corners of two boxes, is
// compared exactly.

namespace keel::detail {

template <Kernel K>
class ExactFarPairSearch {
  using T = typename K::Coordinate;

 public:
  /// For two or more distinct points. `names` gives their indices, which break ties.
  ExactFarPairSearch(const K& kernel, PointView<T> points, std::span<const Index> names)
      : kernel_(kernel),
        tree_(exact_kd_layout(points, 1, leaf_size)),
        farthest_(kernel, points.dimension()) {
    for (Index& index : tree_.indices) index = names[index];
    find_lowest(tree_.root());
  }

  std::array<Index, 2> run() {
    search(tree_.root(), tree_.root());
    return farthest_.pair();
  }

 private:
  /// A pair of points costs as much as a pair of cells, so the leaves are small.
  static constexpr std::size_t leaf_size = 4;

  /// Two cells, and a corner of each, as far apart as any two of their points can be.
  struct CellPair {
    KdCell a;
    KdCell b;
    std::vector<T> from = {};
    std::vector<T> to = {};
  };

  Index find_lowest(const KdCell& cell) {
    return tree_.lowest[cell.node] =
               tree_.is_leaf(cell) ? std::ranges::min(tree_.members(cell))
                                   : std::min(find_lowest(cell.lower()), find_lowest(cell.upper()));
  }

  CellPair with_far_corners(const KdCell& a, const KdCell& b) const {
    CellPair pair{a, b};
    pair.from.reserve(tree_.dimension);
    pair.to.reserve(tree_.dimension);
    for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
      const std::array rising{tree_.low(a) + axis, tree_.high(b) + axis};
      const std::array falling{tree_.high(a) + axis, tree_.low(b) + axis};
      const bool b_is_above = *rising[0] <= *falling[1] && *falling[0] <= *rising[1];
      const bool b_is_below = *rising[0] >= *falling[1] && *falling[0] >= *rising[1];
      const bool rises =
          b_is_above || (!b_is_below && kernel_.compare_distance(rising[0], rising[1], falling[0],
                                                                 falling[1], 1) == Sign::positive);
      pair.from.push_back(*(rises ? rising : falling)[0]);
      pair.to.push_back(*(rises ? rising : falling)[1]);
    }
    return pair;
  }

  void search_if_promising(const CellPair& pair) {
    if (farthest_.would_take(tree_.lowest[pair.a.node], pair.from.data(), tree_.lowest[pair.b.node],
                             pair.to.data())) {
      search(pair.a, pair.b);
    }
  }

  void offer_all_pairs(const KdCell& a, const KdCell& b) {
    for (std::size_t i = a.begin; i < a.end; ++i) {
      for (std::size_t j = a.node == b.node ? i + 1 : b.begin; j < b.end; ++j) {
        farthest_.offer(tree_.indices[i], tree_.point(i), tree_.indices[j], tree_.point(j));
      }
    }
  }

  void search(const KdCell& a, const KdCell& b) {
    if (a.node > b.node) return search(b, a);  // so that a is no deeper
    if (tree_.is_leaf(a)) return offer_all_pairs(a, b);
    if (a.node == b.node) {
      search(a.lower(), a.upper());
      search_if_promising(with_far_corners(a.lower(), a.lower()));
      search_if_promising(with_far_corners(a.upper(), a.upper()));
      return;
    }
    const CellPair lower = with_far_corners(a.lower(), b);
    const CellPair upper = with_far_corners(a.upper(), b);
    const bool upper_first =
        kernel_.compare_distance(upper.from.data(), upper.to.data(), lower.from.data(),
                                 lower.to.data(), tree_.dimension) == Sign::positive;
    search_if_promising(upper_first ? upper : lower);
    search_if_promising(upper_first ? lower : upper);
  }

  const K& kernel_;
  KdLayout<T> tree_;
  FarthestPair<K> farthest_;
};

}  // namespace keel::detail
