// The forms without limits. They are functions of their own, so that pointers to them keep their
// types.

#include "keel/overlay.hpp"
#include "keel/segments.hpp"

namespace keel {

Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const OverlayOptions& options) {
  return overlay(first, second, operation, options, WorkLimits());
}

bool collide(const Polygon& first, const Polygon& second, const OverlayOptions& options) {
  return collide(first, second, options, WorkLimits());
}

OverlayMap overlay_map(const Polygon& first, const Polygon& second, const OverlayOptions& options) {
  return overlay_map(first, second, options, WorkLimits());
}

Intersections all_intersections(std::span<const ExactSegment> segments,
                                const IntersectionOptions& options) {
  return all_intersections(segments, options, WorkLimits());
}

std::optional<IntersectionWitness> any_intersection(std::span<const ExactSegment> segments) {
  return any_intersection(segments, WorkLimits());
}

}  // namespace keel
