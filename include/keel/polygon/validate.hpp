#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Checking that a polygon is valid.
///
/// ```cpp
/// keel::Verdict verdict = keel::validate_polygon(polygon);
/// if (!verdict) std::cout << verdict.problem << '\n';
/// ```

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

/// Returns whether the polygon is one ring that has area and neither crosses nor touches itself. If
/// a single ring is not simple, validate_polygon says why.
bool is_simple(const Polygon& polygon);

}  // namespace keel
