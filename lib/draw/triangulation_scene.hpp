#pragma once

#include "draw/scene.hpp"
#include "keel/delaunay/result.hpp"

namespace keel::detail::draw {

/// The points and the edges. Throws unless the points have 2 or 3 coordinates.
template <WideCoordinate T>
Scene triangulation_scene(const Triangulation<T>& triangulation);

}  // namespace keel::detail::draw
