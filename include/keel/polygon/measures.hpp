#pragma once

#include <span>

#include "keel/polygon/polygon.hpp"

namespace keel {

/// The areas of the outer rings less those of the holes, whichever way each runs, as the nearest
/// double; infinity beyond the largest. Validity is not checked: a ring that crosses itself counts
/// with the absolute value of its signed area.
double area(const Polygon& polygon);

/// The sign of a ring's signed area: positive if it runs counterclockwise, zero if it is flat.
Sign ring_orientation(std::span<const ExactPoint> ring);

/// Whether the polygon is one ring that goes once round a convex region with some area, in O(n).
/// It may run either way, repeat a point or run straight on, but not turn back on itself.
bool is_convex(const Polygon& polygon);

}  // namespace keel
