#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "hull/tuned/region.hpp"

namespace keel::detail {

/// All the walls of a fit in 3D, for hulls that no rounded box fills. A grid over the frame keeps
/// for each cell the few walls that cut it, so most points are settled by one look-up.
class InnerPolyhedron {
 public:
  /// The grid has 2^levels cells a side, at most 32.
  InnerPolyhedron(RegionFit fit, unsigned levels);

  /// True only for a point that is strictly inside the hull.
  bool covers(double x, double y, double z) const {
    const InteriorRegion& region = fit_.region;
    const Point offset{x - region.centre[0], y - region.centre[1], z - region.centre[2]};
    Point placed;
    std::size_t cell = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      placed[axis] = dot(region.frame[axis], offset);
      const double step = (placed[axis] + fit_.reach[axis]) * cells_per_unit_[axis];
      if (!(step >= 0 && step < side_)) return false;
      cell |= std::size_t{spread_[static_cast<std::uint32_t>(step)]} << axis;
    }
    bool inside = true;
    for (Index i = cells_[cell].begin; i < cells_[cell].end; ++i) {
      const FitWall& wall = fit_.walls[cutting_[i]];
      inside &= dot(wall.normal, placed) < wall.distance;
    }
    return inside;
  }

 private:
  using Point = std::array<double, 3>;

  /// A range of cutting_.
  struct Cell {
    Index begin;
    Index end;
  };

  static double dot(const InteriorRegion::Vector& a, const Point& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /// Appends the cells of one box, in Z-order.
  void refine(const Point& centre, const Point& half, std::size_t cells, std::size_t first_wall);

  RegionFit fit_;
  double side_;
  Point cells_per_unit_{};
  std::array<std::uint16_t, 32> spread_{};
  std::vector<Cell> cells_;
  std::vector<Index> cutting_;
  std::vector<Index> stack_;  // while building, the walls that cut each box on the way down
};

}  // namespace keel::detail
