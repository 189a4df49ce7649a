#pragma once

// The Voronoi diagram as a template, for a kernel of your own.

#include "keel/kernel/float_state.hpp"
#include "keel/voronoi.hpp"
#include "keel/voronoi/dual.hpp"

namespace keel {

/// The kernel's incircle decides which triangles give one vertex.
template <Kernel K>
Voronoi voronoi(const Triangulation<typename K::Coordinate>& triangulation, const K& kernel) {
  const detail::StandardFloatState state;
  return detail::voronoi_by(kernel, triangulation);
}

}  // namespace keel
