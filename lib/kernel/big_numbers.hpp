#pragma once

#include <string_view>

#include "keel/rational.hpp"

// What Boost's common interface lacks, or does slowly, for GMP's numbers and for Boost's own.

namespace keel::detail {

/// The exponent e of a value that is not zero, such that 2^(e - 1) < |value| < 2^(e + 1).
long binary_exponent(const Rational& value);

Rational times_power_of_two(Rational value, long exponent);

/// The value of some decimal digits. Boost would take a leading zero for octal.
BigInt parse_digits(std::string_view digits);

}  // namespace keel::detail
