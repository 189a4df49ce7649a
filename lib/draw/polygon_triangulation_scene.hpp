#pragma once

#include <span>

#include "draw/scene.hpp"
#include "keel/polygon/triangulate.hpp"

namespace keel::detail::draw {

/// The triangles, the boundary of their region, and any crossings and guards.
Scene triangulation_scene(const PolygonTriangulation& triangulation, std::span<const Index> guards);

}  // namespace keel::detail::draw
