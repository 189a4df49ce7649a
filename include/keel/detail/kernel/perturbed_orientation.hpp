#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <utility>

#include "keel/detail/kernel/orders.hpp"

// Simulation of Simplicity (Edelsbrunner and Mücke, 1990). Coordinate j of point i is taken to be
// smaller by ε^(2^(3i + j)), for an infinitesimal ε. An orientation is then a polynomial in ε whose
// coefficients are orientations of fewer points on fewer axes, and the first that is not zero gives
// the sign. The answers are those of real points in general position, whose order by x is that of
// their indices if the input's is.

namespace keel::detail {

/// One coefficient, for ascending `corners`. Digit r of `term`, in base D + 1, is 0 if corner r
/// gives its coordinates, and j + 1 if it gives the perturbation of axis j.
template <std::size_t D, Kernel K>
Sign perturbation_coefficient(const K& kernel, ViewOf<K> points,
                              const std::array<Index, D + 1>& corners, unsigned term) {
  std::array<PointOf<K>, D + 1> rest{};
  std::size_t count = 0;
  unsigned axes = (1U << D) - 1;
  Sign sign = Sign::positive;
  for (const Index corner : corners) {
    const unsigned digit = term % (D + 1);
    term /= D + 1;
    if (digit == 0) {
      rest[count++] = points[corner];
      continue;
    }
    const unsigned axis = 1U << (digit - 1);
    if ((axes & axis) == 0) return Sign::zero;
    axes ^= axis;
    // The sign of a cofactor: the rows above and the columns before that are still there.
    if ((count + static_cast<std::size_t>(std::popcount(axes & (axis - 1)))) % 2 == 1) sign = -sign;
  }
  if (count == 1) return sign;
  const int u = std::countr_zero(axes);
  if (count == 2) return sign * kernel.compare(rest[1][u], rest[0][u]);
  const int v = std::countr_zero(axes & (axes - 1));
  const std::array<typename K::Coordinate, 6> flat{rest[0][u], rest[0][v], rest[1][u],
                                                   rest[1][v], rest[2][u], rest[2][v]};
  return sign * kernel.orient2d(flat.data(), flat.data() + 2, flat.data() + 4);
}

/// The orientation of D + 1 different indices, on the first D axes. Never zero.
template <std::size_t D, Kernel K>
  requires(D == 2 || D == 3)
Sign perturbed_orientation(const K& kernel, ViewOf<K> points, std::array<Index, D + 1> corners) {
  const auto at = [&](std::size_t i) { return points[corners[i]]; };
  Sign sign =
      D == 2 ? kernel.orient2d(at(0), at(1), at(2)) : kernel.orient3d(at(0), at(1), at(2), at(D));
  if (sign != Sign::zero) return sign;
  Sign parity = Sign::positive;
  for (std::size_t i = 1; i <= D; ++i) {
    for (std::size_t j = i; j > 0 && corners[j] < corners[j - 1]; --j) {
      std::swap(corners[j], corners[j - 1]);
      parity = -parity;
    }
  }
  // This ends at the latest with a term that perturbs every axis, whose coefficient is 1 or -1.
  for (unsigned term = 1; sign == Sign::zero; ++term) {
    sign = perturbation_coefficient<D>(kernel, points, corners, term);
  }
  return parity * sign;
}

}  // namespace keel::detail
