#include "draw/polygon_scene.hpp"

#include "draw/positions.hpp"

namespace keel::detail::draw {

Layer& add_polygon(Layer& layer, const keel::Polygon& polygon, std::span<const Position> at) {
  for (std::size_t ring = 0; ring < polygon.ring_count(); ++ring) {
    if (!polygon.is_hole(ring)) layer.polygons.emplace_back();
    const auto corners = at.subspan(polygon.first_point(ring), polygon.ring(ring).size());
    if (!corners.empty()) layer.polygons.back().emplace_back(corners.begin(), corners.end());
  }
  std::erase_if(layer.polygons, [](const Polygon& rings) { return rings.empty(); });
  return layer;
}

Layer& add_polygon(Layer& layer, const keel::Polygon& polygon) {
  return add_polygon(layer, polygon, rounded_positions(polygon.points()));
}

}  // namespace keel::detail::draw
