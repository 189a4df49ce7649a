#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Bounding balls, boxes and slabs. The doubles that describe each hold every point exactly, also
/// where the points are flat. Each call throws keel::Error if there are no points, or if the result
/// is too large for doubles.
///
/// ```cpp
/// std::vector<std::array<double, 2>> plot = {{0, 0}, {8, 0}, {8, 6}, {0, 6}, {3, 1}};
/// keel::smallest_ball(plot).radius;                        // => 5
/// keel::smallest_box(keel::convex_hull(plot)).half_sizes;  // => {4, 3}
/// ```

#include <vector>

#include "keel/detail/search/arguments.hpp"
#include "keel/hull.hpp"

namespace keel {

/// A ball that holds some points.
struct BoundingBall {
  /// The centre of the smallest ball, rounded to nearest.
  std::vector<double> centre;

  /// Its radius, rounded up by enough to cover the rounding of the centre.
  double radius = 0;

  /// Points on the boundary of the smallest ball that have that same smallest ball, in ascending
  /// order. None of them can be left out, so there are at most d + 1.
  std::vector<Index> support;
};

namespace detail {
BoundingBall ball_round(PointView<double> points, const WorkLimits& limits);
}

/// Returns the smallest ball that holds the points, in any dimension. It builds no hull.
template <PointRangeOf<double> R>
BoundingBall smallest_ball(const R& points, const WorkLimits& limits = {}) {
  return detail::ball_round(detail::WideRows(points).view(), limits);
}

/// The points x for which |axes[i]·(x - centre)| <= half_sizes[i] for every i.
struct BoundingBox {
  /// The centre.
  std::vector<double> centre;

  /// Unit vectors at right angles, to rounding, which make a right-handed frame.
  std::vector<std::vector<double>> axes;

  /// Half the length of the box along each axis, from the longest to the shortest.
  std::vector<double> half_sizes;

  /// The volume of the box, or its area in 2D.
  double volume = 0;
};

/// Returns a box round a hull with at most 3 coordinates. In 2D it is the rectangle of least area.
///
/// The box of least volume in 3D has two faces that are flush with edges of the hull (O'Rourke,
/// 1985), and may have none that is flush with a facet. The search tries each facet, and then rolls
/// the box over the edges between them. Among many thousands of nearly equal choices it tries only
/// the largest facets. It gives no proof that the box is the smallest.
BoundingBox smallest_box(const Hull<double>& hull, const WorkLimits& limits = {});

/// The points x for which low <= normal·x <= high.
struct BoundingSlab {
  /// A unit vector at right angles to the slab.
  std::vector<double> normal;

  /// The least value of normal·x, rounded down.
  double low = 0;

  /// The greatest value of normal·x, rounded up.
  double high = 0;

  /// The exact width of the hull, rounded.
  double width = 0;
};

/// Returns the narrowest slab that holds a 2D or 3D hull. The choice is exact. In 3D it is
/// quadratic at worst, as on a cone with many sides.
BoundingSlab narrowest_slab(const Hull<double>& hull, const WorkLimits& limits = {});

}  // namespace keel
