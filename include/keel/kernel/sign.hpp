#pragma once

namespace keel {

/// The answer of a predicate. `zero` always means exactly zero, never "unsure".
enum class Sign { negative = -1, zero = 0, positive = 1 };

constexpr Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

constexpr Sign operator*(Sign a, Sign b) {
  return static_cast<Sign>(static_cast<int>(a) * static_cast<int>(b));
}

}  // namespace keel
