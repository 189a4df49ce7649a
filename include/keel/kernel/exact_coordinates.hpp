#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The coordinates of constructed points as rationals. This header brings in Boost and GMP.
///
/// ```cpp
/// keel::exact_coordinates(keel::midpoint({0, 0}, {1, 3}));  // => {1/2, 3/2}
/// ```

#include <array>

#include "keel/kernel/exact_point.hpp"
#include "keel/rational.hpp"

namespace keel {

/// Returns the point's x and y with no rounding.
std::array<Rational, 2> exact_coordinates(const ExactPoint& point);

}  // namespace keel
