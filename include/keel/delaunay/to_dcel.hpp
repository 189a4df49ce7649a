#pragma once

#include "keel/dcel/dcel.hpp"
#include "keel/delaunay/result.hpp"

namespace keel {

/// Any triangulation of points in the plane, in O(n). Face t is triangle t, and the last face is
/// the unbounded one. Dcel::vertex_of gives the vertex of an input point.
template <WideCoordinate T>
Dcel to_dcel(const Triangulation<T>& triangulation);

}  // namespace keel
