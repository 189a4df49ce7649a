#pragma once

// Constructed points as rationals. This header brings in Boost and GMP.

#include <array>

#include "keel/kernel/exact_point.hpp"
#include "keel/rational.hpp"

namespace keel {

std::array<Rational, 2> exact_coordinates(const ExactPoint& point);

}  // namespace keel
