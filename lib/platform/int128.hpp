#pragma once

#include <compare>
#include <concepts>
#include <cstdint>

#include "keel/detail/platform/compiler.hpp"

namespace keel::detail {

/// A 128-bit integer in two words, which behaves as the compiler's own does where there is one.
/// Signed overflow wraps.
template <bool Signed>
class TwoWords {
 public:
  TwoWords() = default;

  template <std::integral T>
  constexpr TwoWords(T value)  // NOLINT(*-explicit-*): integers widen implicitly
      : low_(static_cast<std::uint64_t>(value)) {
    high_ = 0;
    if constexpr (std::signed_integral<T>) high_ = value < 0 ? all_ones : 0;
  }

  explicit constexpr TwoWords(TwoWords<!Signed> other)
      : low_(static_cast<std::uint64_t>(other)), high_(static_cast<std::uint64_t>(other >> 64)) {}

  /// Keeps the low bits.
  template <std::integral T>
    requires(!std::same_as<T, bool>)
  explicit constexpr operator T() const {
    return static_cast<T>(low_);
  }

  friend constexpr bool operator==(TwoWords a, TwoWords b) = default;
  friend constexpr std::strong_ordering operator<=>(TwoWords a, TwoWords b) {
    if (a.is_negative() != b.is_negative()) return b.is_negative() <=> a.is_negative();
    return a.high_ != b.high_ ? a.high_ <=> b.high_ : a.low_ <=> b.low_;
  }

  friend constexpr TwoWords operator&(TwoWords a, TwoWords b) {
    return {a.high_ & b.high_, a.low_ & b.low_};
  }
  friend constexpr TwoWords operator|(TwoWords a, TwoWords b) {
    return {a.high_ | b.high_, a.low_ | b.low_};
  }
  friend constexpr TwoWords operator^(TwoWords a, TwoWords b) {
    return {a.high_ ^ b.high_, a.low_ ^ b.low_};
  }

  template <std::integral Count>
  constexpr TwoWords operator<<(Count bits) const {
    if (bits == 0) return *this;
    if (bits >= 64) return {low_ << (bits - 64), 0};
    return {high_ << bits | low_ >> (64 - bits), low_ << bits};
  }

  template <std::integral Count>
  constexpr TwoWords operator>>(Count bits) const {
    if (is_negative()) return ((*this ^ -1) >> bits) ^ -1;
    if (bits == 0) return *this;
    if (bits >= 64) return {0, high_ >> (bits - 64)};
    return {high_ >> bits, low_ >> bits | high_ << (64 - bits)};
  }

  friend constexpr TwoWords operator+(TwoWords a, TwoWords b) {
    const std::uint64_t low = a.low_ + b.low_;
    return {a.high_ + b.high_ + (low < a.low_ ? 1 : 0), low};
  }
  friend constexpr TwoWords operator-(TwoWords a, TwoWords b) {
    return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
  }
  friend constexpr TwoWords operator-(TwoWords a) { return 0 - a; }

  /// The low words are multiplied in halves. Neither sum of a product and two halves overflows.
  friend constexpr TwoWords operator*(TwoWords a, TwoWords b) {
    constexpr std::uint64_t half = all_ones >> 32U;
    const std::uint64_t bottom = (a.low_ & half) * (b.low_ & half);
    const std::uint64_t first = (a.low_ >> 32U) * (b.low_ & half) + (bottom >> 32U);
    const std::uint64_t second = (a.low_ & half) * (b.low_ >> 32U) + (first & half);
    const std::uint64_t top = (a.low_ >> 32U) * (b.low_ >> 32U) + (first >> 32U) + (second >> 32U);
    return {top + a.high_ * b.low_ + a.low_ * b.high_, a.low_ * b.low_};
  }

  /// Long division of the magnitudes, a bit at a time. It rounds towards zero.
  friend constexpr TwoWords operator/(TwoWords a, TwoWords b) {
    using Magnitude = TwoWords<false>;
    Magnitude rest(a.is_negative() ? -a : a);
    const Magnitude divisor(b.is_negative() ? -b : b);
    TwoWords quotient = 0;
    for (int bit = 127; bit >= 0; --bit) {
      if ((rest >> bit) < divisor) continue;
      rest = rest - (divisor << bit);
      quotient |= TwoWords(1) << bit;
    }
    return a.is_negative() != b.is_negative() ? -quotient : quotient;
  }

  constexpr TwoWords& operator+=(TwoWords other) { return *this = *this + other; }
  constexpr TwoWords& operator|=(TwoWords other) { return *this = *this | other; }
  constexpr TwoWords& operator>>=(unsigned bits) { return *this = *this >> bits; }

 private:
  static constexpr std::uint64_t all_ones = ~std::uint64_t{0};

  constexpr TwoWords(std::uint64_t high, std::uint64_t low) : low_(low), high_(high) {}
  constexpr bool is_negative() const { return Signed && high_ >> 63U != 0; }

  std::uint64_t low_;
  std::uint64_t high_;
};

#if defined(KEEL_GNU_EXTENSIONS) && defined(__SIZEOF_INT128__)
__extension__ using Int128 = __int128;
__extension__ using Uint128 = unsigned __int128;
#else
using Int128 = TwoWords<true>;
using Uint128 = TwoWords<false>;
#endif

/// Adds the term unless the sum would overflow, and returns whether it did.
constexpr bool add_if_it_fits(Int128& sum, Int128 term) {
  const auto wrapped = static_cast<Int128>(static_cast<Uint128>(sum) + static_cast<Uint128>(term));
  if (((sum ^ wrapped) & (term ^ wrapped)) < 0) return false;
  sum = wrapped;
  return true;
}

}  // namespace keel::detail
