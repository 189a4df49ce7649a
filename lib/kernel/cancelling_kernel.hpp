#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/inline_kernel.hpp"

namespace keel::detail {

/// Compares distances axis by axis, so that a huge term that both have cancels before any rounding.
/// Needs a StandardFloatState.
//
// On an axis let the two lengths be s and t, each held exactly as a rounded part and its error.
// With u = 2^-53 and m = |s_high - t_high| + |s_low - t_low|, the computed s - t is within 2um, and
// the computed s + t within 2u of itself. The product and the sum over d axes round d times more.
// So the total is within (d + 4)u times the sum of m(s + t), and 2^-1075 an axis for underflow.
// The bound is twice that, for second-order terms. After an overflow it is infinite or NaN.
template <WideCoordinate T>
struct CancellingKernel : InlineKernel<T> {
  static Sign compare_distance(const T* a, const T* b, const T* c, const T* d,
                               std::size_t dimension) {
    if constexpr (std::same_as<T, double>) {
      double gain = 0;
      double envelope = 0;
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        const auto [s_high, s_low] = exact_length(a[axis], b[axis]);
        const auto [t_high, t_low] = exact_length(c[axis], d[axis]);
        gain += ((s_high - t_high) + (s_low - t_low)) * (s_high + t_high);
        envelope += (std::abs(s_high - t_high) + std::abs(s_low - t_low)) * (s_high + t_high);
      }
      const double bound = static_cast<double>(dimension + 4) * 0x1p-52 * envelope + 0x1p-1022;
      if (std::abs(gain) > bound) return gain > 0 ? Sign::positive : Sign::negative;
    }
    return InlineKernel<T>::compare_distance(a, b, c, d, dimension);
  }

 private:
  /// |x - y| as a rounded part and its error, by Knuth's TwoSum.
  static std::pair<double, double> exact_length(double x, double y) {
    const double larger = std::max(x, y);
    const double negated = -std::min(x, y);
    const double high = larger + negated;
    const double taken = high - larger;
    return {high, (larger - (high - taken)) + (negated - taken)};
  }
};

}  // namespace keel::detail
