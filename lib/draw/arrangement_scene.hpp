#pragma once

#include "draw/scene.hpp"
#include "keel/arrangement.hpp"

namespace keel::detail::draw {

/// The faces, lines and vertices in a box.
Scene arrangement_scene(const Arrangement& lines, const ClippedArrangement& clipped);

}  // namespace keel::detail::draw
