#pragma once

// The source of generate_points. Its bytes for each seed are part of the interface, so it keeps the
// engine that they were published with. Every algorithm uses detail::Random instead.
//
// The standard fixes the bits of std::mt19937_64, but neither those of its distributions nor those
// of std::log. So everything here is built from the operations that IEEE 754 rounds correctly.

#include <cmath>
#include <cstdint>
#include <numbers>
#include <optional>
#include <random>
#include <utility>

namespace keel::detail {

/// ln x for x > 0, to a few ulps, by the series of 2 artanh((m - 1) / (m + 1)) on the mantissa m.
inline double portable_log(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  const double t = (mantissa - 1) / (mantissa + 1);  // |t| < 0.172, so t^22 is below an ulp
  double series = 0;
  for (int odd = 21; odd > 0; odd -= 2) series = series * (t * t) + 1.0 / odd;
  return 2 * t * series + exponent * std::numbers::ln2;
}

class PortableRandom {
 public:
  explicit PortableRandom(std::uint64_t seed) : engine_(seed) {}

  /// Uniform in [0, 1).
  double unit() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }

  /// Uniform in [-1, 1).
  double symmetric() { return 2 * unit() - 1; }

  /// Uniform in [0, bound), for bound > 0.
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t surplus = (0 - bound) % bound;  // 2^64 mod bound
    std::uint64_t bits = engine_();
    while (bits < surplus) bits = engine_();
    return bits % bound;
  }

  /// Standard normal, by Marsaglia's polar method.
  double normal() {
    if (spare_normal_) return *std::exchange(spare_normal_, std::nullopt);
    while (true) {
      const double x = symmetric();
      const double y = symmetric();
      const double square = x * x + y * y;
      if (square >= 1 || square == 0) continue;
      const double scale = std::sqrt(-2 * portable_log(square) / square);
      spare_normal_ = y * scale;
      return x * scale;
    }
  }

 private:
  std::mt19937_64 engine_;
  std::optional<double> spare_normal_;
};

}  // namespace keel::detail
