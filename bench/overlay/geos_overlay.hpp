#pragma once

#include "keel/overlay.hpp"
#include "support/race.hpp"

namespace keel::bench {

/// GEOS's overlay in doubles, for polygons of one part, which are converted beforehand. It does not
/// check them.
Race::Call geos_overlay(const Polygon& first, const Polygon& second, SetOperation operation);

}  // namespace keel::bench
