#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>

namespace keel::detail::io {

/// Up to eight bytes as an unsigned integer.
inline std::uint64_t load_bits(std::string_view bytes, bool big_endian = false) {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    bits = bits << 8U | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return bits;
}

/// How a binary file stores a number.
struct BinaryType {
  enum Kind { unsigned_integer, signed_integer, real };
  Kind kind = real;
  std::size_t size = 8;
  bool big_endian = false;

  std::uint64_t bits(std::string_view bytes) const {
    return load_bits(bytes.substr(0, size), big_endian);
  }

  std::int64_t signed_value(std::string_view bytes) const {
    const std::uint64_t sign = std::uint64_t{1} << (8 * size - 1);
    return static_cast<std::int64_t>((bits(bytes) ^ sign) - sign);
  }

  double real_value(std::string_view bytes) const {
    // Constant lengths let the compiler make each of these one load.
    if (size == 8) return std::bit_cast<double>(load_bits({bytes.data(), 8}, big_endian));
    if (size == 2) return half_value(bits(bytes));
    return std::bit_cast<float>(
        static_cast<std::uint32_t>(load_bits({bytes.data(), 4}, big_endian)));
  }

 private:
  static double half_value(std::uint64_t half) {
    const auto exponent = static_cast<int>(half >> 10U & 31U);
    const auto fraction = static_cast<double>(half & 1023U);
    if (exponent == 31) {
      using Limits = std::numeric_limits<double>;
      return fraction == 0 ? Limits::infinity() : Limits::quiet_NaN();
    }
    const double magnitude =
        exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(fraction + 1024, exponent - 25);
    return half >> 15U != 0 ? -magnitude : magnitude;
  }
};

}  // namespace keel::detail::io
