#pragma once

#include "keel/polygon/polygon.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// Checks exactly, in O(n log n), that this is a valid multipolygon by the Simple Features rules of
/// the OGC: each ring has area and does not touch itself, rings meet only by touching at points,
/// holes lie in their own part, each part's interior is connected, and parts do not overlap. Rings
/// may be open, run either way and repeat a point several times in a row. The empty set is valid.
///
/// The verdict names the edges or the ring at fault, and the place.
Verdict validate_polygon(const Polygon& polygon);

/// Whether it is one ring that has area and neither crosses nor touches itself. If there is one
/// ring, validate_polygon says why not.
bool is_simple(const Polygon& polygon);

}  // namespace keel
