#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// Points moved and scaled, axis by axis, into a unit cube around the origin, and rounded to
/// doubles. The map keeps every orientation, and no product of these coordinates overflows.
///
/// An outlier would squeeze all other points into a speck. So the cube is fitted without outliers,
/// and each is kept in homogeneous coordinates: its position times a weight that brings it in.
struct LocalPoints {
  Buffer<double> coordinates;
  std::size_t size = 0;
  std::size_t dimension = 0;

  /// Bounds the rounding of any coordinate. Infinite if doubles cannot tell the points apart.
  double error = 0;

  /// Every orientation determinant of the unrounded points, outliers aside, is a multiple of this.
  /// Zero if the points lie on no coarse grid.
  double grain = 0;

  /// A power of two for each point: 1, or at most 1/2 for an outlier. Empty if there is none.
  Buffer<double> weights = {};

  /// The map on one axis: subtract the coordinate of point `centre`, and multiply by 2^exponent.
  struct Axis {
    Index centre;
    int exponent;
  };
  std::vector<Axis> axes = {};

  const double* operator[](std::size_t i) const { return coordinates.data() + i * dimension; }
  bool has_outliers() const { return !weights.empty(); }
  double weight(std::size_t i) const { return has_outliers() ? weights[i] : 1; }
  bool is_outlier(std::size_t i) const { return has_outliers() && weights[i] < 1; }
};

template <Coordinate T>
LocalPoints local_points(PointView<T> points, unsigned threads = 1);

/// Writes a positive multiple of a facet's normal in local coordinates, found from the points' own.
/// Returns a bound on the sum of its components' errors, which may be infinite or NaN.
template <Coordinate T>
double approximate_normal(PointView<T> points, const LocalPoints& local,
                          std::span<const Index> facet, double* normal);

/// Writes n and then c, such that n·x - c * weight has the sign of orientation(facet..., point) in
/// unrounded local coordinates. Each is below 1, and exact but for a relative 2^-52 and underflow.
template <Coordinate T>
void round_exact_plane(PointView<T> points, const LocalPoints& local, std::span<const Index> facet,
                       double* plane);

/// d + 1 points that seem to span a large simplex. They may be affinely dependent.
std::vector<Index> wide_simplex(const LocalPoints& points);

}  // namespace keel::detail
