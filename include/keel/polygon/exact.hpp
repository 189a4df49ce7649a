#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The area of a polygon as a rational number. This header brings in Boost and GMP.
///
/// ```cpp
/// keel::Rational area = keel::exact_area(polygon);
/// ```

#include "keel/polygon/polygon.hpp"
#include "keel/rational.hpp"

namespace keel {

/// Returns the value that area() rounds.
Rational exact_area(const Polygon& polygon);

}  // namespace keel
