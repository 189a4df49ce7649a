#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A triangulated polygon as a subdivision, which you can walk or search.
///
/// ```cpp
/// keel::Dcel dcel = keel::to_dcel(keel::triangulate(polygon));
/// ```

#include "keel/dcel/dcel.hpp"
#include "keel/polygon/triangulate.hpp"

namespace keel {

/// Returns the subdivision that the triangles make, in O(n log n). Face t is triangle t, the holes
/// follow, and the unbounded face is last. Dcel::vertex_of counts through the triangulation's
/// points, less any that the even-odd rule left off the boundary.
Dcel to_dcel(const PolygonTriangulation& triangulation);

}  // namespace keel
