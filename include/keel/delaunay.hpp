#pragma once

// Triangulations of point sets. To run them on a kernel of your own, add
// keel/delaunay/with_kernel.hpp.

#include <concepts>
#include <span>

#include "keel/delaunay/incremental.hpp"
#include "keel/delaunay/options.hpp"
#include "keel/delaunay/result.hpp"
#include "keel/delaunay/validate.hpp"
#include "keel/detail/watch.hpp"
#include "keel/kernel.hpp"

namespace keel {

namespace detail {

template <Coordinate T>
Triangulation<Widened<T>> exact_delaunay(PointView<T> points, const DelaunayOptions& options);

template <Coordinate T>
Triangulation<Widened<T>> exact_constrained_delaunay(PointView<T> points,
                                                     std::span<const IndexPair> segments,
                                                     const DelaunayOptions& options);

template <Coordinate T>
Triangulation<Widened<T>> exact_sweep_triangulation(PointView<T> points);

template <Coordinate T>
Triangulation<Widened<T>> exact_flipped_delaunay(PointView<T> points, const IndexTable& triangles);

/// The triangulation that the call returns, found under the limits.
template <std::invocable Call>
auto watched_triangulation(const WorkLimits& limits, const Call& call) {
  return watched(limits, [&] {
    auto triangulation = call();
    hold_result(limits, triangulation.simplices().size(), "simplices");
    return triangulation;
  });
}

}  // namespace detail

/// The exact Delaunay triangulation of any finite points: flat, repeated or none. Flat input is
/// triangulated inside its affine hull, by the distances there.
///
/// Where several points share an empty sphere, each counts as lying just outside the sphere through
/// lexicographically smaller ones. So the simplices depend neither on the order of the points nor
/// on the algorithm. Throws keel::Error for a NaN or infinite coordinate, more simplices than an
/// Index can count, or an algorithm that lacks the dimension; and the errors of keel/limits.hpp.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> delaunay(const R& points,
                                                 const DelaunayOptions& options = {}) {
  return detail::watched_triangulation(options.limits, [&] {
    return detail::exact_delaunay(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
  });
}

/// The triangulation of the hull of points in the plane that has every segment among its edges and
/// is otherwise as close to Delaunay as can be. No point is added. A segment is cut at the points
/// it passes through, may overlap others, and is ignored if its ends are equal. Throws keel::Error,
/// naming both, for two segments that cross where there is no point.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> constrained_delaunay(const R& points,
                                                             std::span<const IndexPair> segments,
                                                             const DelaunayOptions& options = {}) {
  return detail::watched_triangulation(options.limits, [&] {
    return detail::exact_constrained_delaunay(detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                              segments, options);
  });
}

/// The Delaunay triangulation of points in the plane, by flipping the edges of any triangulation of
/// them, given as counterclockwise rows. Throws keel::Error, with the fault, if it is none.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> flip_to_delaunay(const R& points,
                                                         const IndexTable& triangles,
                                                         const WorkLimits& limits = {}) {
  return detail::watched_triangulation(limits, [&] {
    return detail::exact_flipped_delaunay(detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                          triangles);
  });
}

/// A triangulation in any dimension with no regard to shape: each point, in lexicographic order, is
/// joined to the facets that it sees of the hull so far.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> sweep_triangulation(const R& points,
                                                            const WorkLimits& limits = {}) {
  return detail::watched_triangulation(limits, [&] {
    return detail::exact_sweep_triangulation(detail::ViewedPoints<CoordinateOf<R>>(points).view());
  });
}

}  // namespace keel
