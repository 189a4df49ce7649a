#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The Voronoi diagram on a kernel of your own.
///
/// ```cpp
/// keel::Voronoi diagram = keel::voronoi(keel::delaunay(points), my_kernel);
/// ```

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/voronoi/dual.hpp"
#include "keel/voronoi.hpp"

namespace keel {

/// Returns the dual of a Delaunay triangulation. The kernel's incircle decides which triangles
/// share a circle, and so give one vertex.
template <Kernel K>
Voronoi voronoi(const Triangulation<typename K::Coordinate>& triangulation, const K& kernel) {
  const detail::StandardFloatState state;
  return detail::voronoi_by(kernel, triangulation);
}

}  // namespace keel
