#pragma once

// The queries whose results are new points, which are rational. This header brings in Boost and
// GMP.

#include <array>
#include <vector>

#include "keel/convex.hpp"
#include "keel/convex/polygon.hpp"
#include "keel/rational.hpp"

namespace keel {

/// The square of width(hull).length, with no rounding.
template <WideCoordinate T>
Rational exact_squared_width(const Hull<T>& hull);

/// minimum_area_rectangle(hull) with no rounding.
template <WideCoordinate T>
Rectangle<Rational> exact_minimum_area_rectangle(const Hull<T>& hull);

/// Both give the same result in O(n + m).
enum class HullIntersectionAlgorithm { sweep, slabs };

struct HullIntersectionOptions {
  HullIntersectionAlgorithm algorithm = HullIntersectionAlgorithm::sweep;
};

/// The extreme points of the intersection of two 2D hulls, counterclockwise from the
/// lexicographically smallest: none if they are disjoint, one for a point, two for a segment.
template <WideCoordinate T>
std::vector<std::array<Rational, 2>> intersect_hulls(const Hull<T>& a, const Hull<T>& b,
                                                     const HullIntersectionOptions& options = {});

struct Envelope {
  /// The lines that give an edge, from left to right; of equal lines, the lowest index.
  std::vector<Index> lines;

  /// Vertex i is where lines[i] meets lines[i + 1].
  std::vector<std::array<Rational, 2>> vertices;
};

enum class Extent { empty, bounded, unbounded };

/// An intersection of half-spaces: the convex hull of `vertices` and `base_points`, plus
/// non-negative multiples of `rays`, plus any multiples of `lines`. No list has an entry to spare.
/// Equal sets have equal lists.
struct ConvexPolyhedron {
  using Vectors = std::vector<std::vector<Rational>>;

  Extent status = Extent::empty;

  /// Of the affine hull: -1 if empty.
  int dimension = -1;

  /// None if there are lines. In 2D they follow the boundary counterclockwise, from the
  /// lexicographically smallest if it is closed. Otherwise they are in lexicographic order.
  Vectors vertices;

  /// Only if there are lines: the vertices of the section through the origin at right angles to
  /// them, in lexicographic order.
  Vectors base_points;

  /// Coprime integers, at right angles to the lines, in lexicographic order.
  Vectors rays;

  /// A basis in reduced row echelon form, with each row scaled to coprime integers.
  Vectors lines;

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

/// The pointwise maximum of the lines y = m x + c, given as rows (m, c). O(n log n).
template <PointRange R>
Envelope upper_envelope(const R& lines) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(lines);
  return detail::envelope(viewed.view(), detail::Chain::upper);
}

/// The pointwise minimum.
template <PointRange R>
Envelope lower_envelope(const R& lines) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(lines);
  return detail::envelope(viewed.view(), detail::Chain::lower);
}

/// The points x with a·x + b <= 0 for every row (a1, ..., ad, b), in any dimension d >= 1.
/// O(n log n) in 2D. A row whose a is zero holds everywhere or nowhere. The facets that `limits`
/// count are those of the polar hull, which are the result's points and rays.
template <PointRange R>
ConvexPolyhedron intersect_halfspaces(const R& rows, const WorkLimits& limits = {}) {
  return detail::watched(limits, [&] {
    ConvexPolyhedron found =
        detail::halfspace_intersection(detail::ViewedPoints<CoordinateOf<R>>(rows).view());
    detail::hold_result(limits,
                        found.vertices.size() + found.base_points.size() + found.rays.size(),
                        "points and rays");
    return found;
  });
}

}  // namespace keel
