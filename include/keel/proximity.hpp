#pragma once

// Questions of distance among points. To run them on a kernel of your own, add
// keel/proximity/with_kernel.hpp. For the site nearest to a query, see Voronoi::nearest_site.
//
// Distances are compared exactly. Of two pairs equally far apart, the one with the lower first
// index counts as closer, and then the one with the lower second index; so each answer is unique.
// A length is for information, to a relative 1e-12 within the range of normal doubles, and is
// infinity beyond it. A NaN or infinite coordinate throws keel::Error.

#include <vector>

#include "keel/voronoi.hpp"

namespace keel {

struct ClosestPair {
  /// In ascending order.
  IndexPair pair = {};
  double distance = 0;

  bool operator==(const ClosestPair&) const = default;
};

struct SpanningTree {
  /// From the shortest to the longest, each with its lower index first.
  std::vector<IndexPair> edges;
  double length = 0;
};

struct EmptyCircle {
  ExactPoint centre;

  /// The lowest index of a point on the circle.
  Index site = 0;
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

/// The two closest points, in any dimension; equal points are a pair at distance 0. O(n log n) in
/// the plane. Throws for fewer than two points.
template <PointRange R>
ClosestPair closest_pair(const R& points) {
  return detail::exact_closest_pair(detail::ViewedPoints<CoordinateOf<R>>(points).view());
}

/// For each point, the nearest other one; of several, the lowest index. A repeated point's is a
/// copy of it. Throws for a single point, and for a triangulation that is not Delaunay.
template <WideCoordinate T>
std::vector<Index> all_nearest_neighbours(const Triangulation<T>& triangulation);

/// The same, in any dimension: by the triangulation up to 4, and by a k-d tree beyond.
template <PointRange R>
std::vector<Index> all_nearest_neighbours(const R& points, const DelaunayOptions& options = {}) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_nearest_neighbours(viewed.view(), options);
}

/// The Euclidean minimum spanning tree of all n points, by Kruskal's algorithm. A repeated point
/// joins its lowest copy by an edge of length 0. Throws for a triangulation that is not Delaunay.
template <WideCoordinate T>
SpanningTree emst(const Triangulation<T>& triangulation);

/// The same, in any dimension: by the triangulation up to 4, and in O(n^2) beyond.
template <PointRange R>
SpanningTree emst(const R& points, const DelaunayOptions& options = {}) {
  return detail::exact_emst(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
}

/// The largest circle that has its centre in the points' closed convex hull and no point strictly
/// inside; of several, that with the lexicographically smallest centre. O(n log n). One distinct
/// point gives radius 0, and none throws.
EmptyCircle largest_empty_circle(const Voronoi& diagram);

template <PointRange R>
EmptyCircle largest_empty_circle(const R& points, const DelaunayOptions& options = {}) {
  return largest_empty_circle(voronoi(points, options));
}

}  // namespace keel
