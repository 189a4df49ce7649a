#pragma once

// Exact measures of polygons. This header brings in Boost and GMP.

#include "keel/polygon/polygon.hpp"
#include "keel/rational.hpp"

namespace keel {

/// The value that keel::area rounds.
Rational exact_area(const Polygon& polygon);

}  // namespace keel
