#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Arrangements of lines, and the duality of points and lines. A line is a row a, b, c, which means
/// ax + by + c = 0. To use a kernel of your own, also include keel/arrangement/with_kernel.hpp.
///
/// ```cpp
/// std::vector<std::array<double, 3>> rows = {{1, 0, 0}, {0, 1, 0}, {3, 3, -1}};
/// keel::arrangement(rows).dcel().face_count();  // => 7
/// ```

#include <array>
#include <optional>
#include <vector>

#include "keel/arrangement/result.hpp"
#include "keel/dcel.hpp"
#include "keel/detail/watch.hpp"
#include "keel/index_table.hpp"
#include "keel/locate/query.hpp"

namespace keel {

namespace detail {

template <Coordinate T>
Arrangement arrangement_of(PointView<T> lines, const ArrangementOptions& options);

template <Coordinate T>
std::optional<std::array<Index, 3>> collinear_triple_of(PointView<T> points,
                                                        const ArrangementOptions& options);

template <Coordinate T>
std::vector<std::array<T, 3>> dual_lines_of(PointView<T> points);

}  // namespace detail

/// Returns the exact subdivision of the plane by the lines, which may be parallel, vertical,
/// repeated or concurrent. Throws keel::Error, naming the row, if one has a = b = 0, and throws
/// LimitExceeded if the result has too many edges. The limits' max_facets counts the edges after
/// each line is added.
///
/// The lines are sorted by slope and added one at a time. Each is followed through the faces that
/// it crosses, which have O(n) edges in all, so n lines take O(n²). Every decision is the sign of a
/// determinant of two or three rows.
template <PointRange R>
Arrangement arrangement(const R& lines, const ArrangementOptions& options = {},
                        const WorkLimits& limits = {}) {
  return detail::under_limits(limits, [&] {
    return detail::arrangement_of(detail::ViewedPoints<CoordinateOf<R>>(lines).view(), options);
  });
}

/// The faces of an arrangement cut down to a box, which they tile exactly.
struct ClippedArrangement {
  /// The corners of the clipped faces, which are all distinct. The first four are the corners of
  /// the box, counterclockwise from the lowest.
  std::vector<ExactPoint> vertices;

  /// Row e holds the two ends of what is left of edge e. It is empty unless that lies inside the
  /// box.
  IndexTable edges;

  /// Row f is the strictly convex polygon of face f, counterclockwise. It is empty if the face has
  /// no area in the box.
  IndexTable faces;
};

/// Clips the arrangement to the box with these corners, in time linear in its edges. Throws
/// keel::Error unless `low` is below `high` on both axes.
ClippedArrangement clip(const Arrangement& lines, const PlaneQuery& low, const PlaneQuery& high);

/// Does the same, for callers who name the coordinate type.
template <Coordinate T = double>
ClippedArrangement clip(const Arrangement& lines, const std::array<T, 2>& low,
                        const std::array<T, 2>& high) {
  return clip(lines, ExactPoint(low[0], low[1]), ExactPoint(high[0], high[1]));
}

/// Returns the line px + y + q = 0, which is dual to the point (p, q) and needs no rounding. A
/// point is above, on or below a line just as that line's dual is above, on or below the point's
/// dual.
template <Coordinate T = double>
std::array<T, 3> dual_line(const std::array<T, 2>& point) {
  return {point[0], T(1), point[1]};
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPointIn<2> P>
std::array<detail::PointCoordinate<P>, 3> dual_line(const P& point) {
  return keel::dual_line(detail::array_of<2>(point));
}

/// Returns (a / b, c / b), the point whose dual is this line. Throws keel::Error if b = 0, since a
/// vertical line has no dual.
template <Coordinate T = double>
ExactPoint dual_point(const std::array<T, 3>& line);

/// Does the same for a row of another type.
template <detail::OtherPointIn<3> P>
ExactPoint dual_point(const P& line) {
  return keel::dual_point(detail::array_of<3>(line));
}

/// Returns the dual line of each point. Throws keel::Error unless every point has two finite
/// coordinates.
template <PointRange R>
std::vector<std::array<CoordinateOf<R>, 3>> dual_lines(const R& points) {
  return detail::dual_lines_of(detail::ViewedPoints<CoordinateOf<R>>(points).view());
}

/// Returns three distinct points that lie on one line, in ascending order, or nothing if there are
/// none. Equal points count once, under their lowest index. It builds the arrangement of the dual
/// lines until three of them meet, in O(n²) time and space, and under the same limits as
/// arrangement().
template <PointRange R>
std::optional<std::array<Index, 3>> collinear_triple(const R& points,
                                                     const ArrangementOptions& options = {},
                                                     const WorkLimits& limits = {}) {
  return detail::under_limits(limits, [&] {
    return detail::collinear_triple_of(detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                       options);
  });
}

}  // namespace keel
