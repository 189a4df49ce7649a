#pragma once

// Keeps a picture small enough to open, whatever the size of its scene.

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "draw/scene.hpp"

namespace keel::detail::draw {

// The most that one layer shows.
inline constexpr std::size_t most_dots = 5000;
inline constexpr std::size_t most_labels = 500;
inline constexpr std::size_t most_segments = 20000;
inline constexpr std::size_t most_corners = 40000;

/// At most `most` of the indices below `count`, ascending: a random one from each equal run. The
/// choice is the same every time.
std::vector<Index> even_sample(std::size_t count, std::size_t most);

/// At most `most` of the candidates, one for each cell of a grid, so that no outlier is lost.
std::vector<Index> spread_sample(std::span<const Position> at, std::span<const Index> candidates,
                                 std::size_t most);

/// "Thinned: 5,000 of 80,000 points are drawn."
std::string thinning_note(std::size_t kept, std::size_t count, const std::string& what);

/// Thins the segments and polygons of a placed and clipped layer, and adds notes that say how.
void thin_outlines(Layer& layer, std::vector<std::string>& notes);

}  // namespace keel::detail::draw
