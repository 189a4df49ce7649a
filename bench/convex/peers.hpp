#pragma once

#include "keel/hull.hpp"
#include "support/race.hpp"

// Each makes the peer's own input beforehand, and returns the call to time.

namespace keel::bench {

/// With exact constructions, since CGAL's calipers compare constructed values.
Race::Call cgal_width(const Hull<double>& polygon);
Race::Call cgal_rectangle(const Hull<double>& polygon);

/// For rows in 3D. It is told that the origin is inside, and its vertices are rounded.
Race::Call cgal_halfspaces(PointView<double> rows);

}  // namespace keel::bench
