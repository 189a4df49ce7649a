#pragma once

#include <utility>
#include <vector>

#include "convex/floating/vector.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail::floating {

/// The least and the greatest coordinate of some points, of which there must be one.
std::pair<double, double> range_on_axis(PointView<double> points, std::size_t axis);

/// Points moved to the centre of their bounding box, and scaled by a power of two so that the
/// largest coordinate is in [1/2, 1]. Nothing overflows here, and the error bounds are constants:
/// each coordinate is within u of its true value. Points with fewer than three coordinates get
/// zeros for the rest.
class UnitFrame {
 public:
  explicit UnitFrame(PointView<double> points);

  std::size_t size() const { return coordinates_.size() / width_; }
  std::size_t width() const { return width_; }
  const double* operator[](std::size_t i) const { return coordinates_.data() + i * width_; }
  PointView<double> view() const { return {coordinates_.data(), size(), width_}; }

  const std::vector<double>& origin() const { return origin_; }

  /// A length of 1 here is 2^exponent() outside.
  int exponent() const { return exponent_; }

  double local_length(double length) const { return std::ldexp(length, -exponent_); }

  /// Rounds up.
  double world_length(double length) const;

  /// Appends the coordinates that a point of this frame has outside it.
  void append_world_point(const double* point, std::vector<double>& coordinates) const;

  /// The mean of the points, which lies inside their hull.
  std::vector<double> mean() const;

  /// The first of the points for which direction·point is greatest, but for rounding.
  Index farthest_along(const double* direction) const;

 private:
  std::size_t width_;
  std::vector<double> origin_;
  int exponent_ = 0;
  std::vector<double> coordinates_;
};

/// A large simplex among some points. Each corner is the point farthest from the flat of those
/// before it.
class GreedySimplex {
 public:
  /// Starts with one corner. There must be a point, and the frame must outlive this.
  explicit GreedySimplex(const UnitFrame& frame);

  /// Adds a corner. Returns false if no point is off the flat, or the flat is the whole space.
  bool grow();

  const std::vector<Index>& corners() const { return corners_; }

  /// Orthonormal rows along the flat, each as wide as the frame.
  const std::vector<double>& basis() const { return basis_; }

  /// How far the points reach from the parallel flat through their middle.
  double thickness() const;

 private:
  const UnitFrame& frame_;
  std::vector<Index> corners_;
  std::vector<double> basis_;
  std::vector<double> offsets_;  // of each point from the flat
};

}  // namespace keel::detail::floating
