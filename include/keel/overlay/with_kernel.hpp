#pragma once

// Overlay as templates, for a kernel of your own on doubles. Its compare, orient2d and cross decide
// whatever concerns only given points; constructed points are always exact.
// If the kernel is not exact the result may be wrong, or a keel::Error may be thrown.

#include <array>

#include "keel/kernel/float_state.hpp"
#include "keel/overlay.hpp"
#include "keel/polygon/region_sweep.hpp"

namespace keel {

namespace detail {

/// Gives the label 1 to the result, and 0 to the rest.
Tracing tracing_of(SetOperation operation);

/// The valid polygon with a boundary that was traced in that way.
Polygon assemble_polygon(TracedBoundary boundary);

/// For a boundary whose labels are the covers.
OverlayMap assemble_map(TracedBoundary boundary);

}  // namespace detail

template <detail::DoubleKernel K>
Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const K& kernel, const OverlayOptions& options = {}) {
  using namespace detail;
  const StandardFloatState state;
  return assemble_polygon(trace_regions(PlaneKernel<K>(kernel), std::array{&first, &second},
                                        options.fill, tracing_of(operation)));
}

template <detail::DoubleKernel K>
OverlayMap overlay_map(const Polygon& first, const Polygon& second, const K& kernel,
                       const OverlayOptions& options = {}) {
  using namespace detail;
  const StandardFloatState state;
  return assemble_map(trace_regions(PlaneKernel<K>(kernel), std::array{&first, &second},
                                    options.fill, {{0, 1, 2, 3}, true}));
}

/// The least common point of two regions is an event, with some of each region around it. The sweep
/// stops there, so each polygon is first checked alone.
template <detail::DoubleKernel K>
bool collide(const Polygon& first, const Polygon& second, const K& kernel,
             const OverlayOptions& options = {}) {
  using namespace detail;
  const StandardFloatState state;
  const PlaneKernel<K> plane(kernel);
  const std::array polygons{&first, &second};
  for (std::size_t i = 0; options.fill == FillRule::strict && i < polygons.size(); ++i) {
    require_no_fault(find_fault(plane, *polygons[i], &RingChecker::fault), i, polygons.size());
  }
  Polylines polylines = polylines_of(polygons);
  Coverage coverage(static_cast<Index>(first.points().size()));
  bool meet = false;
  SegmentSweep<K>(plane, polylines).run([&](const SweepEvent& event) {
    Cover around = coverage.above(event.beneath);
    for (const Index strand : event.arriving) around |= coverage.above(strand);
    coverage.visit(event);
    for (const Index strand : event.leaving) around |= coverage.above(strand);
    meet = around == 3;
    return !meet;
  });
  return meet;
}

}  // namespace keel
