#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/search/kd_layout.hpp"
#include "keel/detail/search/structure.hpp"

// How far the points and boxes of a k-d tree are from a query. The nearest and the farthest point
// of a box have only coordinates of the box and of the query, so the kernel can judge them as it
// does any point. Estimates in doubles spare it nearly all that work.

namespace keel::detail {

/// Estimates squared distances from one query. An estimate above ceiling(e) belongs to a
/// strictly greater distance than the estimate e does. Some estimates are known to be exact.
template <class G>
concept Estimator = requires(const G& estimator, std::size_t place, KdCell cell, double estimate) {
  { estimator.to_point(place) } -> std::same_as<double>;
  { estimator.to_nearest(cell) } -> std::same_as<double>;
  { estimator.to_farthest(cell) } -> std::same_as<double>;
  { estimator.ceiling(estimate) } -> std::same_as<double>;
  { estimator.is_exact(estimate) } -> std::same_as<bool>;
  estimator.prefetch_below(cell);
};

/// Makes the estimators for one tree. estimate_length gives an estimate for a radius, which
/// compares with the others in the same way.
template <class S, class T>
concept EstimatorFactory =
    std::constructible_from<S, const KdLayout<T>&> && requires(const S& source, const T* query) {
      { source.estimator(query) } -> Estimator;
      { source.estimator(query).estimate_length(*query) } -> std::same_as<double>;
    };

/// Estimates that settle nothing, and so leave every decision to the kernel.
template <WideCoordinate T>
struct NoEstimates {
  explicit NoEstimates(const KdLayout<T>& /*tree*/) {}

  NoEstimates estimator(const T* /*query*/) const { return *this; }
  static double estimate_length(const T& /*length*/) { return 0; }

  static double to_point(std::size_t /*place*/) { return 0; }
  static double to_nearest(const KdCell& /*cell*/) { return 0; }
  static double to_farthest(const KdCell& /*cell*/) { return 0; }
  static double ceiling(double /*estimate*/) { return 0; }
  static bool is_exact(double /*estimate*/) { return false; }
  static void prefetch_below(const KdCell& /*cell*/) {}
};

/// Compares two distances by their estimates, or else by calling `exact`.
template <Estimator G, std::invocable Exact>
KEEL_ALWAYS_INLINE inline Sign compare_estimated(const G& estimator, double a, double b,
                                                 const Exact& exact) {
  if (a > estimator.ceiling(b)) return Sign::positive;
  if (b > estimator.ceiling(a)) return Sign::negative;
  if (!estimator.is_exact(a) || !estimator.is_exact(b)) return exact();
  if (a == b) return Sign::zero;
  return a < b ? Sign::negative : Sign::positive;
}

/// The exact side: what the kernel says about distances from one query.
template <Kernel K>
class ExactDistances {
 public:
  using T = typename K::Coordinate;

  ExactDistances(const K& kernel, const KdLayout<T>& tree, const T* query)
      : kernel_(kernel), tree_(tree), query_(query) {}

  /// Equal points are the commonest tie, and the cheapest to see.
  KEEL_NOINLINE Sign compare(const T* a, const T* b) const {
    if (compare_lexicographic(kernel_, a, b, tree_.dimension) == Sign::zero) return Sign::zero;
    return kernel_.compare_distance(query_, a, query_, b, tree_.dimension);
  }

  KEEL_NOINLINE Sign compare_to_length(const T* point, const T& length) {
    if (along_axis_.empty()) along_axis_.assign(tree_.dimension + 1, T(0));
    along_axis_[0] = length;  // so that from place 1 it is the origin
    return kernel_.compare_distance(query_, point, &along_axis_[1], along_axis_.data(),
                                    tree_.dimension);
  }

  /// The point of the box nearest to the query. It lasts until the slot, 0 or 1, is used again.
  KEEL_NOINLINE const T* nearest_in(const KdCell& cell, std::size_t slot = 0) {
    T* point = scratch(slot);
    for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
      const T& low = tree_.low(cell)[axis];
      const T& high = tree_.high(cell)[axis];
      const T& x = query_[axis];
      point[axis] = is_less(kernel_, x, low) ? low : (is_less(kernel_, high, x) ? high : x);
    }
    return point;
  }

  KEEL_NOINLINE const T* farthest_in(const KdCell& cell) {
    T* point = scratch(0);
    for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
      const T* low = tree_.low(cell) + axis;
      const T* high = tree_.high(cell) + axis;
      const Sign order = kernel_.compare_distance(query_ + axis, low, query_ + axis, high, 1);
      point[axis] = order == Sign::positive ? *low : *high;
    }
    return point;
  }

 private:
  T* scratch(std::size_t slot) {
    if (scratch_.empty()) scratch_ = std::vector<T>(2 * tree_.dimension);
    return scratch_.data() + slot * tree_.dimension;
  }

  const K& kernel_;
  const KdLayout<T>& tree_;
  const T* query_;
  std::vector<T> scratch_;
  std::vector<T> along_axis_;
};

}  // namespace keel::detail
