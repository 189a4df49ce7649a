#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include "keel/detail/platform/compiler.hpp"
#include "kernel/filter.hpp"

// A filter for the orientation and sphere tests of a Delaunay triangulation, ahead of that in
// filter.hpp. It is cheaper, because its bound uses only the sum of the squares of all differences,
// which a sphere test computes anyway. It needs finite doubles and a StandardFloatState.
//
// Call that sum L. A permanent is at most the product of its rows' 1-norms, so by the inequality of
// the means the monomials' absolute values sum to at most L^(degree / 2). The bound is that times
// (roundings + 1) 2^-52, as in filter.hpp, and 2^-900 covers underflow. Overflow makes it infinite.
// In 3D the degrees are odd, so squares are compared.
//
// If all coordinates are multiples of a grid spacing g, the true value is a multiple of g^degree.
// A value within the bound is within twice the bound of zero, or in 3D its square within four
// times. So it is zero if g^degree, or its square, exceeds 8 bounds, as between near points of a
// grid.

namespace keel::detail {

/// The largest power of two of which all coordinates are multiples. Zero if it is too fine to help.
inline double grid_spacing(std::span<const double> coordinates) {
  // A coordinate that uses any of the last 8 bits of its significand is taken to be on no grid.
  constexpr int spare_bits = 8;
  int lowest = 1023;
  for (const double x : coordinates) {
    if (x == 0) continue;
    lowest = std::min(lowest, lowest_bit(x));
    if (lowest < decompose(x).exponent + spare_bits) return 0;
  }
  return std::ldexp(1, lowest);
}

template <std::size_t N>
double raised_to(double x) {
  if constexpr (N == 1) {
    return x;
  } else {
    return N % 2 == 0 ? raised_to<N / 2>(x * x) : x * raised_to<N / 2>(x * x);
  }
}

/// The least value other than zero that P takes on a grid; in 3D, its square.
template <Polynomial P>
double least_on_grid(double spacing) {
  return std::pow(spacing, P::dimension == 2 ? P::degree : 2 * P::degree);
}

/// The sign of P, or else what `undecided` returns. `least` is from least_on_grid.
template <Polynomial P, std::invocable Undecided>
KEEL_ALWAYS_INLINE inline Sign norm_filtered_sign(const Arguments<P, double>& points, double least,
                                                  const Undecided& undecided) {
  constexpr bool is_planar = P::dimension == 2;
  Rows<double, P::to.size(), P::dimension> rows;
  double squares = 0;
  KEEL_UNROLL(4)
  for (std::size_t i = 0; i < rows.size(); ++i) {
    double row_squares = 0;
    KEEL_UNROLL(3)
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      const double x = rows[i][axis] = points[P::to[i]][axis] - points[P::from[i]][axis];
      row_squares = axis == 0 ? x * x : row_squares + x * x;
    }
    squares = i == 0 ? row_squares : squares + row_squares;
  }
  const double value = P::value(rows);
  constexpr double relative = (P::roundings + 1) * 0x1p-52;
  const double bound = (is_planar ? relative * raised_to<P::degree / 2>(squares)
                                  : relative * relative * raised_to<P::degree>(squares)) +
                       0x1p-900;
  if ((is_planar ? std::abs(value) : value * value) > bound) [[likely]] {
    return static_cast<Sign>(2 * static_cast<int>(value > 0) - 1);
  }
  return 8 * bound < least ? Sign::zero : undecided();
}

}  // namespace keel::detail
