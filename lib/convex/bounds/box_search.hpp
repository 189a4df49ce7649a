#pragma once

#include "convex/floating/gauss_map.hpp"

namespace keel::detail::floating {

using Axes = std::array<Vec3, 3>;

/// The axes of a small box round a polyhedron or a polygon in space.
Axes search_box_axes(const GaussMap& map);

}  // namespace keel::detail::floating
