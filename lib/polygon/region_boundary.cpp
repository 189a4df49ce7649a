#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/polygon/region_sweep.hpp"
#include "keel/polygon/validate.hpp"
#include "segments/library_sweep.hpp"

namespace keel {
namespace detail {

Polylines polylines_of(std::span<const Polygon* const> polygons) {
  std::size_t points = 0;
  for (const Polygon* polygon : polygons) points += polygon->points().size();
  Polylines polylines(points);
  for (const Polygon* polygon : polygons) {
    for (std::size_t r = 0; r < polygon->ring_count(); ++r) polylines.add_ring(polygon->ring(r));
  }
  return polylines;
}

void require_no_fault(const std::string& fault, std::size_t polygon, std::size_t polygons) {
  if (fault.empty()) return;
  if (polygons == 1) throw Error(fault);
  throw Error((polygon == 0 ? "first polygon: " : "second polygon: ") + fault);
}

PolygonBoundary region_boundary(const Polygon& polygon, FillRule fill) {
  const StandardFloatState state;
  return region_boundary(SweepKernel(), polygon, fill);
}

}  // namespace detail

Verdict validate_polygon(const Polygon& polygon) {
  const detail::StandardFloatState state;
  return {detail::find_fault(detail::SweepKernel(), polygon, &detail::RingChecker::ogc_fault)};
}

bool is_simple(const Polygon& polygon) {
  return polygon.ring_count() == 1 && validate_polygon(polygon);
}

}  // namespace keel
