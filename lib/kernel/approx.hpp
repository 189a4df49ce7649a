#pragma once

#include <cmath>
#include <limits>
#include <optional>

#include "keel/kernel/coordinate.hpp"
#include "keel/kernel/sign.hpp"

namespace keel::detail {

/// A double with a proven bound on its distance from the true value: the filter for expressions
/// with no fixed shape. It needs a StandardFloatState.
///
/// Each operation adds to the propagated error its own rounding, u |result| with u = 2^-53. The
/// bound itself takes under 8 roundings, which the factor 1 + 16u covers, and may underflow, which
/// 2^-900 covers. Overflow gives an infinite or NaN error, and then no sign is sure.
struct Approx {
  double value = 0;
  double error = 0;

  static constexpr double underflow = 0x1p-900;

  static Approx rounded(double result, double propagated) {
    return {result, (propagated + 0x1p-53 * std::abs(result)) * (1 + 0x1p-49) + underflow};
  }

  template <Coordinate T>
  static Approx of(const T& x) {
    if constexpr (std::same_as<T, double>) {
      return {x, 0};
    } else {
      const double nearby = approximate(x);
      return rounded(nearby, 0x1p-52 * std::abs(nearby));
    }
  }

  /// The true value's sign, if the bound settles it. Never zero.
  std::optional<Sign> sign() const {
    if (std::abs(value) > error) return value > 0 ? Sign::positive : Sign::negative;
    return std::nullopt;
  }

  friend Approx operator-(Approx a) { return {-a.value, a.error}; }
  friend Approx operator+(Approx a, Approx b) {
    return rounded(a.value + b.value, a.error + b.error);
  }
  friend Approx operator-(Approx a, Approx b) { return a + -b; }
  friend Approx operator*(Approx a, Approx b) {
    return rounded(a.value * b.value,
                   std::abs(a.value) * b.error + (std::abs(b.value) + b.error) * a.error);
  }
  /// For the true value t and the estimate v, |sqrt(t) - sqrt(v)| = |t - v| / (sqrt(t) + sqrt(v)).
  friend Approx square_root(Approx x) {
    const double root = std::sqrt(x.value);
    return rounded(root, x.error / root);
  }

  friend Approx operator/(Approx a, Approx b) {
    if (!(std::abs(b.value) > 2 * b.error)) return {0, std::numeric_limits<double>::infinity()};
    const double quotient = a.value / b.value;
    return rounded(quotient, (a.error + std::abs(quotient) * b.error + underflow) /
                                 (std::abs(b.value) - b.error));
  }
};

}  // namespace keel::detail
