#pragma once

// Sweeps over polygons, as templates over the kernel. They need a StandardFloatState.

#include <algorithm>
#include <string>
#include <vector>

#include "keel/detail/polygon/boundary_tracer.hpp"
#include "keel/detail/polygon/region_boundary.hpp"
#include "keel/detail/polygon/ring_checker.hpp"
#include "keel/detail/segments/sweep.hpp"
#include "keel/error.hpp"

namespace keel::detail {

/// The rings of one polygon or two. Links are numbered like the first's points, then the second's.
Polylines polylines_of(std::span<const Polygon* const> polygons);

/// Throws unless the fault is empty. With two polygons, the message says which one has it.
void require_no_fault(const std::string& fault, std::size_t polygon, std::size_t polygons);

/// The fault of the first ring whose points lie on one line, or nothing.
template <DoubleKernel K>
std::string find_flat_ring(const PlaneKernel<K>& kernel, const Polygon& polygon) {
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const std::span<const ExactPoint> ring = polygon.ring(r);
    const auto second = std::ranges::find_if(ring, [&](const ExactPoint& point) {
      return kernel.compare_lexicographic(ring.front(), point) != Sign::zero;
    });
    const auto is_in_line = [&](const ExactPoint& point) {
      return kernel.orient2d(ring.front(), *second, point) == Sign::zero;
    };
    if (second == ring.end() || std::all_of(second + 1, ring.end(), is_in_line)) {
      return flat_ring_fault(polygon, r);
    }
  }
  return {};
}

/// RingChecker::fault or RingChecker::ogc_fault.
using FaultKind = std::string (RingChecker::*)() const;

template <DoubleKernel K>
std::string find_fault(const PlaneKernel<K>& kernel, const Polygon& polygon, FaultKind kind) {
  if (std::string flat = find_flat_ring(kernel, polygon); !flat.empty()) return flat;
  Polylines polylines = polylines_of(std::array{&polygon});
  RingChecker checker(polygon, polylines, 0);
  SegmentSweep<K>(kernel, polylines).run([&](const SweepEvent& e) { return checker.visit(e); });
  return (checker.*kind)();
}

/// One sweep over one polygon or two, which also checks them if the rule is strict.
template <DoubleKernel K>
TracedBoundary trace_regions(const PlaneKernel<K>& kernel, std::span<const Polygon* const> polygons,
                             FillRule fill, const Tracing& tracing) {
  Polylines polylines = polylines_of(polygons);
  const auto second = static_cast<Index>(polygons.front()->points().size());
  std::vector<RingChecker> checkers;
  for (std::size_t i = 0; fill == FillRule::strict && i < polygons.size(); ++i) {
    require_no_fault(find_flat_ring(kernel, *polygons[i]), i, polygons.size());
    checkers.emplace_back(*polygons[i], polylines, i == 0 ? 0 : second);
  }
  const auto require_sound = [&](std::size_t i) {
    require_no_fault(checkers[i].fault(), i, polygons.size());
  };

  SegmentSweep<K> sweep(kernel, polylines);
  Coverage coverage(second);
  BoundaryTracer tracer(tracing, polylines,
                        [&](Index a, Index b) { return sweep.are_in_line(a, b); });
  const bool is_watched = Watch::current() != nullptr;
  sweep.run([&](const SweepEvent& event) {
    for (std::size_t i = 0; i < checkers.size(); ++i) {
      if (!checkers[i].visit(event)) require_sound(i);
    }
    coverage.visit(event);
    tracer.visit(event, coverage);
    if (is_watched) check_facet_count(tracer.edge_count(), "edges");
    return true;
  });
  for (std::size_t i = 0; i < checkers.size(); ++i) require_sound(i);
  return tracer.take();
}

template <DoubleKernel K>
PolygonBoundary region_boundary(const PlaneKernel<K>& kernel, const Polygon& polygon,
                                FillRule fill = FillRule::strict) {
  return trace_regions(kernel, std::array{&polygon}, fill, {{0, 1}, true});
}

}  // namespace keel::detail
