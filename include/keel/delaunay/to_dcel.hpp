#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A planar triangulation as a subdivision, which you can walk or search.
///
/// ```cpp
/// keel::Dcel dcel = keel::to_dcel(keel::delaunay(points));
/// ```

#include "keel/dcel/dcel.hpp"
#include "keel/delaunay/result.hpp"

namespace keel {

/// Returns the subdivision that any triangulation of points in the plane makes, in O(n). Face t is
/// triangle t, and the last face is the unbounded one. Dcel::vertex_of gives the vertex of an input
/// point.
template <WideCoordinate T>
Dcel to_dcel(const Triangulation<T>& triangulation);

}  // namespace keel
