#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include "keel/detail/platform/compiler.hpp"
#include "keel/kernel/sign.hpp"

// Filters for many points against one plane in 3D, whose normal is computed once.
//
// The bounds assume rounding to nearest, with u = 2^-53, and coordinates that
// are zero or between `least_coordinate` and `greatest_coordinate` in size. Such coordinates are
// multiples of 2^-302. So a product of three differences is below 2^903, and is zero or at least
// 2^-906: nothing overflows, and an error bound is zero only if every product is.
//
// For corners a, b, c and a point p, let e = b - a, f = c - a and d = p - a. The point is outside
// if its height, the sum of n[i] d[i] with n = e x f, is positive. Each n[i] is a difference of two
// products, and size[i] is the sum of their absolute values. A monomial of the height meets at most
// 8 roundings: three differences, two products, one subtraction and two additions.

namespace keel::detail::plane_filter {

inline constexpr double least_coordinate = 0x1p-250;
inline constexpr double greatest_coordinate = 0x1p299;

using Vector3 = std::array<double, 3>;

inline Vector3 difference(const double* to, const double* from) {
  return {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
}

inline double dot(const Vector3& a, const Vector3& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline double sum_of_sizes(const Vector3& a) {
  return std::abs(a[0]) + std::abs(a[1]) + std::abs(a[2]);
}

struct CrossProduct {
  Vector3 value;
  Vector3 size;

  CrossProduct(const Vector3& e, const Vector3& f) {
    KEEL_UNROLL(3)
    for (std::size_t i = 0; i < 3; ++i) {
      const double plus = e[(i + 1) % 3] * f[(i + 2) % 3];
      const double minus = e[(i + 2) % 3] * f[(i + 1) % 3];
      value[i] = plus - minus;
      size[i] = std::abs(plus) + std::abs(minus);
    }
  }

  /// The factor that makes the largest size 1. The vectors must not be parallel.
  double scale() const { return 1 / std::max(std::max(size[0], size[1]), size[2]); }

  Vector3 scaled() const {
    const double factor = scale();
    return {value[0] * factor, value[1] * factor, value[2] * factor};
  }
};

/// With a scaled normal, the height is in error by less than this times the sum of the |d[i]|, for
/// any plane. Scaling is a ninth rounding, and leaves each size at most 1 + 2u. The tenth u covers
/// the terms of second order, the bound's own rounding, and underflow in the scaled normal.
inline constexpr double scaled_height_error = 10 * 0x1p-53;

/// A triangle's normal n in two doubles a coefficient, with its CrossProduct's sizes and scale.
struct PrecisePlane {
  Vector3 high;
  Vector3 low;
  Vector3 size;
  double scale;
};

// The precise test. Let T be the sum of size[i] |d[i]|. Differences are split exactly into a high
// and a low part, the low one at most u times the high one.
//  - The normal: the products of the high parts and their difference are split exactly as well.
//    The terms of the low part come to at most 4u size[i], and meet 7 roundings. With the products
//    of two low parts, which are left out, the error is at most 29 u^2 size[i].
//  - The three leading products are added to a shift of 4T, so each partial sum lies between 3T
//    and 5T, and the difference of two is exact (Sterbenz's lemma). A second fused operation then
//    gives what the addition lost, at most 5uT, with an error of 5 u^2 T. That is 15 u^2 T in all.
//  - Those three remainders and the six products with one low part come to at most 20uT, and meet
//    9 roundings: 180 u^2 T. The products of two low parts, left out, are at most 4 u^2 T.
// The total is 228 u^2 T, and 256 u^2 T covers the higher orders. The last addition keeps the sign.
inline constexpr double precise_height_error = 0x1p-98;

/// The exact side of a point that the scaled normal has left in doubt.
Sign side_in_doubt(const std::array<const double*, 3>& corners, const double* point);

}  // namespace keel::detail::plane_filter
