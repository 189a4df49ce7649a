#pragma once

// Checks of the segment sweep and all that is built on it, against brute force in rationals. Each
// returns the first fault, or nothing.

#include <span>
#include <string>

#include "keel/overlay.hpp"
#include "keel/segments.hpp"

namespace keel::test {

/// intersect_segments, all_intersections and any_intersection.
std::string segments_fault(std::span<const ExactSegment> segments);

/// validate_polygon, is_simple, and the boundary by either rule, for any rings.
std::string validation_fault(const Polygon& polygon);

/// Every operation with its area and its order, collide, overlay_map, and what the strict
/// rule refuses, for any rings.
std::string overlay_fault(const Polygon& first, const Polygon& second);

/// That it is valid, and listed as keel::overlay promises.
std::string canonical_form_fault(const Polygon& polygon);

}  // namespace keel::test
