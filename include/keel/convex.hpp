#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Queries on hulls: location, extreme vertices, tangents, measures, collision and paths.
///
/// Every choice is exact. Lengths and coordinates that are given as doubles are rounded afterwards,
/// to infinity if they are too large. Vertices are named by their input indices, and flat hulls are
/// allowed everywhere. A query throws keel::Error if a point or hull has the wrong dimension, or a
/// coordinate is NaN or infinite. Costs are for n vertices and f facets.
///
/// keel/convex/exact.hpp adds intersections and rational measures, and keel/convex/with_kernel.hpp
/// lets you use a kernel of your own.
///
/// ```cpp
/// keel::Location where = keel::locate(hull, {1, 2});
/// keel::IndexPair farthest = keel::diameter(hull).pair;
/// ```

#include <array>
#include <optional>
#include <vector>

#include "keel/hull.hpp"
#include "keel/kernel/query_point.hpp"
#include "keel/location.hpp"

namespace keel {

/// How a point is located in a hull. All give the same answer.
enum class HullLocateAlgorithm {
  automatic,    ///< Uses wedges in 2D, and half-planes otherwise.
  half_planes,  ///< Tests every facet, in any dimension, in O(f).
  wedges,       ///< Searches the wedges about one vertex, in 2D, in O(log n).
};

/// The options of locate() for a hull.
struct HullLocateOptions {
  /// The method, which never changes the answer.
  HullLocateAlgorithm algorithm = HullLocateAlgorithm::automatic;
};

/// The two points that are farthest apart.
struct Diameter {
  /// Their indices in ascending order. If there is only one distinct point, its index appears
  /// twice.
  IndexPair pair = {};

  /// The distance between them.
  double distance = 0;

  /// Returns whether both members are equal.
  bool operator==(const Diameter&) const = default;
};

namespace detail {

template <Coordinate T>
std::vector<Location> locate_points(const Hull<Widened<T>>& hull, PointView<T> points,
                                    const LocateOptions& options);

template <Coordinate T>
Diameter diameter_of_points(PointView<T> points);

}  // namespace detail

/// Returns where the point lies. The boundary is the union of the facets, so a flat hull has an
/// inside within its affine hull, and the point of a one-point hull is inside it. Every point is
/// outside an empty hull.
template <WideCoordinate T>
Location locate(const Hull<T>& hull, const QueryPointOf<T>& point,
                const HullLocateOptions& options = {});

/// Returns locate() for each of the points, and may work in parallel.
template <PointRange R>
std::vector<Location> locate_each(const Hull<Widened<CoordinateOf<R>>>& hull, const R& points,
                                  const LocateOptions& options = {}) {
  return detail::locate_points(hull, detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
}

/// Returns the vertex v for which direction·v is greatest, or the lowest index if several tie. It
/// takes O(log n) in 2D, and O(n) otherwise. Throws keel::Error if the hull is empty or the
/// direction is zero.
template <WideCoordinate T>
Index extreme_vertex(const Hull<T>& hull, const QueryPointOf<T>& direction);

/// The vertices that the two tangents touch, named as seen from the point.
struct Tangents {
  /// The vertex on the left tangent.
  Index left = 0;

  /// The vertex on the right tangent.
  Index right = 0;

  /// Returns whether both members are equal.
  bool operator==(const Tangents&) const = default;
};

/// Returns the tangents from a point to a 2D hull, in O(log n). If two vertices lie on one tangent,
/// it names the farther. It returns nothing if the hull is empty or the point is not outside it.
template <WideCoordinate T>
std::optional<Tangents> tangents(const Hull<T>& hull, const QueryPointOf<T>& point);

/// Returns the outline of the hull as seen from the point, in any dimension, with O(f) predicates.
/// Each row is a face that, joined to the point, makes one side of the cone that the hull fills.
///
/// Each row is in ascending order, and the rows are in lexicographic order. There are none if the
/// point is not outside the hull, or if the cone is a single ray.
template <WideCoordinate T>
IndexTable horizon(const Hull<T>& hull, const QueryPointOf<T>& point);

/// Returns the two vertices that are farthest apart, or the lexicographically first pair if several
/// tie. Throws keel::Error if the hull is empty.
///
/// In 2D it uses rotating calipers, in O(n). Above that it is a branch and bound on a k-d tree,
/// which is near n log n in low dimensions, but quadratic if very many pairs nearly tie.
template <WideCoordinate T>
Diameter diameter(const Hull<T>& hull);

/// Returns diameter(convex_hull(points)). Above 3D it builds no hull, so it suits high dimensions.
template <PointRange R>
Diameter diameter(const R& points) {
  return detail::diameter_of_points(detail::ViewedPoints<CoordinateOf<R>>(points).view());
}

/// A strip with an edge of the hull on one side and a vertex on the other.
struct Width {
  /// The edge on one side of the strip.
  IndexPair edge = {};

  /// The vertex on the other side.
  Index vertex = 0;

  /// The distance between the two sides.
  double length = 0;
};

/// Returns the narrowest strip that holds a 2D hull, in O(n). If several tie, it takes the first
/// edge in the order of vertices(), and the first vertex after that edge. Throws keel::Error if the
/// hull is empty.
template <WideCoordinate T>
Width width(const Hull<T>& hull);

/// A rectangle with an edge of the hull on its first side.
template <WideCoordinate Number>
struct Rectangle {
  /// The edge of the hull that lies on the first side.
  IndexPair edge = {};

  /// The corners, counterclockwise. They coincide in pairs for a segment, and all coincide for a
  /// point.
  std::array<std::array<Number, 2>, 4> corners = {};

  /// The area of the rectangle.
  Number area = 0;
};

/// Returns the rectangle of least area that holds a 2D hull, in O(n). The area is correctly
/// rounded, and the corners are rounded outwards by a few ulps, so that they hold every point. If
/// several tie, it takes the first edge in the order of vertices(). Throws keel::Error if the hull
/// is empty.
template <WideCoordinate T>
Rectangle<double> minimum_area_rectangle(const Hull<T>& hull);

/// Returns whether two hulls share a point, so touching counts, and an empty hull collides with
/// nothing. It takes O(n + m) in 2D, and otherwise a few passes over the vertices in practice.
/// keel/convex/contact.hpp has the same test for hulls that move.
template <WideCoordinate T>
bool collide(const Hull<T>& a, const Hull<T>& b);

/// Returns the perpendicular bisector of a shortest segment between the hulls, which is negative on
/// all of `a` and positive on all of `b`. It returns nothing if they collide, and throws
/// keel::Error if either is empty.
///
/// It uses Wolfe's nearest-point algorithm in rationals, which in practice makes a few passes over
/// the vertices.
template <WideCoordinate T>
std::optional<Hyperplane> separating_plane(const Hull<T>& a, const Hull<T>& b);

/// A path round an obstacle.
struct Path {
  /// The vertices at which the path turns, in order. A straight path has none.
  std::vector<Index> turns;

  /// The length of the whole path.
  double length = 0;
};

/// Returns the shortest path in 2D that may touch the obstacle but not pass through it, in O(n). If
/// both ways round are equally short, it goes counterclockwise. A segment is a wall that the path
/// must not cross. It returns nothing if an end is strictly inside a polygon.
///
/// The two ways are compared as exact sums of square roots, which takes longer the closer they are.
template <WideCoordinate T>
std::optional<Path> shortest_path(const Hull<T>& obstacle, const QueryPointOf<T>& from,
                                  const QueryPointOf<T>& to);

}  // namespace keel
