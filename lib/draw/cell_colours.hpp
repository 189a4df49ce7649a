#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "draw/scene.hpp"

namespace keel::detail::draw {

/// For each cell, a position in cell_fills. Cells that share an edge get different ones, provided
/// that no cells overlap.
std::vector<std::size_t> cell_colours(std::span<const Polygon> cells);

}  // namespace keel::detail::draw
