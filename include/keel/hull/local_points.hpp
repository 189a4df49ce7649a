#pragma once

#include <cstddef>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// Points moved and scaled, axis by axis, into a unit cube around the origin, and rounded to
/// doubles. The map keeps every orientation, and no product of these coordinates overflows.
struct LocalPoints {
  Buffer<double> coordinates;
  std::size_t size = 0;
  std::size_t dimension = 0;

  /// Bounds the rounding of any coordinate. Infinite if doubles cannot tell the points apart.
  double error = 0;

  /// Every orientation determinant of the unrounded points is a multiple of this. Zero if the
  /// points lie on no coarse grid.
  double grain = 0;

  const double* operator[](std::size_t i) const { return coordinates.data() + i * dimension; }
};

template <Coordinate T>
LocalPoints local_points(PointView<T> points, unsigned threads = 1);

/// d + 1 points that seem to span a large simplex. They may be affinely dependent.
std::vector<Index> wide_simplex(const LocalPoints& points);

}  // namespace keel::detail
