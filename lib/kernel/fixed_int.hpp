#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "keel/detail/platform/compiler.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// An integer with |value| < 2^Bits, in two's complement on the stack. Each operation returns a
/// type wide enough for its result, so nothing overflows and no limb is computed in vain. (Boost's
/// fixed-width integers keep sign and magnitude and one width throughout, and are far slower.)
template <int Bits>
struct FixedInt {
  static constexpr std::size_t size = Bits / 64 + 1;
  std::array<std::uint64_t, size> limbs;

  static FixedInt from(Int128 value)
    requires(size <= 2)
  {
    if constexpr (size == 1) {
      return {{static_cast<std::uint64_t>(value)}};
    } else {
      return {{static_cast<std::uint64_t>(value), static_cast<std::uint64_t>(value >> 64)}};
    }
  }

  Int128 native() const
    requires(size <= 2)
  {
    if constexpr (size == 1) {
      return static_cast<std::int64_t>(limbs[0]);
    } else {
      return static_cast<Int128>((Uint128{limbs[1]} << 64U) | limbs[0]);
    }
  }

  /// All ones if negative, else zero.
  std::uint64_t sign_mask() const {
    return static_cast<std::uint64_t>(static_cast<std::int64_t>(limbs[size - 1]) >> 63);
  }

  std::uint64_t limb(std::size_t i) const { return i < size ? limbs[i] : sign_mask(); }

  Sign sign() const {
    std::uint64_t any = 0;
    for (const std::uint64_t part : limbs) any |= part;
    return sign_mask() != 0 ? Sign::negative : static_cast<Sign>(any != 0);
  }
};

/// a + b, or a - b as a + ~b + 1.
template <bool Subtract, int A, int B>
KEEL_ALWAYS_INLINE inline auto add_limbs(const FixedInt<A>& a, const FixedInt<B>& b) {
  using Result = FixedInt<std::max(A, B) + 1>;
  if constexpr (Result::size <= 2) {
    return Result::from(Subtract ? a.native() - b.native() : a.native() + b.native());
  } else {
    Result sum;
    Uint128 carry = Subtract ? 1 : 0;
    KEEL_UNROLL(16)
    for (std::size_t i = 0; i < Result::size; ++i) {
      carry += Uint128{a.limb(i)} + (Subtract ? ~b.limb(i) : b.limb(i));
      sum.limbs[i] = static_cast<std::uint64_t>(carry);
      carry >>= 64U;
    }
    return sum;
  }
}

template <int A, int B>
auto operator+(const FixedInt<A>& a, const FixedInt<B>& b) {
  return add_limbs<false>(a, b);
}

template <int A, int B>
auto operator-(const FixedInt<A>& a, const FixedInt<B>& b) {
  return add_limbs<true>(a, b);
}

/// Read as unsigned, a negative factor is too large by 2^(64 size). This takes the excess, that
/// power times the other factor, out of the product.
template <int A, int B>
KEEL_ALWAYS_INLINE inline void correct_for_sign(FixedInt<A + B>& product, const FixedInt<A>& factor,
                                                const FixedInt<B>& other) {
  Uint128 carry = 1;
  KEEL_UNROLL(16)
  for (std::size_t i = FixedInt<A>::size; i < FixedInt<A + B>::size; ++i) {
    carry += Uint128{product.limbs[i]} + ~(other.limbs[i - FixedInt<A>::size] & factor.sign_mask());
    product.limbs[i] = static_cast<std::uint64_t>(carry);
    carry >>= 64U;
  }
}

template <int A, int B>
FixedInt<A + B> operator*(const FixedInt<A>& a, const FixedInt<B>& b) {
  using Result = FixedInt<A + B>;
  if constexpr (Result::size <= 2) {
    return Result::from(a.native() * b.native());
  } else {
    Result product{};
    KEEL_UNROLL(16)
    for (std::size_t i = 0; i < FixedInt<A>::size; ++i) {
      Uint128 carry = 0;
      KEEL_UNROLL(16)
      for (std::size_t j = 0; j <= FixedInt<B>::size; ++j) {
        if (i + j >= Result::size) break;
        if (j < FixedInt<B>::size) carry += Uint128{a.limbs[i]} * b.limbs[j] + product.limbs[i + j];
        product.limbs[i + j] = static_cast<std::uint64_t>(carry);
        carry >>= 64U;
      }
    }
    correct_for_sign<A, B>(product, a, b);
    correct_for_sign<B, A>(product, b, a);
    return product;
  }
}

}  // namespace keel::detail
