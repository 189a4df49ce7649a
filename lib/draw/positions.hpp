#pragma once

#include <vector>

#include "draw/polygon_scene.hpp"

namespace keel::detail::draw {

/// Like positions_of, for a scene made of these points alone. Points that are too large for
/// doubles, or too close for their size, are first moved and scaled exactly, and the scene says so.
template <WideCoordinate T>
std::vector<Position> resolved_positions(PointView<T> points, Scene& scene);

std::vector<Position> rounded_positions(std::span<const ExactPoint> points);

}  // namespace keel::detail::draw
