#pragma once

#include <optional>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// What someone says the Delaunay triangulation of some points is.
struct DelaunayClaim {
  IndexTable simplices = {};

  /// Checked only if given.
  std::optional<IndexTable> neighbours = {};

  /// In the plane: each must be a union of edges, and those edges need not be Delaunay.
  std::vector<IndexPair> segments = {};

  /// Turn this off to accept any triangulation.
  bool empty_spheres = true;
};

namespace detail {
template <Coordinate T>
Verdict validate_claim(PointView<T> points, const DelaunayClaim& claim);
}

/// Checks exactly that the simplices are positively oriented, use the lowest index of every
/// distinct point, meet face to face, cover the hull once, and have empty spheres. Ties may be
/// broken in any way. Throws only for bad points or segments.
template <PointRange R>
Verdict validate_delaunay(const R& points, const DelaunayClaim& claim) {
  return detail::validate_claim(detail::ViewedPoints<CoordinateOf<R>>(points).view(), claim);
}

/// Checks the simplices and their neighbours, given the constrained edges.
template <PointRange R>
Verdict validate_delaunay(const R& points,
                          const Triangulation<Widened<CoordinateOf<R>>>& triangulation) {
  return validate_delaunay(points,
                           DelaunayClaim{triangulation.simplices(), triangulation.neighbours(),
                                         triangulation.constrained_edges()});
}

}  // namespace keel
