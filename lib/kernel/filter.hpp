#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "keel/kernel/coordinate.hpp"
#include "kernel/float_bits.hpp"
#include "kernel/polynomials.hpp"

// Stage 1 of the fixed-size predicates. It holds in every rounding mode, with or without flushing
// of subnormals, so a predicate need not read or set the floating-point state.
//
// In any mode an operation has a relative error below e = 2^-52, plus an absolute error below
// 2^-1022 on underflow. With r roundings a monomial, the relative errors come to at most
// ((1 + e)^r - 1) * envelope. The bound (r + 1) * e * envelope leaves a whole e * envelope for the
// rest, which is far smaller:
//  - second-order terms and the bound's own rounding: a few hundred e^2 * envelope;
//  - underflow: every column sum is raised by floor = 2^(-900 / degree), so every intermediate has
//    an envelope of at least 2^-900, of which 2^-1022 is the share 2^-122.
// Overflow need not give infinity in a directed mode, so it is excluded: all column sums must be
// below 1 / floor. NaN and infinity fail one of the two strict comparisons.

namespace keel::detail {

template <Polynomial P, Coordinate T>
using Arguments = std::array<const T*, P::points>;

/// a - b with one rounding.
template <FitsDouble T>
double rounded_difference(T a, T b) {
  return exact_double(a) - exact_double(b);
}

inline double rounded_difference(std::int64_t a, std::int64_t b) {
  const std::uint64_t wrapped = static_cast<std::uint64_t>(a) - static_cast<std::uint64_t>(b);
  return a < b ? -static_cast<double>(0 - wrapped) : static_cast<double>(wrapped);
}

constexpr double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

/// Stages 2 and 3.
template <Polynomial P, Coordinate T>
Sign exact_sign(const Arguments<P, T>& points);

template <Polynomial P, Coordinate T, std::same_as<const T*>... Points>
[[gnu::noinline]] Sign past_filter(Points... points) {
  return exact_sign<P, T>({points...});
}

template <Polynomial P, Coordinate T, std::same_as<const T*>... Points>
[[gnu::always_inline]] inline Sign filtered_sign(Points... arguments) {
  if constexpr (Builtin<T>) {
    constexpr double floor = power_of_two(-900 / static_cast<int>(P::degree));
    const Arguments<P, T> points{arguments...};
    Rows<double, P::to.size(), P::dimension> rows;
    std::array<double, P::dimension> sums;
    double total = 0;
#pragma GCC unroll 4
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      sums[axis] = floor;
#pragma GCC unroll 4
      for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i][axis] = rounded_difference(points[P::to[i]][axis], points[P::from[i]][axis]);
        sums[axis] += std::abs(rows[i][axis]);
      }
      total = axis == 0 ? sums[axis] : total + sums[axis];
    }
    const double value = P::value(rows);
    const double bound = (P::roundings + 1) * 0x1p-52 * P::envelope(sums);
    if (std::abs(value) > bound && total < 1 / floor) [[likely]] {
      return static_cast<Sign>(2 * static_cast<int>(value > 0) - 1);
    }
  }
  return past_filter<P, T>(arguments...);
}

}  // namespace keel::detail
