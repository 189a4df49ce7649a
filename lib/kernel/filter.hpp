#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <optional>

#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/platform/pairs.hpp"
#include "keel/kernel/coordinate.hpp"
#include "kernel/float_bits.hpp"
#include "kernel/polynomials.hpp"

// Stage 1 of the fixed-size predicates, and the shortest way through stage 2. It holds in every
// rounding mode, with or without flushing of subnormals, so a predicate need not read or set the
// floating-point state.
//
// In any mode an operation has a relative error below e = 2^-52, plus an absolute error below
// 2^-1022 on underflow. With r roundings a monomial, the relative errors come to at most
// ((1 + e)^r - 1) * envelope. The bound (r + 1) * e * envelope leaves a whole e * envelope for the
// rest, which is far smaller:
//  - second-order terms and the bound's own rounding: a few hundred e^2 * envelope;
//  - underflow: every column sum is raised by floor = 2^(-900 / degree), so every intermediate has
//    an envelope of at least 2^-900, of which 2^-1022 is the share 2^-122.
// Overflow need not give infinity in a directed mode, so it is excluded: all column sums must be
// below 1 / floor. NaN and infinity fail one of the two strict comparisons.

namespace keel::detail {

template <Polynomial P, Coordinate T>
using Arguments = std::array<const T*, P::points>;

/// a - b with one rounding.
template <FitsDouble T>
double rounded_difference(T a, T b) {
  return exact_double(a) - exact_double(b);
}

inline double rounded_difference(std::int64_t a, std::int64_t b) {
  const std::uint64_t wrapped = static_cast<std::uint64_t>(a) - static_cast<std::uint64_t>(b);
  return a < b ? -static_cast<double>(0 - wrapped) : static_cast<double>(wrapped);
}

constexpr double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

/// Stages 2 and 3.
template <Polynomial P, Coordinate T>
Sign exact_sign(const Arguments<P, T>& points);

template <Polynomial P, Coordinate T, std::same_as<const T*>... Points>
KEEL_NOINLINE Sign past_filter(Points... points) {
  return exact_sign<P, T>({points...});
}

/// The polynomial in doubles, with what is needed to judge it.
template <Polynomial P>
struct Estimate {
  static constexpr double floor = power_of_two(-900 / static_cast<int>(P::degree));

  double value;
  std::array<double, P::dimension> sums;  // of each column's absolute values
  double total;

