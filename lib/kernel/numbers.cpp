#include <algorithm>
#include <limits>

#include "keel/rational.hpp"
#include "kernel/big_numbers.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/float_bits.hpp"

namespace keel {

using namespace detail;

template <Coordinate T>
Rational to_rational(const T& value) {
  if constexpr (std::floating_point<T>) {
    if (!is_finite(exact_double(value))) throw_not_finite();
    const BinaryValue parts = decompose(exact_double(value));
    const auto mantissa = static_cast<std::int64_t>(parts.mantissa);
    return times_power_of_two(Rational(parts.negative ? -mantissa : mantissa), parts.exponent);
  } else {
    return Rational(value);
  }
}

namespace {

enum class Rounding { nearest, toward_zero };

double rounded_to_double(const Rational& value, Rounding rounding) {
  if (value == 0) return 0;
  BigInt above = abs(numerator(value));
  BigInt below = denominator(value);
  const auto scale = [](BigInt& a, BigInt& b, long exponent) {
    (exponent < 0 ? a : b) <<= static_cast<unsigned long>(std::abs(exponent));
  };
  // Find the exponent of the leading bit, and from it that of the last place.
  long leading = static_cast<long>(msb(above)) - static_cast<long>(msb(below));
  scale(above, below, leading);
  const long scaled_by = leading;
  if (above < below) --leading;
  const long last_place = std::max(leading - 52, -1074L);
  scale(above, below, last_place - scaled_by);

  BigInt mantissa;
  BigInt remainder;
  divide_qr(above, below, mantissa, remainder);
  const int against_half = BigInt(2 * remainder).compare(below);
  const bool nearer_above = against_half > 0 || (against_half == 0 && bit_test(mantissa, 0));
  if (rounding == Rounding::nearest && nearer_above) ++mantissa;

  // The hidden bit, and a carry out of the mantissa, both add themselves to the exponent field.
  constexpr std::uint64_t infinity = std::uint64_t{0x7FF} << 52U;
  const auto field = static_cast<std::uint64_t>(std::min(last_place + 1074, 0x7FFL));
  const std::uint64_t bits =
      std::min((field << 52U) + mantissa.convert_to<std::uint64_t>(), infinity);
  return std::bit_cast<double>(value < 0 ? bits | (std::uint64_t{1} << 63U) : bits);
}

}  // namespace

double to_double(const Rational& value) { return rounded_to_double(value, Rounding::nearest); }

namespace detail {

void throw_not_finite() { throw Error("a coordinate is NaN or infinite"); }

template <Coordinate T>
Widened<T> widen(const T& value) {
  if constexpr (FitsDouble<T>) {
    return exact_double(value);
  } else {
    return Widened<T>(value);
  }
}

template <Coordinate T>
double approximate(const T& value) {
  if constexpr (FitsDouble<T>) {
    return exact_double(value);
#if defined(KEEL_WITHOUT_GMP)
  } else if constexpr (std::same_as<T, Rational> || std::same_as<T, BigInt>) {
    return rounded_to_double(Rational(value), Rounding::toward_zero);  // as GMP does
#else
  } else if constexpr (std::same_as<T, Rational>) {
    return mpq_get_d(value.backend().data());
  } else if constexpr (std::same_as<T, BigInt>) {
    return mpz_get_d(value.backend().data());
#endif
  } else {
    return static_cast<double>(value);
  }
}

}  // namespace detail

#define KEEL_INSTANTIATE(T)                       \
  template Rational to_rational(const T&);        \
  template Widened<T> detail::widen<T>(const T&); \
  template double detail::approximate(const T&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
