#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The area, orientation and convexity of polygons. None of these functions checks validity.
///
/// ```cpp
/// double area = keel::area(polygon);
/// bool runs_counterclockwise = keel::ring_orientation(polygon.ring(0)) == keel::Sign::positive;
/// ```

#include <span>

#include "keel/polygon/polygon.hpp"

namespace keel {

/// Returns the areas of the outer rings less those of the holes, whichever way each runs. The
/// result is the nearest double, or infinity beyond the largest. A ring that crosses itself counts
/// with the absolute value of its signed area, which is not the area that it fills.
double area(const Polygon& polygon);

/// Returns the sign of a ring's signed area, which is positive if it runs counterclockwise and zero
/// if it is flat.
Sign ring_orientation(std::span<const ExactPoint> ring);

/// Returns whether the polygon is one ring that goes once round a convex region with some area, in
/// O(n). The ring may run either way, repeat a point or run straight on, but it must not turn back
/// on itself.
bool is_convex(const Polygon& polygon);

}  // namespace keel