  bool in_range() const { return total < 1 / floor; }
  bool beats_bound() const { return std::abs(value) > bound(); }
  double bound() const { return (P::roundings + 1) * 0x1p-52 * P::envelope(sums); }
};

template <Polynomial P, Builtin T>
KEEL_ALWAYS_INLINE inline Estimate<P> estimate(const Arguments<P, T>& points) {
  Estimate<P> rough;
  Rows<double, P::to.size(), P::dimension> rows;
  KEEL_UNROLL(4)
  for (std::size_t axis = 0; axis < P::dimension; ++axis) {
    rough.sums[axis] = rough.floor;
    KEEL_UNROLL(4)
    for (std::size_t i = 0; i < P::to.size(); ++i) {
      rows[i][axis] = rounded_difference(points[P::to[i]][axis], points[P::from[i]][axis]);
      rough.sums[axis] += std::abs(rows[i][axis]);
    }
    rough.total = axis == 0 ? rough.sums[axis] : rough.total + rough.sums[axis];
  }
  rough.value = P::value(rows);
  return rough;
}

/// Whether the points lie on a grid so coarse that the estimate, which is in range, was exact.
//
// Take the power of two g that puts a column's sum (with a lifted column, every sum) below 2^bits *
// g. If all its coordinates are multiples of g, every intermediate is an integer times a power of
// two, and by the envelope that integer is below 3 * 2^(bits * degree) <= 2^53, or 2^(bits *
// degree) with no lifted column. So nothing was rounded. Adding and subtracting 2^52 * g gives a
// multiple of g in any mode, so it returns the same bits only for one.
template <Polynomial P, Builtin T>
KEEL_ALWAYS_INLINE inline bool is_on_coarse_grid(const Arguments<P, T>& points,
                                                 const Estimate<P>& rough) {
  constexpr int bits = (P::linear_in_columns ? 53 : 51) / static_cast<int>(P::degree);
  constexpr std::uint64_t exponent_field = std::uint64_t{0x7FF} << 52U;
  if constexpr (std::integral<T>) {
    return rough.total < power_of_two(bits);
  } else {
    const double widest = std::max(std::max(rough.sums[0], rough.sums[1]), rough.sums.back());
    const auto shifter = [&](std::size_t axis) {
      const double sum = P::linear_in_columns ? rough.sums[axis] : widest;
      return std::bit_cast<double>(std::bit_cast<std::uint64_t>(sum) & exponent_field) *
             power_of_two(53 - bits);
    };
    WordPair changed{};
    KEEL_UNROLL(2)
    for (std::size_t axis = 0; axis + 1 < P::dimension; ++axis) {
      const DoublePair shift{shifter(axis), shifter(axis + 1)};
      KEEL_UNROLL(5)
      for (const T* point : points) {
        const DoublePair pair{exact_double(point[axis]), exact_double(point[axis + 1])};
        const WordPair size = std::bit_cast<WordPair>(pair) & (~std::uint64_t{0} >> 1U);
        changed |=
            std::bit_cast<WordPair>((std::bit_cast<DoublePair>(size) + shift) - shift) ^ size;
      }
    }
    return (changed[0] | changed[1]) << 1U == 0;  // a difference of zero may be -0
  }
}

/// Whether the polynomial is the orientation of a simplex, from whose first point all rows start.
template <Polynomial P>
inline constexpr bool is_orientation = P::linear_in_columns && P::points == P::dimension + 1;

/// A second try at an orientation with an outlier among its points. The outlier is in every
/// column's sum, and as the first point it is in every row and swamps the others' digits.
//
// Here the rows start from the smallest point, so an outlier has a row to itself. A permanent is
// also at most the product of its row sums, and the bound above holds with rows for columns.
template <Polynomial P>
  requires is_orientation<P>
std::optional<Sign> sign_beside_outlier(
    const std::array<std::array<double, P::dimension>, P::points>& points) {
  std::array<double, P::points> sizes{};
  std::size_t origin = 0;
  for (std::size_t i = 0; i < P::points; ++i) {
    for (const double x : points[i]) sizes[i] += std::abs(x);
    origin = sizes[i] < sizes[origin] ? i : origin;
  }
  Estimate<P> rough{};
  Rows<double, P::dimension, P::dimension> rows;
  for (std::size_t i = 0; i < P::dimension; ++i) {
    const auto& point = points[i + 1 == origin ? 0 : i + 1];
    rough.sums[i] = Estimate<P>::floor;
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      rows[i][axis] = point[axis] - points[origin][axis];
      rough.sums[i] += std::abs(rows[i][axis]);
    }
    rough.total += rough.sums[i];
  }
  rough.value = P::value(rows);
  if (!rough.in_range() || !rough.beats_bound()) return std::nullopt;
  return sign_of(origin == 0 ? rough.value : -rough.value);
}

/// The sign of an estimate that was exact, counted under stage 2.
Sign sign_on_grid(double value);

template <Polynomial P, Coordinate T, std::same_as<const T*>... Points>
KEEL_ALWAYS_INLINE inline Sign filtered_sign(Points... points) {
  if constexpr (Builtin<T>) {
    const Estimate<P> rough = estimate<P, T>({points...});
    if (rough.in_range()) [[likely]] {
      if (rough.beats_bound()) [[likely]] {
        return static_cast<Sign>(2 * static_cast<int>(rough.value > 0) - 1);
      }
      if (is_on_coarse_grid<P, T>({points...}, rough)) return sign_on_grid(rough.value);
    }
  }
  return past_filter<P, T>(points...);
}

}  // namespace keel::detail
