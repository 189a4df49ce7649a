#pragma once

// Polygons and other exact points in scenes.

#include <span>
#include <vector>

#include "draw/scene.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel::detail::draw {

/// For a scene made of these points alone. If doubles cannot hold them apart they are first moved
/// and scaled exactly, and the scene says so.
std::vector<Position> resolved_positions(std::span<const ExactPoint> points, Scene& scene);

/// Fills each part, less its holes. `at` starts with the positions of the polygon's points.
Layer& add_polygon(Layer& layer, const keel::Polygon& polygon, std::span<const Position> at);

/// The same at the nearest doubles.
Layer& add_polygon(Layer& layer, const keel::Polygon& polygon);

}  // namespace keel::detail::draw
