#pragma once

#include <optional>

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
      if (const std::optional<Sign> sign = in_machine_integers(a, b, c, d, n)) return *sign;
    }
    return ExactKernel<T>::compare_distance(a, b, c, d, n);
  }

 private:
  /// The exact answer if one power of two makes all the coordinates integers below 2^62, as it does
  /// on grids, where ties are common.
  static std::optional<Sign> in_machine_integers(const T* a, const T* b, const T* c, const T* d,
                                                 std::size_t n)
    requires Builtin<T>
  {
    T scale = 1;
    if constexpr (std::floating_point<T>) {
      constexpr int widest_exponent = 1000;  // so that the scale is a normal double
      int lowest = widest_exponent;
      for (const T* point : {a, b, c, d}) {
        for (std::size_t axis = 0; axis < n; ++axis) {
          if (point[axis] != 0) lowest = std::min(lowest, lowest_bit(point[axis]));
        }
      }
      if (lowest < -widest_exponent) return std::nullopt;
      scale = power_of_two(-lowest);
    }
    constexpr auto limit = static_cast<T>(std::int64_t{1} << 62);
    Int128 sum = 0;
    for (std::size_t axis = 0; axis < n; ++axis) {
      const std::array<T, 4> at = {a[axis] * scale, b[axis] * scale, c[axis] * scale,
                                   d[axis] * scale};
      if (std::ranges::any_of(at, [](T x) { return x <= -limit || x >= limit; }))
        return std::nullopt;
      const std::int64_t x = static_cast<std::int64_t>(at[1]) - static_cast<std::int64_t>(at[0]);
      const std::int64_t y = static_cast<std::int64_t>(at[3]) - static_cast<std::int64_t>(at[2]);
      if (!add_if_it_fits(sum, Int128{x} * x - Int128{y} * y)) return std::nullopt;
    }
    return sign_of(sum);
  }
};

}  // namespace keel::detail
