#pragma once

// Voronoi diagrams in the plane. To make one on a kernel of your own, add
// keel/voronoi/with_kernel.hpp. For vertices as rationals, add keel/kernel/exact_coordinates.hpp.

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

/// The dual of a Delaunay triangulation of points in the plane, in O(n). Throws for any other
/// triangulation.
template <WideCoordinate T>
Voronoi voronoi(const Triangulation<T>& triangulation);

/// The exact Voronoi diagram of any finite points in the plane: collinear, repeated or none.
template <PointRange R>
Voronoi voronoi(const R& points, const DelaunayOptions& options = {}) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  detail::require_planar(viewed.view().size(), viewed.view().dimension());
  return voronoi(delaunay(viewed.view(), options));
}

/// Voronoi cells cut down to a box, which they tile exactly.
struct ClippedVoronoi {
  /// Distinct points. The first four are the corners of the box, counterclockwise from the lowest.
  std::vector<ExactPoint> vertices;

  /// Row i is the strictly convex polygon of point i, counterclockwise. It is empty if the cell has
  /// no area in the box.
  IndexTable cells;
};

/// Clips to the box with these corners, in O(n). Throws unless `low` is below `high` on both axes.
ClippedVoronoi clip(const Voronoi& diagram, const PlaneQuery& low, const PlaneQuery& high);

/// The same, for callers who name the coordinate type.
template <Coordinate T = double>
ClippedVoronoi clip(const Voronoi& diagram, const std::array<T, 2>& low,
                    const std::array<T, 2>& high) {
  return clip(diagram, ExactPoint(low[0], low[1]), ExactPoint(high[0], high[1]));
}

/// Vertices and edges keep their numbers, and face f is the cell of sites()[f].
Dcel to_dcel(const Voronoi& diagram);

}  // namespace keel
