#pragma once

#include <array>
#include <span>

#include "keel/kernel/exact_point.hpp"

namespace keel::detail::io {

/// The low corner and the high one.
using ExactBox = std::array<ExactPoint, 2>;

/// The points' bounding box with a margin of a tenth of its longer side, or of 1 for one point.
ExactBox box_around(std::span<const ExactPoint> points);

}  // namespace keel::detail::io
