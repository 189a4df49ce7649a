#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Questions of distance among points: the closest pair, nearest neighbours, the shortest spanning
/// tree and the largest empty circle. To use a kernel of your own, also include
/// keel/proximity/with_kernel.hpp.
///
/// Distances are compared exactly. Of two pairs that are equally far apart, the one with the lower
/// first index counts as closer, and then the one with the lower second index, so every answer is
/// unique. A length is rounded afterwards, to a relative 1e-12 within the range of normal doubles,
/// and to infinity beyond it. A NaN or infinite coordinate throws keel::Error.
///
/// ```cpp
/// keel::IndexPair closest = keel::closest_pair(points).pair;
/// double cable = keel::emst(points).length;
/// ```

#include <vector>

#include "keel/voronoi.hpp"

namespace keel {

/// The two points that are closest together.
struct ClosestPair {
  /// Their indices in ascending order.
  IndexPair pair = {};

  /// The distance between them.
  double distance = 0;

  /// Returns whether both members are equal.
  bool operator==(const ClosestPair&) const = default;
};

/// A tree that joins all the points.
struct SpanningTree {
  /// The edges from the shortest to the longest, each with its lower index first.
  std::vector<IndexPair> edges;

  /// The sum of their lengths.
  double length = 0;
};

/// A circle with no point strictly inside.
struct EmptyCircle {
  /// Its exact centre.
  ExactPoint centre;

  /// The lowest index of a point on the circle.
  Index site = 0;

  /// Its radius.
  double radius = 0;
};

namespace detail {

template <Coordinate T>
ClosestPair exact_closest_pair(PointView<T> points);

template <Coordinate T>
std::vector<Index> exact_nearest_neighbours(PointView<T> points, const DelaunayOptions& options);

template <Coordinate T>
SpanningTree exact_emst(PointView<T> points, const DelaunayOptions& options);

}  // namespace detail

/// Returns the two closest points, where equal points are a pair at distance 0. It uses Shamos's
/// divide and conquer, which takes O(n log^(d-1) n) in dimension d. Throws keel::Error if there are
/// fewer than two points.
template <PointRange R>
ClosestPair closest_pair(const R& points) {
  return detail::exact_closest_pair(detail::ViewedPoints<CoordinateOf<R>>(points).view());
}

/// Returns, for each point, the nearest other point, in O(n) in the plane. If several tie, it names
/// the lowest index, so a repeated point gets its lowest other copy. Throws keel::Error if there is
/// only one point, or if the triangulation is not Delaunay.
template <WideCoordinate T>
std::vector<Index> all_nearest_neighbours(const Triangulation<T>& triangulation);

/// Returns the same for points in any dimension. It triangulates them up to 4D, and uses a k-d tree
/// above that. In 3D and 4D the triangulation can have n² simplices, as it does for points on two
/// skew lines.
template <PointRange R>
std::vector<Index> all_nearest_neighbours(const R& points, const DelaunayOptions& options = {}) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_nearest_neighbours(viewed.view(), options);
}

/// Returns the Euclidean minimum spanning tree of all the points, by Kruskal's algorithm on the
/// Delaunay edges. A repeated point joins its lowest copy by an edge of length 0. Throws
/// keel::Error if the triangulation is not Delaunay.
template <WideCoordinate T>
SpanningTree emst(const Triangulation<T>& triangulation);

/// Returns the same for points in any dimension. It triangulates them up to 4D, and above that runs
/// Prim's algorithm on all pairs, in O(n²).
template <PointRange R>
SpanningTree emst(const R& points, const DelaunayOptions& options = {}) {
  return detail::exact_emst(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
}

/// Returns the largest circle that has its centre in the points' closed convex hull and no point
/// strictly inside, in O(n log n). If several tie, it takes the lexicographically smallest centre.
/// One distinct point gives radius 0. Throws keel::Error if there are no points.
EmptyCircle largest_empty_circle(const Voronoi& diagram);

/// Returns the same for points in the plane, by way of their Voronoi diagram.
template <PointRange R>
EmptyCircle largest_empty_circle(const R& points, const DelaunayOptions& options = {}) {
  return largest_empty_circle(voronoi(points, options));
}

}  // namespace keel
