#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Voronoi diagrams in the plane. To use a kernel of your own, also include
/// keel/voronoi/with_kernel.hpp. For the vertices as rationals, include
/// keel/kernel/exact_coordinates.hpp.
///
/// ```cpp
/// keel::Voronoi diagram = keel::voronoi(points);
/// keel::ClippedVoronoi tiles = keel::clip(diagram, {0, 0}, {10, 10});
/// ```

#include <vector>

#include "keel/dcel.hpp"
#include "keel/delaunay.hpp"
#include "keel/delaunay/to_dcel.hpp"
#include "keel/voronoi/result.hpp"

namespace keel {

namespace detail {

/// Throws unless `count` points of this dimension have a Voronoi diagram here.
void require_planar(std::size_t count, std::size_t dimension);

}  // namespace detail

/// Returns the dual of a Delaunay triangulation of points in the plane, in O(n). Throws keel::Error
/// for any other triangulation, such as a constrained one.
template <WideCoordinate T>
Voronoi voronoi(const Triangulation<T>& triangulation);

/// Returns the exact Voronoi diagram of points in the plane, which may be collinear, repeated or
/// absent. The options apply to the triangulation that it computes first.
template <PointRange R>
Voronoi voronoi(const R& points, const DelaunayOptions& options = {}) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  detail::require_planar(viewed.view().size(), viewed.view().dimension());
  return voronoi(delaunay(viewed.view(), options));
}

/// Voronoi cells cut down to a box, which they tile exactly.
struct ClippedVoronoi {
  /// The corners of the clipped cells, which are all distinct. The first four are the corners of
  /// the box, counterclockwise from the lowest.
  std::vector<ExactPoint> vertices;

  /// Row i is the strictly convex polygon of point i, counterclockwise. It is empty if the cell has
  /// no area in the box.
  IndexTable cells;
};

/// Clips the cells to the box with these corners, in O(n). Throws keel::Error unless `low` is below
/// `high` on both axes.
ClippedVoronoi clip(const Voronoi& diagram, const PlaneQuery& low, const PlaneQuery& high);

/// Does the same, for callers who name the coordinate type.
template <Coordinate T = double>
ClippedVoronoi clip(const Voronoi& diagram, const std::array<T, 2>& low,
                    const std::array<T, 2>& high) {
  return clip(diagram, ExactPoint(low[0], low[1]), ExactPoint(high[0], high[1]));
}

/// Returns the unclipped diagram as a subdivision, in O(n). Vertices and edges keep their numbers,
/// and face f is the cell of sites()[f].
Dcel to_dcel(const Voronoi& diagram);

}  // namespace keel
