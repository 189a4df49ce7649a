#pragma once

#include <cstddef>

#include "keel/kernel/concept.hpp"
#include "keel/kernel/point_view.hpp"

// Orders of points, built from any kernel's predicates.

namespace keel::detail {

/// A point, as kernel K takes it.
template <Kernel K>
using PointOf = const typename K::Coordinate*;

template <Kernel K>
using ViewOf = PointView<typename K::Coordinate>;

template <Kernel K>
Sign compare_lexicographic(const K& kernel, PointOf<K> a, PointOf<K> b, std::size_t dimension) {
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const Sign order = kernel.compare(a[axis], b[axis]);
    if (order != Sign::zero) return order;
  }
  return Sign::zero;
}

/// 0 for the centre itself, 1 for angles in [0, π), 2 for angles in [π, 2π).
template <Kernel K>
int half_turn(const K& kernel, PointOf<K> centre, PointOf<K> point) {
  Sign side = kernel.compare(point[1], centre[1]);
  if (side == Sign::zero) side = kernel.compare(point[0], centre[0]);
  if (side == Sign::zero) return 0;
  return side == Sign::positive ? 1 : 2;
}

template <Kernel K>
Sign compare_polar(const K& kernel, PointOf<K> centre, PointOf<K> a, PointOf<K> b) {
  const int half_a = half_turn(kernel, centre, a);
  const int half_b = half_turn(kernel, centre, b);
  if (half_a != half_b) return half_a < half_b ? Sign::negative : Sign::positive;
  return -kernel.orient2d(centre, a, b);
}

}  // namespace keel::detail
