#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Overlay on a kernel of your own, whose coordinates must be doubles. Its compare, orient2d and
/// cross decide whatever concerns only given points, and constructed points are always exact. If
/// the kernel is not exact, the result may be wrong, or keel::Error may be thrown.
///
/// ```cpp
/// auto either = keel::overlay(polygon, other_polygon, keel::SetOperation::unite, my_kernel);
/// ```

#include <array>

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/polygon/region_sweep.hpp"
#include "keel/overlay.hpp"

namespace keel {

namespace detail {

/// Gives the label 1 to the result, and 0 to the rest.
Tracing tracing_of(SetOperation operation);

/// The valid polygon with a boundary that was traced in that way.
Polygon assemble_polygon(TracedBoundary boundary);

/// For a boundary whose labels are the covers.
OverlayMap assemble_map(TracedBoundary boundary);

/// The least common point of two regions is an event, with some of each region around it. The sweep
/// stops there, so each polygon is first checked alone.
template <DoubleKernel K>
bool regions_meet(const PlaneKernel<K>& plane, const Polygon& first, const Polygon& second,
                  FillRule fill) {
  const std::array polygons{&first, &second};
  for (std::size_t i = 0; fill == FillRule::strict && i < polygons.size(); ++i) {
    const SubtaskScope subtask;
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

}  // namespace detail

/// Runs overlay() on a kernel of your own.
template <DoubleKernel K>
Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const K& kernel, const OverlayOptions& options = {},
                const WorkLimits& limits = {}) {
  using namespace detail;
  const StandardFloatState state;
  return under_limits(limits, [&] {
    return assemble_polygon(trace_regions(PlaneKernel<K>(kernel), std::array{&first, &second},
                                          options.fill, tracing_of(operation)));
  });
}

/// Runs overlay_map() on a kernel of your own.
template <DoubleKernel K>
OverlayMap overlay_map(const Polygon& first, const Polygon& second, const K& kernel,
                       const OverlayOptions& options = {}, const WorkLimits& limits = {}) {
  using namespace detail;
  const StandardFloatState state;
  return under_limits(limits, [&] {
    return assemble_map(trace_regions(PlaneKernel<K>(kernel), std::array{&first, &second},
                                      options.fill, {{0, 1, 2, 3}, true}));
  });
}

/// Runs collide() on a kernel of your own.
template <DoubleKernel K>
bool collide(const Polygon& first, const Polygon& second, const K& kernel,
             const OverlayOptions& options = {}, const WorkLimits& limits = {}) {
  using namespace detail;
  const StandardFloatState state;
  return under_limits(
      limits, [&] { return regions_meet(PlaneKernel<K>(kernel), first, second, options.fill); });
}

}  // namespace keel
