#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "keel/detail/assert.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/search/kd_distances.hpp"

// The k nearest points by branch and bound (Friedman, Bentley and Finkel, 1977): keep the best k so
// far, enter the nearer child first, and pass over a box that cannot beat the worst of them.
//
// Points rank by distance and then by index. A box ranks by its nearest point and then by its
// lowest index, so that it is passed over on a tie too, and copies of a point cost no more than
// one.

namespace keel::detail {

struct Candidate {
  double estimate;
  std::size_t place;
};

template <Kernel K, Estimator G>
class NearestSearch {
 public:
  using T = typename K::Coordinate;

  /// `best` is room for the k candidates.
  NearestSearch(const K& kernel, const KdLayout<T>& tree, const T* query, G estimator,
                std::span<Candidate> best)
      : tree_(tree), estimator_(std::move(estimator)), exact_(kernel, tree, query), best_(best) {}

  void run(std::span<Index> found) {
    visit(tree_.root());
    for (std::size_t left = best_.size(); left-- > 0;) {
      found[left] = tree_.indices[best_[0].place];
      sink(best_[left], 0, left);
    }
  }

 private:
  using Estimates = std::array<double, 2>;

  void visit(const KdCell& cell) {
    if (tree_.is_leaf(cell)) return scan(cell);
    estimator_.prefetch_below(cell);
    prefetch_line(&tree_.lowest[cell.lower().node]);
    const Estimates estimates = {estimator_.to_nearest(cell.lower()),
                                 estimator_.to_nearest(cell.upper())};
    const std::size_t near = nearer_side(cell, estimates);
    if (!may_improve(cell.child(near), estimates[near])) return;
    visit(cell.child(near));
    if (may_improve(cell.child(1 - near), estimates[1 - near])) visit(cell.child(1 - near));
  }

  /// 0 for the lower child and 1 for the upper. Which it is cannot be predicted, so the common case
  /// takes no branch on it.
  KEEL_ALWAYS_INLINE std::size_t nearer_side(const KdCell& cell, const Estimates& estimates) {
    const double lower = estimates[0];
    const double upper = estimates[1];
    if (std::max(lower, upper) > estimator_.ceiling(std::min(lower, upper))) return upper < lower;
    const Sign order = compare_estimated(estimator_, upper, lower, [&] {
      return exact_.compare(exact_.nearest_in(cell.upper(), 0), exact_.nearest_in(cell.lower(), 1));
    });
    return ranks_first(order, tree_.lowest[cell.upper().node], tree_.lowest[cell.lower().node]);
  }

  /// The indices are read only on a tie.
  static bool ranks_first(Sign order, const Index& index, const Index& other) {
    return order == Sign::zero ? index < other : order == Sign::negative;
  }

  bool is_full() const { return count_ == best_.size(); }

  KEEL_ALWAYS_INLINE bool may_improve(const KdCell& cell, double estimate) {
    if (!is_full()) return true;
    const Candidate& worst = best_[0];
    const Sign order = compare_estimated(estimator_, estimate, worst.estimate, [&] {
      return exact_.compare(exact_.nearest_in(cell), tree_.point(worst.place));
    });
    return ranks_first(order, tree_.lowest[cell.node], tree_.indices[worst.place]);
  }

  KEEL_ALWAYS_INLINE bool is_better(const Candidate& a, const Candidate& b) const {
    const Sign order = compare_estimated(estimator_, a.estimate, b.estimate, [&] {
      return exact_.compare(tree_.point(a.place), tree_.point(b.place));
    });
    return ranks_first(order, tree_.indices[a.place], tree_.indices[b.place]);
  }

  /// A first pass, with no branches, drops the points whose estimates rule them out. Only the few
  /// that are left are ranked exactly.
  void scan(const KdCell& leaf) {
    prefetch_line(&tree_.indices[leaf.begin]);
    prefetch_line(&tree_.indices[leaf.end - 1]);
    std::size_t place = leaf.begin;
    for (; place < leaf.end && !is_full(); ++place) {
      best_[count_++] = {estimator_.to_point(place), place};
      if (is_full()) make_heap();
    }
    KEEL_ASSERT(leaf.size() <= KdLayout<T>::leaf_size, "a leaf fits the buffer of candidates");
    std::array<Candidate, KdLayout<T>::leaf_size> close;
    std::size_t count = 0;
    for (double limit = estimator_.ceiling(best_[0].estimate); place < leaf.end; ++place) {
      const double estimate = estimator_.to_point(place);
      close[count] = {estimate, place};
      count += static_cast<std::size_t>(!(estimate > limit));
      if (best_.size() == 1) limit = std::min(limit, estimator_.ceiling(estimate));
    }
    while (count-- > 0) {
      if (is_better(close[count], best_[0])) sink(close[count], 0, best_.size());
    }
  }

  /// Once full, the candidates are a heap with the worst on top.
  void make_heap() {
    for (std::size_t hole = best_.size() / 2; hole-- > 0;) sink(best_[hole], hole, best_.size());
  }

  void sink(Candidate candidate, std::size_t hole, std::size_t size) {
    for (std::size_t child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && is_better(best_[child], best_[child + 1])) ++child;
      if (!is_better(candidate, best_[child])) break;
      best_[hole] = best_[child];
      hole = child;
    }
    best_[hole] = candidate;
  }

  const KdLayout<T>& tree_;
  G estimator_;
  ExactDistances<K> exact_;
  std::span<Candidate> best_;
  std::size_t count_ = 0;
};

}  // namespace keel::detail
