#pragma once

// Rational and big-integer coordinates, and exact values. This header brings in Boost and GMP.

#include <boost/multiprecision/gmp.hpp>
#include <span>
#include <vector>

#include "keel/kernel.hpp"

namespace keel {

using BigInt = boost::multiprecision::mpz_int;
using Rational = boost::multiprecision::mpq_rational;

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

using RationalKernel = ExactKernel<Rational>;

/// The exact value. Throws for NaN and infinity.
template <Coordinate T>
Rational to_rational(const T& value);

/// The nearest double, ties to even, in any rounding mode; ±infinity beyond the largest.
double to_double(const Rational& value);

/// a1, ..., ad, b of a·x + b = 0, with no common factor.
std::vector<BigInt> coefficients(const Hyperplane& plane);

/// The hyperplane a·x + b = 0 for coefficients a1, ..., ad, b. Throws if every a is zero.
Hyperplane make_hyperplane(std::span<const Rational> coefficients);

}  // namespace keel
