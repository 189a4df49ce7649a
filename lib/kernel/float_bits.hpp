#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <type_traits>

#include "keel/kernel/sign.hpp"
#include "platform/int128.hpp"

// Doubles read through their bits, which no floating-point state or compiler flag can affect.

namespace keel::detail {

template <class T>
concept Builtin = std::is_arithmetic_v<T> || std::same_as<T, Int128>;

template <Builtin T>
constexpr Sign sign_of(T value) {
  return static_cast<Sign>(static_cast<int>(value > 0) - static_cast<int>(value < 0));
}

/// The bits without the sign. They order like the absolute values.
constexpr std::uint64_t magnitude_bits(double x) {
  return std::bit_cast<std::uint64_t>(x) & ~(std::uint64_t{1} << 63U);
}

constexpr bool is_finite(double x) { return magnitude_bits(x) < std::uint64_t{0x7FF} << 52U; }

/// An integer that orders like x, with -0 equal to 0.
constexpr std::int64_t order_key(double x) {
  const auto magnitude = static_cast<std::int64_t>(magnitude_bits(x));
  return std::bit_cast<std::int64_t>(x) < 0 ? -magnitude : magnitude;
}

/// ±mantissa * 2^exponent, with mantissa < 2^53.
struct BinaryValue {
  std::uint64_t mantissa;
  int exponent;
  bool negative;
};

constexpr BinaryValue decompose(double x) {
  constexpr std::uint64_t hidden_bit = std::uint64_t{1} << 52U;
  const std::uint64_t bits = magnitude_bits(x);
  const int field = static_cast<int>(bits >> 52U);
  const std::uint64_t fraction = bits & (hidden_bit - 1);
  return {field == 0 ? fraction : fraction | hidden_bit, (field == 0 ? 1 : field) - 1075,
          std::bit_cast<std::int64_t>(x) < 0};
}

/// The exponent of the lowest set bit of x, which is not zero.
constexpr int lowest_bit(double x) {
  const BinaryValue value = decompose(x);
  return value.exponent + std::countr_zero(value.mantissa);
}

/// The hardware conversion would turn a subnormal float into zero under -ffast-math.
inline double exact_double(float x) {
  const auto bits = std::bit_cast<std::uint32_t>(x);
  if ((bits & 0x7F80'0000U) != 0) return static_cast<double>(x);
  const double magnitude = static_cast<double>(bits & 0x007F'FFFFU) * 0x1p-149;
  return (bits >> 31U) != 0 ? -magnitude : magnitude;
}
inline double exact_double(double x) { return x; }
inline double exact_double(std::int32_t x) { return x; }

/// Coordinate types whose every value is a double.
template <class T>
concept FitsDouble =
    std::same_as<T, double> || std::same_as<T, float> || std::same_as<T, std::int32_t>;

[[noreturn]] void throw_not_finite();

}  // namespace keel::detail
