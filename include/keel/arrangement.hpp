#pragma once

// Arrangements of lines, and point-line duality. A line is a row a, b, c, which means
// ax + by + c = 0. To use a kernel of your own, add keel/arrangement/with_kernel.hpp.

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

/// The exact subdivision of the plane by n lines, which may be parallel, vertical, repeated or
/// concurrent, in O(n²). Throws for a row with a = b = 0, and if the result is too large.
template <PointRange R>
Arrangement arrangement(const R& lines, const ArrangementOptions& options = {}) {
  return detail::watched(options.limits, [&] {
    return detail::arrangement_of(detail::ViewedPoints<CoordinateOf<R>>(lines).view(), options);
  });
}

/// The faces of an arrangement cut down to a box, which they tile exactly.
struct ClippedArrangement {
  /// Distinct points. The first four are the corners of the box, counterclockwise from the lowest.
  std::vector<ExactPoint> vertices;

  /// Row e is the two ends of what is left of edge e. It is empty unless that is inside the box.
  IndexTable edges;

  /// Row f is the strictly convex polygon of face f, counterclockwise. It is empty if the face has
  /// no area in the box.
  IndexTable faces;
};

/// Clips to the box with these corners, in time linear in the edges. Throws unless `low` is below
/// `high` on both axes.
ClippedArrangement clip(const Arrangement& lines, const PlaneQuery& low, const PlaneQuery& high);

/// The same, for callers who name the coordinate type.
template <Coordinate T = double>
ClippedArrangement clip(const Arrangement& lines, const std::array<T, 2>& low,
                        const std::array<T, 2>& high) {
  return clip(lines, ExactPoint(low[0], low[1]), ExactPoint(high[0], high[1]));
}

/// The point (p, q) is dual to the line px + y + q = 0, which takes no rounding. A point is above,
/// on or below a line just as that line's dual is above, on or below the point's.
template <Coordinate T = double>
std::array<T, 3> dual_line(const std::array<T, 2>& point) {
  return {point[0], T(1), point[1]};
}

/// The inverse of dual_line: (a / b, c / b). Throws if b = 0, since a vertical line has no dual.
template <Coordinate T = double>
ExactPoint dual_point(const std::array<T, 3>& line);

/// The dual line of each point. Throws unless the points are finite and have two coordinates.
template <PointRange R>
std::vector<std::array<CoordinateOf<R>, 3>> dual_lines(const R& points) {
  return detail::dual_lines_of(detail::ViewedPoints<CoordinateOf<R>>(points).view());
}

/// Three distinct points on one line, in ascending order, or nothing if there are none. Equal
/// points count once, under their lowest index. It builds the arrangement of the dual lines until
/// three of them meet, in O(n²) time and space, and throws if that grows too large.
template <PointRange R>
std::optional<std::array<Index, 3>> collinear_triple(const R& points,
                                                     const ArrangementOptions& options = {}) {
  return detail::watched(options.limits, [&] {
    return detail::collinear_triple_of(detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                       options);
  });
}

}  // namespace keel
