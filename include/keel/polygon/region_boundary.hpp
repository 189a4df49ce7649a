#pragma once

// From a polygon's rings to the boundary of its region, by the segment sweep. The templates that
// take a kernel first are in keel/polygon/region_sweep.hpp.

#include "keel/polygon/boundary.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel::detail {

/// By FillRule::strict, in O(n log n). Throws keel::Error, naming the edges or the ring, for a
/// polygon with no clear meaning. Rings may touch themselves and each other at any points.
PolygonBoundary region_boundary(const Polygon& polygon);

/// By FillRule::even_odd, in O((n + k) log n) for k crossings. Any rings will do.
PolygonBoundary even_odd_boundary(const Polygon& polygon);

/// Whichever of the two the rule names.
PolygonBoundary region_boundary(const Polygon& polygon, FillRule fill);

}  // namespace keel::detail
