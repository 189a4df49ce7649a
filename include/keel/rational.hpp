#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Rationals and big integers, as coordinates and as exact results. This header brings in Boost and
/// GMP, which take seconds to compile.
///
/// ```cpp
/// keel::to_rational(0.75);                // => 3/4
/// keel::to_double(keel::Rational(1, 3));  // => 0.3333333333333333
/// ```

#include <span>
#include <vector>

#include "keel/detail/kernel/number_types.hpp"
#include "keel/kernel.hpp"

namespace keel {

/// An integer of any size: Boost.Multiprecision's `mpz_int`, or `cpp_int` if keel is built without
/// GMP.
using BigInt = detail::BackendInteger;

/// A fraction of two such integers: `mpq_rational`, or `cpp_rational` without GMP.
using Rational = detail::BackendRational;

namespace detail {

template <>
struct CoordinateTraits<Rational> {
  using Widened = Rational;
};
template <>
struct CoordinateTraits<BigInt> {
  using Widened = Rational;
};

}  // namespace detail

/// The exact kernel for Rational coordinates.
using RationalKernel = ExactKernel<Rational>;

/// Returns the exact value of a coordinate. Throws keel::Error for NaN and infinity.
template <Coordinate T>
Rational to_rational(const T& value);

/// Does the same for whichever of long and long long is not int64_t.
template <AnyCoordinate T>
  requires(!Coordinate<T>)
Rational to_rational(const T& value) {
  return to_rational(detail::ReadAs<T>{value});
}

/// Returns the nearest double, with ties to even, whatever the rounding mode. A value beyond the
/// largest double becomes an infinity.
double to_double(const Rational& value);

/// Returns a1, ..., ad, b of the plane's equation a·x + b = 0, as integers with no common factor.
std::vector<BigInt> coefficients(const Hyperplane& plane);

/// Returns the hyperplane a·x + b = 0 with the coefficients a1, ..., ad, b. Throws keel::Error if
/// every a is zero.
Hyperplane make_hyperplane(std::span<const Rational> coefficients);

}  // namespace keel
