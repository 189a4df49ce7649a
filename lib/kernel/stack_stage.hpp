#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "keel/detail/platform/compiler.hpp"
#include "kernel/filter.hpp"
#include "kernel/fixed_int.hpp"

// Stage 2 of the fixed-size predicates: integers of fixed width, for coordinates that together span
// at most 125 bits. The exponents themselves do not matter, since scaling all coordinates by a
// power of two keeps the sign. Where the polynomial is linear in each column, each axis has its own
// scale.

namespace keel::detail {

template <Polynomial P, Builtin T>
using Coordinates = std::array<std::array<T, P::dimension>, P::points>;

/// A column of zero differences makes every one of these determinants vanish. Axis-parallel edges
/// and faces end here, however wide their other coordinates are.
template <Polynomial P, Builtin T>
bool has_zero_column(const Coordinates<P, T>& points) {
  bool found = false;
  for (std::size_t axis = 0; axis < P::dimension; ++axis) {
    std::uint64_t differing = 0;
    for (std::size_t i = 0; i < P::to.size(); ++i) {
      differing |= std::bit_cast<std::uint64_t>(points[P::to[i]][axis]) ^
                   std::bit_cast<std::uint64_t>(points[P::from[i]][axis]);
    }
    found |= differing == 0;
  }
  return found;
}

/// The largest exponent among the coordinates that share a scale with each axis.
template <Polynomial P>
std::array<int, P::dimension> top_exponents(const Coordinates<P, double>& points) {
  std::array<std::uint64_t, P::dimension> largest{};
  std::uint64_t overall = 0;
  for (std::size_t axis = 0; axis < P::dimension; ++axis) {
    for (const auto& point : points) {
      largest[axis] = std::max(largest[axis], magnitude_bits(point[axis]));
    }
    overall = std::max(overall, largest[axis]);
  }
  if (!is_finite(std::bit_cast<double>(overall))) throw_not_finite();
  std::array<int, P::dimension> top;
  for (std::size_t axis = 0; axis < P::dimension; ++axis) {
    const std::uint64_t bits = P::linear_in_columns ? largest[axis] : overall;
    top[axis] = decompose(std::bit_cast<double>(bits)).exponent;
  }
  return top;
}

/// Scales the coordinates to fill all but three bits of Word. False if that cuts any bit off.
template <Polynomial P, Builtin Word>
bool align(const Coordinates<P, double>& points, const std::array<int, P::dimension>& top,
           Coordinates<P, Word>& aligned) {
  constexpr int width = 8 * sizeof(Word);
  Word lost = 0;
  KEEL_UNROLL(5)
  for (std::size_t i = 0; i < P::points; ++i) {
    KEEL_UNROLL(3)
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      const BinaryValue value = decompose(points[i][axis]);
      const int shift = std::min(top[axis] - value.exponent, width - 2);
      const Word negate = -static_cast<Word>(value.negative);
      const Word full = static_cast<Word>(value.mantissa) << (width - 3 - 53);
      const Word kept = full >> shift;
      lost |= full ^ (kept << shift);
      aligned[i][axis] = (kept ^ negate) - negate;
    }
  }
  return lost == 0;
}

/// The differences must be below 2^Bits.
template <Polynomial P, int Bits, Builtin Word>
Sign fixed_width_sign(const Coordinates<P, Word>& points) {
  using Difference = std::conditional_t<(Bits < 64), Word, Int128>;
  Rows<FixedInt<Bits>, P::to.size(), P::dimension> rows;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      const Difference difference = Difference{points[P::to[i]][axis]} - points[P::from[i]][axis];
      rows[i][axis] = FixedInt<Bits>::from(difference);
    }
  }
  return P::value(rows).sign();
}

template <Polynomial P>
std::optional<Sign> stack_sign(const Coordinates<P, double>& points) {
  const auto top = top_exponents<P>(points);
  if (has_zero_column<P>(points)) return Sign::zero;
  if (Coordinates<P, std::int64_t> narrow; align<P>(points, top, narrow)) {
    return fixed_width_sign<P, 62>(narrow);
  }
  if (Coordinates<P, Int128> wide; align<P>(points, top, wide)) {
    return fixed_width_sign<P, 126>(wide);
  }
  return std::nullopt;
}

template <Polynomial P>
std::optional<Sign> stack_sign(const Coordinates<P, std::int64_t>& points) {
  constexpr std::int64_t limit = std::int64_t{1} << 61;
  bool narrow = true;
  Coordinates<P, Int128> wide;
  for (std::size_t i = 0; i < P::points; ++i) {
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      narrow &= points[i][axis] > -limit && points[i][axis] < limit;
      wide[i][axis] = points[i][axis];
    }
  }
  return narrow ? fixed_width_sign<P, 62>(points) : fixed_width_sign<P, 126>(wide);
}

}  // namespace keel::detail
