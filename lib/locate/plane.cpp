// The entry points of location in the plane.

#include "detail/query_batch.hpp"
#include "keel/detail/locate/plane_locator.hpp"
#include "keel/detail/locate/ring_crossing.hpp"
#include "keel/detail/locate/slab_search.hpp"
#include "keel/detail/locate/trapezoid_search.hpp"
#include "keel/detail/polygon/region_boundary.hpp"
#include "keel/locate.hpp"
#include "kernel/inline_kernel.hpp"
#include "locate/estimated_tests.hpp"
#include "locate/queries.hpp"

namespace keel {

using namespace detail;

namespace {

using Exact = InlineKernel<double>;
using ExactSlabs = KernelLocator<Exact, SlabSearch>;
using ExactTrapezoids = KernelLocator<Exact, TrapezoidSearch<EstimatedTests>>;

constexpr PlaneKernel<Exact> plane_kernel{};

std::vector<DcelLocation> search_all(const PlaneLocator& search, std::span<const ExactPoint> points,
                                     const LocateOptions& options) {
  return answer_in_parts<DcelLocation>(
      points.size(), search_cost, search.allows_threads() ? options : on_calling_thread,
      [&](std::size_t first, std::span<DcelLocation> found) {
        search.locate_each(points.subspan(first, found.size()), found);
      });
}

constexpr Index outside_face = 0;
constexpr Index inside_face = 1;

Location inside_or_outside(DcelLocation location) {
  if (location.part != DcelPart::face) return Location::boundary;
  return location.index == inside_face ? Location::inside : Location::outside;
}

}  // namespace

DcelArrays detail::inside_outside_subdivision(PolygonBoundary boundary) {
  require_edge_count(boundary.edges.size());
  DcelArrays arrays;
  arrays.points = std::move(boundary.vertices);
  for (const auto [from, to] : boundary.edges) {
    arrays.origin.insert(arrays.origin.end(), {from, to});
    arrays.face.insert(arrays.face.end(), {inside_face, outside_face});
  }
  return arrays;
}

SlabMap::SlabMap(const Dcel& dcel, const SlabMapOptions& options) {
  const StandardFloatState state;
  slabs_ = std::make_shared<const ExactSlabs>(Exact(), arrays_of(dcel), options.max_size);
}

DcelLocation SlabMap::locate(const PlaneQuery& point) const {
  const StandardFloatState state;
  return slabs_->locate(point.point());
}

std::vector<DcelLocation> SlabMap::locate_each(const PlaneQueries& points,
                                               const LocateOptions& options) const {
  return search_all(*slabs_, points.points(), options);
}

std::size_t SlabMap::size() const { return slabs_->size(); }

TrapezoidalMap::TrapezoidalMap(const Dcel& dcel, const TrapezoidalMapOptions& options) {
  const StandardFloatState state;
  search_ = std::make_shared<const ExactTrapezoids>(Exact(), arrays_of(dcel), options.seed);
}

DcelLocation TrapezoidalMap::locate(const PlaneQuery& point) const {
  const StandardFloatState state;
  return search_->locate(point.point());
}

std::vector<DcelLocation> TrapezoidalMap::locate_each(const PlaneQueries& points,
                                                      const LocateOptions& options) const {
  return search_all(*search_, points.points(), options);
}

std::size_t TrapezoidalMap::size() const { return search_->size(); }

Location locate(const Polygon& polygon, const PlaneQuery& point) {
  const StandardFloatState state;
  return locate_by_ring_crossing(plane_kernel, polygon, point.point());
}

std::vector<Location> locate_each(const Polygon& polygon, const PlaneQueries& points,
                                  const LocateOptions& options) {
  return answer_each(points.points().size(), polygon.points().size(), options, [&](std::size_t i) {
    return locate_by_ring_crossing(plane_kernel, polygon, points.points()[i]);
  });
}

PreparedPolygon::PreparedPolygon(const Polygon& polygon, const PreparedPolygonOptions& options) {
  const StandardFloatState state;
  const DcelArrays arrays = inside_outside_subdivision(region_boundary(polygon, options.fill));
  search_ = std::make_shared<const ExactTrapezoids>(Exact(), arrays, options.seed);
}

Location PreparedPolygon::locate(const PlaneQuery& point) const {
  const StandardFloatState state;
  return inside_or_outside(search_->locate(point.point()));
}

std::vector<Location> PreparedPolygon::locate_each(const PlaneQueries& points,
                                                   const LocateOptions& options) const {
  const std::vector<DcelLocation> found = search_all(*search_, points.points(), options);
  std::vector<Location> locations(found.size());
  std::ranges::transform(found, locations.begin(), inside_or_outside);
  return locations;
}

}  // namespace keel
