#pragma once

// From a polygon's rings to the boundary of its region, by the segment sweep. The templates that
// take a kernel first are in keel/detail/polygon/region_sweep.hpp.

#include "keel/detail/polygon/boundary.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel::detail {

/// FillRule::strict takes O(n log n), and throws keel::Error, naming the edges or the ring, for a
/// polygon with no clear meaning. FillRule::even_odd takes any rings, in O((n + k) log n) for k
/// crossings.
PolygonBoundary region_boundary(const Polygon& polygon, FillRule fill = FillRule::strict);

}  // namespace keel::detail
