#pragma once

#include <span>

#include "draw/scene.hpp"
#include "keel/overlay.hpp"
#include "keel/segments.hpp"

namespace keel::detail::draw {

/// The segments, with those that meet another set off, and the points where they do.
Scene intersections_scene(std::span<const ExactSegment> segments, const Intersections& found);

/// The result, filled, among the outlines of the operands.
Scene overlay_scene(const keel::Polygon& first, const keel::Polygon& second, SetOperation operation,
                    const keel::Polygon& result);

}  // namespace keel::detail::draw
