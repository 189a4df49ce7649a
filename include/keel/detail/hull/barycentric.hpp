#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/hull/local_points.hpp"
#include "keel/kernel/sign.hpp"

namespace keel::detail {

/// Points in barycentric coordinates, as weights of the d + 1 corners of one simplex among them.
///
/// The corners become unit vectors. So a facet with m vertices that are no corners has a plane with
/// only m + 1 coefficients, which take an elimination of order m instead of d. In high dimensions m
/// is small, or else the facets would be too many to list. Not for use by several threads.
template <Coordinate T>
class BarycentricPoints {
 public:
  /// The points must outlive it.
  BarycentricPoints(PointView<T> points, const LocalPoints& local, std::span<const Index> simplex);

  /// The point's d + 1 coordinates, rounded.
  const double* operator[](std::size_t point) const { return coordinates_.data() + point * width_; }

  /// Writes d + 1 coefficients, whose product with the coordinates of any point q has the sign of
  /// orientation(facet..., q), and then a bound on the error of that product in doubles.
  void find_plane(std::span<const Index> facet, double* plane) const;

  /// Without its error, that product is zero or at least this large, unless an outlier takes part.
  double grain() const { return grain_; }

  /// orientation(facet..., point), exactly. Nothing where the kernel is the quicker way to it.
  std::optional<Sign> exact_side(std::span<const Index> facet, Index point) const;

 private:
  struct Minor;
  class Exact;

  bool solve_in_doubles(const LocalPoints& local);
  void round_exact_coordinates(const LocalPoints& local);
  Minor minor_of(std::span<const Index> facet) const;
  Exact& exact() const;

  PointView<T> points_;
  std::size_t width_;
  std::vector<Index> simplex_;
  std::vector<Index> corner_of_;  // each point's place in the simplex, or no_index
  Buffer<double> coordinates_;
  Sign orientation_ = Sign::zero;  // of the simplex
  double largest_ = 1;             // bounds every coordinate
  double error_ = 0;               // of any coordinate
  double grain_ = 0;
  mutable std::shared_ptr<Exact> exact_;  // made on first use
};

}  // namespace keel::detail
