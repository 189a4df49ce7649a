#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Checking exactly whether a triangulation, from keel or from elsewhere, is Delaunay.
///
/// ```cpp
/// keel::Verdict verdict = keel::validate_delaunay(points, keel::delaunay(points));
/// ```

#include <optional>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// What someone says the Delaunay triangulation of some points is.
struct DelaunayClaim {
  /// The claimed Triangulation::simplices(), in any order.
  IndexTable simplices = {};

  /// The claimed Triangulation::neighbours(), which are checked only if you give them.
  std::optional<IndexTable> neighbours = {};

  /// Constraints in the plane. Each must be a union of edges, and those edges need not be Delaunay.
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
/// broken in any way. It takes O(s log s) for s simplices, and throws only if the points or
/// segments themselves are bad.
template <PointRange R>
Verdict validate_delaunay(const R& points, const DelaunayClaim& claim) {
  return detail::validate_claim(detail::ViewedPoints<CoordinateOf<R>>(points).view(), claim);
}

/// Checks the simplices and neighbours of a computed triangulation, given its constrained edges.
template <PointRange R>
Verdict validate_delaunay(const R& points,
                          const Triangulation<Widened<CoordinateOf<R>>>& triangulation) {
  return validate_delaunay(points,
                           DelaunayClaim{triangulation.simplices(), triangulation.neighbours(),
                                         triangulation.constrained_edges()});
}

}  // namespace keel
