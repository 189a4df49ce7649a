#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>

#include "keel/detail/platform/compiler.hpp"

// Two doubles, or two words, that the processor handles as one. Operators work lane by lane, a
// plain number stands for itself in both lanes, and a comparison gives all ones where it holds.

namespace keel::detail {

#if defined(KEEL_GNU_EXTENSIONS)

using DoublePair = double __attribute__((vector_size(16)));
using WordPair = std::uint64_t __attribute__((vector_size(16)));

/// a where a < b, and else b, also if either is NaN.
KEEL_ALWAYS_INLINE inline DoublePair lesser_lanes(DoublePair a, DoublePair b) {
  return a < b ? a : b;
}

/// a where a > b, and else b, also if either is NaN.
KEEL_ALWAYS_INLINE inline DoublePair greater_lanes(DoublePair a, DoublePair b) {
  return a > b ? a : b;
}

#else

template <std::regular T>
class LanePair {
 public:
  LanePair() = default;
  LanePair(T first, T second) : lanes_{first, second} {}
  LanePair(T both) : lanes_{both, both} {}  // NOLINT(*-explicit-*): as the extension converts

  T& operator[](std::size_t lane) { return lanes_[lane]; }
  T operator[](std::size_t lane) const { return lanes_[lane]; }

  friend LanePair operator-(LanePair a) { return {-a[0], -a[1]}; }
  friend LanePair operator+(LanePair a, LanePair b) { return {a[0] + b[0], a[1] + b[1]}; }
  friend LanePair operator-(LanePair a, LanePair b) { return {a[0] - b[0], a[1] - b[1]}; }
  friend LanePair operator*(LanePair a, LanePair b) { return {a[0] * b[0], a[1] * b[1]}; }
  friend LanePair operator&(LanePair a, LanePair b) { return {a[0] & b[0], a[1] & b[1]}; }
  friend LanePair operator|(LanePair a, LanePair b) { return {a[0] | b[0], a[1] | b[1]}; }
  friend LanePair operator^(LanePair a, LanePair b) { return {a[0] ^ b[0], a[1] ^ b[1]}; }
  LanePair& operator+=(LanePair other) { return *this = *this + other; }
  LanePair& operator*=(LanePair other) { return *this = *this * other; }
  LanePair& operator|=(LanePair other) { return *this = *this | other; }

  using Mask = LanePair<std::uint64_t>;
  friend Mask operator==(LanePair a, LanePair b) {
    return {ones(a[0] == b[0]), ones(a[1] == b[1])};
  }
  friend Mask operator<=(LanePair a, LanePair b) {
    return {ones(a[0] <= b[0]), ones(a[1] <= b[1])};
  }
  friend Mask operator>=(LanePair a, LanePair b) { return b <= a; }

 private:
  static std::uint64_t ones(bool holds) { return holds ? ~std::uint64_t{0} : 0; }

  std::array<T, 2> lanes_;
};

using DoublePair = LanePair<double>;
using WordPair = LanePair<std::uint64_t>;

inline DoublePair lesser_lanes(DoublePair a, DoublePair b) {
  return {a[0] < b[0] ? a[0] : b[0], a[1] < b[1] ? a[1] : b[1]};
}

inline DoublePair greater_lanes(DoublePair a, DoublePair b) {
  return {a[0] > b[0] ? a[0] : b[0], a[1] > b[1] ? a[1] : b[1]};
}

#endif

/// Whether a comparison held in both lanes.
KEEL_ALWAYS_INLINE inline bool holds_in_both(WordPair mask) {
#if defined(KEEL_GNU_EXTENSIONS) && defined(__SSE2__)
  return __builtin_ia32_movmskpd(std::bit_cast<DoublePair>(mask)) == 3;
#else
  return (mask[0] & mask[1]) != 0;
#endif
}

}  // namespace keel::detail
