#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Triangulations of point sets in any dimension. To run them on a kernel of your own, also include
/// keel/delaunay/with_kernel.hpp.
///
/// ```cpp
/// auto mesh = keel::delaunay(points);
/// for (std::span<const keel::Index> triangle : mesh.simplices()) {
///   const double* first_corner = mesh.points()[triangle[0]];
/// }
/// ```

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
  return run_with_limits(limits, [&] {
    auto triangulation = call();
    check_result_size(limits, triangulation.simplices().size(), "simplices");
    return triangulation;
  });
}

}  // namespace detail

/// Returns the exact Delaunay triangulation of the points, which may be flat, repeated or absent.
/// Flat input is triangulated inside its affine hull, by the distances there.
///
/// Where several points share an empty sphere, each counts as lying just outside the sphere through
/// lexicographically smaller ones. Put another way, each lifted point is raised by an infinitesimal
/// that dwarfs those of all smaller points. So the set of simplices depends neither on the order of
/// the points nor on the algorithm. In a square with sides along the axes, the diagonal avoids the
/// upper right corner.
///
/// Throws keel::Error if a coordinate is NaN or infinite, if the algorithm does not work in the
/// points' dimension, or if there are too many simplices to number, which for insertion and
/// flipping is more than 2^30. keel/limits.hpp has the errors that the limits cause.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> delaunay(const R& points,
                                                 const DelaunayOptions& options = {}) {
  return detail::watched_triangulation(options.limits, [&] {
    return detail::exact_delaunay(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
  });
}

/// Returns the triangulation of points in the plane that has every segment among its edges, and is
/// otherwise as close to Delaunay as it can be. No point is added. A segment is cut at the points
/// that it passes through, may overlap others, and is ignored if its ends are equal. Throws
/// keel::Error, naming both, if two segments cross where there is no point.
///
/// A segment across m triangles takes O(m log m) as a rule, and O(m²) at worst, as between two rows
/// of a grid. Each segment also costs a step for every point on it.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> constrained_delaunay(const R& points,
                                                             std::span<const IndexPair> segments,
                                                             const DelaunayOptions& options = {}) {
  return detail::watched_triangulation(options.limits, [&] {
    return detail::exact_constrained_delaunay(detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                              segments, options);
  });
}

/// Returns the Delaunay triangulation of points in the plane, by flipping the edges of any
/// triangulation of them. `triangles` must hold counterclockwise rows. Throws keel::Error, naming
/// the fault, if they do not triangulate the points.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> flip_to_delaunay(const R& points,
                                                         const IndexTable& triangles,
                                                         const WorkLimits& limits = {}) {
  return detail::watched_triangulation(limits, [&] {
    return detail::exact_flipped_delaunay(detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                          triangles);
  });
}

/// Returns a triangulation in any dimension, with no regard to the shape of its simplices. It takes
/// the points in lexicographic order, and joins each to the facets that it sees of the hull so far.
template <PointRange R>
Triangulation<Widened<CoordinateOf<R>>> sweep_triangulation(const R& points,
                                                            const WorkLimits& limits = {}) {
  return detail::watched_triangulation(limits, [&] {
    return detail::exact_sweep_triangulation(detail::ViewedPoints<CoordinateOf<R>>(points).view());
  });
}

}  // namespace keel
