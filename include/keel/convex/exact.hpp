#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The convex queries whose results are new points, and therefore rationals: intersections of hulls
/// and of half-spaces, and envelopes of lines. This header brings in Boost and GMP.
///
/// ```cpp
/// std::vector<std::array<double, 3>> rows = {{3, 1, -20}, {-1, 0, 0}, {0, -1, 0}};
/// keel::intersect_halfspaces(rows).vertices;  // => {{0, 0}, {20/3, 0}, {0, 20}}
/// ```

#include <array>
#include <vector>

#include "keel/convex.hpp"
#include "keel/detail/convex/polygon.hpp"
#include "keel/rational.hpp"

namespace keel {

/// Returns the square of width(hull).length, with no rounding.
template <WideCoordinate T>
Rational exact_squared_width(const Hull<T>& hull);

/// Returns minimum_area_rectangle(hull) with no rounding.
template <WideCoordinate T>
Rectangle<Rational> exact_minimum_area_rectangle(const Hull<T>& hull);

/// How two 2D hulls are intersected. Both methods give the same result in O(n + m).
enum class HullIntersectionAlgorithm {
  sweep,  ///< Sweeps a line across both boundaries.
  slabs,  ///< Cuts the plane into slabs at the vertices, and intersects within each.
};

/// The options of intersect_hulls().
struct HullIntersectionOptions {
  /// The method, which never changes the result.
  HullIntersectionAlgorithm algorithm = HullIntersectionAlgorithm::sweep;
};

/// Returns the extreme points of the intersection of two 2D hulls, counterclockwise from the
/// lexicographically smallest. There are none if the hulls are disjoint, one if they meet in a
/// point, and two if they meet in a segment.
template <WideCoordinate T>
std::vector<std::array<Rational, 2>> intersect_hulls(const Hull<T>& a, const Hull<T>& b,
                                                     const HullIntersectionOptions& options = {});

/// The pointwise maximum or minimum of some lines.
struct Envelope {
  /// The lines that give an edge, from left to right. A line that only touches the envelope is left
  /// out, and among equal lines the lowest index is named.
  std::vector<Index> lines;

  /// Vertex i is where lines[i] meets lines[i + 1].
  std::vector<std::array<Rational, 2>> vertices;
};

/// How far a set reaches.
enum class Extent {
  empty,      ///< It has no points.
  bounded,    ///< It has points, and fits in a box.
  unbounded,  ///< It holds a ray.
};

/// An intersection of half-spaces. The set is the convex hull of `vertices` and `base_points`, plus
/// non-negative multiples of `rays`, plus any multiples of `lines`. No entry is redundant, and
/// equal sets have equal lists, whatever rows described them.
struct ConvexPolyhedron {
  /// A list of points or directions.
  using Vectors = std::vector<std::vector<Rational>>;

  /// Whether the set is empty, bounded or unbounded.
  Extent status = Extent::empty;

  /// The dimension of the set's affine hull, which is -1 if the set is empty.
  int dimension = -1;

  /// The vertices, of which there are none if there are lines. In 2D they follow the boundary
  /// counterclockwise, from the lexicographically smallest if the boundary is closed. Otherwise
  /// they are in lexicographic order.
  Vectors vertices;

  /// If there are lines, these are the vertices of the section through the origin at right angles
  /// to them, in lexicographic order. Otherwise there are none.
  Vectors base_points;

  /// The extreme directions at right angles to the lines, as coprime integers, in lexicographic
  /// order.
  Vectors rays;

  /// A basis of the directions in which the set runs both ways. It is in reduced row echelon form,
  /// with each row scaled to coprime integers.
  Vectors lines;

  /// Returns whether both are the same set.
  bool operator==(const ConvexPolyhedron&) const = default;
};

namespace detail {

template <Coordinate T>
Envelope envelope(PointView<T> lines, Chain chain);

template <Coordinate T>
ConvexPolyhedron halfspace_intersection(PointView<T> rows);

/// The algorithm for 2D. The rows must be finite.
template <WideCoordinate T>
ConvexPolyhedron intersect_by_halving(PointView<T> rows);

/// The algorithm for any dimension. It leaves vertices in lexicographic order even in 2D.
template <WideCoordinate T>
ConvexPolyhedron intersect_by_polarity(PointView<T> rows);

}  // namespace detail

/// Returns the pointwise maximum of the lines y = mx + c, which are given as rows (m, c). It takes
/// O(n log n), through the hull of the dual points.
template <PointRange R>
Envelope upper_envelope(const R& lines) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(lines);
  return detail::envelope(viewed.view(), detail::Chain::upper);
}

/// Returns the pointwise minimum of such lines.
template <PointRange R>
Envelope lower_envelope(const R& lines) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(lines);
  return detail::envelope(viewed.view(), detail::Chain::lower);
}

/// Returns the set of points x with a·x + b <= 0 for every row (a1, ..., ad, b), in any dimension d
/// >= 1. A row whose a is zero holds everywhere or nowhere.
///
/// In 2D it divides and conquers, in O(n log n). Otherwise it takes one convex hull of the rows as
/// points of dimension d + 1, which for d = 3 is quadratic at worst. The limits count the facets of
/// that hull, which are the result's points and rays.
template <PointRange R>
ConvexPolyhedron intersect_halfspaces(const R& rows, const WorkLimits& limits = {}) {
  return detail::run_with_limits(limits, [&] {
    ConvexPolyhedron found =
        detail::halfspace_intersection(detail::ViewedPoints<CoordinateOf<R>>(rows).view());
    detail::check_result_size(limits,
                              found.vertices.size() + found.base_points.size() + found.rays.size(),
                              "points and rays");
    return found;
  });
}

}  // namespace keel
