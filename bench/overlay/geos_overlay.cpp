#include "overlay/geos_overlay.hpp"

#include <geos_c.h>

#include <memory>
#include <stdexcept>
#include <vector>

namespace keel::bench {
namespace {

using GeosGeometry = std::shared_ptr<GEOSGeometry>;

GeosGeometry owned_geometry(GEOSGeometry* geometry) {
  if (geometry == nullptr) throw std::runtime_error("GEOS failed");
  return {geometry, GEOSGeom_destroy};
}

GeosGeometry geos_polygon(const Polygon& polygon) {
  std::vector<GEOSGeometry*> rings;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const std::span<const ExactPoint> ring = polygon.ring(r);
    const auto size = static_cast<unsigned>(ring.size());
    GEOSCoordSequence* closed = GEOSCoordSeq_create(size + 1, 2);
    for (unsigned i = 0; i <= size; ++i) {
      const auto [x, y] = ring[i % size].rounded();
      GEOSCoordSeq_setXY(closed, i, x, y);
    }
    rings.push_back(GEOSGeom_createLinearRing(closed));
  }
  const auto holes = static_cast<unsigned>(rings.size() - 1);
  return owned_geometry(GEOSGeom_createPolygon(rings.front(), rings.data() + 1, holes));
}

}  // namespace

Race::Call geos_overlay(const Polygon& first, const Polygon& second, SetOperation operation) {
  initGEOS(nullptr, nullptr);
  const std::array calls{GEOSIntersection, GEOSUnion, GEOSDifference, GEOSSymDifference};
  return [a = geos_polygon(first), b = geos_polygon(second),
          call = calls.at(static_cast<std::size_t>(operation))] {
    owned_geometry(call(a.get(), b.get()));
  };
}

}  // namespace keel::bench
