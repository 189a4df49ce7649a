#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Simplified hulls, for points that were rounded: to a tolerance, or to a number of vertices or
/// facets. The points may be double, float or int32_t.
///
/// ```cpp
/// std::vector<std::array<double, 2>> dented = {{0, 0}, {2, -0.01}, {4, 0}, {4, 3}, {0, 3}};
/// keel::SimplifiedHull simple = keel::simplify_hull(dented, 0.05);
/// simple.vertices;      // => {0, 2, 3, 4}
/// simple.error < 0.05;  // => true
/// ```

#include <cstddef>
#include <vector>

#include "keel/detail/search/arguments.hpp"
#include "keel/hull.hpp"

namespace keel {

/// A polytope that stands for the hull of some points with d coordinates.
///
/// These hold exactly, for the doubles that are stored here:
/// - every input point is on or below every plane;
/// - every input point is within `error` of the convex hull of `coordinates`;
/// - every vertex of a facet is within `error` of that facet's plane;
/// - the facets close up. In 3D, each edge of a facet is an edge of exactly one other, reversed.
struct SimplifiedHull {
  /// The number d of coordinates of a point.
  std::size_t ambient_dimension = 0;

  /// The dimension of the polytope, which is -1 for no points. If it is less than d, the planes
  /// bound the polytope within its flat, so those of a polygon in space stand on its edges.
  int dimension = -1;

  /// The vertices, as rows of d numbers. Those of a polygon run round it, counterclockwise in 2D.
  std::vector<double> coordinates;

  /// The input index of each row of `coordinates`. simplify_hull_to_facets() makes new points, and
  /// leaves this empty.
  std::vector<Index> vertices;

  /// The facets, as positions in `coordinates`. In 3D each runs counterclockwise as seen from
  /// outside. In higher dimensions each ascends, unless the polytope is a polygon.
  IndexTable facets;

  /// For each facet, a row n1, ..., nd, c: a unit normal, with n·x + c <= 0 inside.
  std::vector<double> planes;

  /// The greatest of the distances above, rounded up by a proven bound on its own rounding.
  double error = 0;

  /// The exact hull of `coordinates`, to measure or to collide.
  Hull<double> hull;

  /// Returns `coordinates` as points.
  PointView<double> points() const {
    return {coordinates.data(), hull.point_count(), ambient_dimension};
  }

  /// Returns the volume of `hull`, or 0 if the polytope is flat.
  double volume() const {
    return dimension == static_cast<int>(ambient_dimension) ? hull.volume() : 0;
  }
};

/// How a hull is simplified.
struct SimplifyOptions {
  /// The most threads to use, as for convex_hull. It never changes the result.
  unsigned threads = 0;

  /// Bounds the facets of each exact hull on the way, and lets you stop the call.
  WorkLimits limits = {};
};

namespace detail {

SimplifiedHull simplify_within(PointView<double> points, double tolerance,
                               const SimplifyOptions& options);
SimplifiedHull simplify_to_vertices(PointView<double> points, std::size_t most,
                                    const SimplifyOptions& options);
SimplifiedHull simplify_to_facets(PointView<double> points, std::size_t most,
                                  const SimplifyOptions& options);
double tolerance_of_rounding(PointView<double> points);

}  // namespace detail

/// Returns a hull of some of the points, in any dimension, whose error is at most the tolerance.
/// Nearly redundant vertices go, and nearly coplanar facets merge. Points within about half the
/// tolerance of a flat give a hull of that dimension. Farther off, no such hull of input points
/// need meet the tolerance.
///
/// A plane in doubles can miss its facet by about 1e-14 of the largest coordinate. If the tolerance
/// is less than that, the result is the exact hull, and its error may exceed the tolerance.
///
/// Throws keel::Error as convex_hull does, if the tolerance is negative or not finite, and if a
/// plane is too far from the origin for a double.
template <PointRangeOf<double> R>
SimplifiedHull simplify_hull(const R& points, double tolerance,
                             const SimplifyOptions& options = {}) {
  return detail::simplify_within(detail::WideRows(points).view(), tolerance, options);
}

/// Returns a tolerance that covers the way in which the points seem to have been rounded: to
/// floats, to at most 12 decimal digits, or else to doubles. It is a few times the distance by
/// which that rounding moves a point. Decimals count as exact if their last place is more than
/// 1/1,000 of the points' extent, and whole numbers do if 1 is more than 1/100,000 of it.
template <PointRangeOf<double> R>
double rounding_tolerance(const R& points) {
  return detail::tolerance_of_rounding(detail::WideRows(points).view());
}

/// Returns the hull of at most `most` of the points, in 2D or 3D, chosen by a local search for the
/// greatest volume. Throws keel::Error also if `most` is less than d + 1.
template <PointRangeOf<double> R>
SimplifiedHull simplify_hull_to_vertices(const R& points, std::size_t most,
                                         const SimplifyOptions& options = {}) {
  return detail::simplify_to_vertices(detail::WideRows(points).view(), most, options);
}

/// Returns a polytope of at most `most` facets round the points, in 2D or 3D. It keeps removing the
/// half-space that adds the least volume, as in Jacobson's "Progressive Convex Hull Simplification"
/// (2026), and adds one of its own only if none can go, as with a tetrahedron round a cube. For up
/// to 8 facets it also starts from smallest_box(), and takes the smaller result.
///
/// Unless the result is flat, the hull of its coordinates also holds every point exactly. Its error
/// also bounds their distance from the points' hull. Throws keel::Error also if `most` is less than
/// d + 1.
template <PointRangeOf<double> R>
SimplifiedHull simplify_hull_to_facets(const R& points, std::size_t most,
                                       const SimplifyOptions& options = {}) {
  return detail::simplify_to_facets(detail::WideRows(points).view(), most, options);
}

}  // namespace keel
