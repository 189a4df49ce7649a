#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The answer of a predicate.
///
/// ```cpp
/// -keel::Sign::positive * keel::Sign::negative;  // => Sign::positive
/// ```

namespace keel {

/// The sign of an exact value.
enum class Sign {
  negative = -1,  ///< The value is less than zero.
  zero = 0,       ///< The value is exactly zero. This never means "unsure".
  positive = 1,   ///< The value is greater than zero.
};

/// Returns the opposite sign.
constexpr Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

/// Returns the sign of a product.
constexpr Sign operator*(Sign a, Sign b) {
  return static_cast<Sign>(static_cast<int>(a) * static_cast<int>(b));
}

}  // namespace keel
