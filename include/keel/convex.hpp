#pragma once

// Queries on hulls. Every choice is exact; lengths and coordinates given as doubles are rounded
// afterwards, to infinity if need be. Vertices are named by their input indices, as in Hull.
// A point or hull of the wrong dimension throws keel::Error, as does a NaN or infinite coordinate.
// For intersections, envelopes and rational measures, add keel/convex/exact.hpp.
// For a kernel of your own, add keel/convex/with_kernel.hpp.

#include <array>
#include <optional>
#include <vector>

#include "keel/hull.hpp"
#include "keel/kernel/query_point.hpp"
#include "keel/location.hpp"

namespace keel {

enum class HullLocateAlgorithm {
  automatic,    ///< wedges in 2D, otherwise half-planes
  half_planes,  ///< any dimension: one test a facet
  wedges,       ///< 2D: O(log n)
};

struct HullLocateOptions {
  HullLocateAlgorithm algorithm = HullLocateAlgorithm::automatic;
};

struct Diameter {
  /// In ascending order; one index twice if there is only one distinct point.
  IndexPair pair = {};
  double distance = 0;

  bool operator==(const Diameter&) const = default;
};

namespace detail {

template <Coordinate T>
std::vector<Location> locate_points(const Hull<Widened<T>>& hull, PointView<T> points,
                                    const LocateOptions& options);

template <Coordinate T>
Diameter diameter_of_points(PointView<T> points);

}  // namespace detail

/// The boundary is the union of the facets. So a flat hull has an inside within its affine hull,
/// and the one point of a one-point hull is inside it.
template <WideCoordinate T>
Location locate(const Hull<T>& hull, const QueryPointOf<T>& point,
                const HullLocateOptions& options = {});

/// locate() for each point.
template <PointRange R>
std::vector<Location> locate_each(const Hull<Widened<CoordinateOf<R>>>& hull, const R& points,
                                  const LocateOptions& options = {}) {
  return detail::locate_points(hull, detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
}

/// The vertex v with the greatest direction·v; of several, the lowest index. O(log n) in 2D.
/// Throws for an empty hull or a zero direction.
template <WideCoordinate T>
Index extreme_vertex(const Hull<T>& hull, const QueryPointOf<T>& direction);

/// The vertices that the two tangents touch, named as seen from the point.
struct Tangents {
  Index left = 0;
  Index right = 0;

  bool operator==(const Tangents&) const = default;
};

/// In 2D, in O(log n). Of two vertices on one tangent it gives the farther. Gives nothing if the
/// hull is empty or the point is not outside it.
template <WideCoordinate T>
std::optional<Tangents> tangents(const Hull<T>& hull, const QueryPointOf<T>& point);

/// Tangents in any dimension: the faces of the hull that, each joined to the point, make up the
/// sides of the cone that the hull fills as seen from it. Rows ascend, in lexicographic order.
/// There are none if the point is not outside, or if the cone is a single ray.
template <WideCoordinate T>
IndexTable horizon(const Hull<T>& hull, const QueryPointOf<T>& point);

/// The two vertices farthest apart; of several pairs, the lexicographically first. O(n) in 2D.
/// Throws for an empty hull.
template <WideCoordinate T>
Diameter diameter(const Hull<T>& hull);

/// The same as diameter(convex_hull(points)), but above 3D it needs no hull.
template <PointRange R>
Diameter diameter(const R& points) {
  return detail::diameter_of_points(detail::ViewedPoints<CoordinateOf<R>>(points).view());
}

/// A strip with an edge of the hull on one side and a vertex on the other.
struct Width {
  IndexPair edge = {};
  Index vertex = 0;
  double length = 0;
};

/// The narrowest strip that holds a 2D hull, in O(n). Of several, the one on the first edge in the
/// order of vertices(), with the first vertex after that edge. Throws for an empty hull.
template <WideCoordinate T>
Width width(const Hull<T>& hull);

/// A rectangle with an edge of the hull on its first side.
template <WideCoordinate Number>
struct Rectangle {
  IndexPair edge = {};

  /// Counterclockwise. They coincide in pairs for a segment, and all four for a point.
  std::array<std::array<Number, 2>, 4> corners = {};
  Number area = 0;
};

/// The rectangle of least area that holds a 2D hull, in O(n), with each number correctly rounded.
/// Of several, the one on the first edge in the order of vertices(). Throws for an empty hull.
template <WideCoordinate T>
Rectangle<double> minimum_area_rectangle(const Hull<T>& hull);

/// Whether two hulls share a point, so touching counts. Any dimension; O(n + m) in 2D.
template <WideCoordinate T>
bool collide(const Hull<T>& a, const Hull<T>& b);

/// The perpendicular bisector of a shortest segment between the hulls, negative on all of `a` and
/// positive on all of `b`. Gives nothing if they collide. Throws if either is empty.
template <WideCoordinate T>
std::optional<Hyperplane> separating_plane(const Hull<T>& a, const Hull<T>& b);

struct Path {
  /// The vertices at which the path turns, in order. None for a straight path.
  std::vector<Index> turns;
  double length = 0;
};

/// The shortest path in 2D that may touch the obstacle but not pass through it. Of two equally
/// short, the counterclockwise one. A segment is a wall that the path must not cross. Gives nothing
/// if an end is strictly inside a polygon.
template <WideCoordinate T>
std::optional<Path> shortest_path(const Hull<T>& obstacle, const QueryPointOf<T>& from,
                                  const QueryPointOf<T>& to);

}  // namespace keel
