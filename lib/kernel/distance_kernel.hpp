#pragma once

#include "kernel/inline_kernel.hpp"

namespace keel::detail {

/// InlineKernel with the filter of compare_distance inline too.
template <WideCoordinate T>
struct DistanceKernel : InlineKernel<T> {
  /// With u = 2^-53, a term passes through two differences, a product and under n sums, so a sum of
  /// squares is within a relative (n + 2)u or so. The bound allows over twice that, and 2^-900 for
  /// underflow. After an overflow the bound is infinite, and nothing exceeds it.
  static Sign compare_distance(const T* a, const T* b, const T* c, const T* d, std::size_t n) {
    if constexpr (Builtin<T>) {
      double first = 0;
      double second = 0;
      for (std::size_t axis = 0; axis < n; ++axis) {
        const double x = rounded_difference(b[axis], a[axis]);
        const double y = rounded_difference(d[axis], c[axis]);
        first += x * x;
        second += y * y;
      }
      const double bound = static_cast<double>(n + 4) * 0x1p-52 * (first + second) + 0x1p-900;
      if (std::abs(first - second) > bound) return first < second ? Sign::negative : Sign::positive;
    }
    return ExactKernel<T>::compare_distance(a, b, c, d, n);
  }
};

}  // namespace keel::detail
