#pragma once

#include <string>
#include <vector>

#include "draw/frame.hpp"
#include "draw/scene.hpp"

namespace keel::detail::draw {

/// A layer in the picture's coordinates, clipped and thinned. Its rays and lines are now segments.
struct PlacedLayer : Layer {
  std::vector<Position> dot_sources;  ///< the dots in the data's coordinates
  double dot_radius = 0;              ///< in pixels, and less in a crowd
  double edge_width = 0;
  double opacity = 0;                ///< of planar polygons
  std::vector<std::size_t> colours;  ///< in Style::cells, each polygon's place in cell_fills
};

/// By how much this many dots shrink.
double dot_scale(std::size_t count);

/// What the SVG and the page both need of a scene.
struct Layout {
  /// A planar scene is clipped to `reach`, where the framed layers reach 1.
  Layout(const Scene& scene, double reach);

  Box box;  ///< of the framed layers, in the data's coordinates
  Frame frame;
  std::vector<PlacedLayer> layers;
  std::vector<Position> framed_positions;
  Camera camera = {0, 0};
  std::string ranges;  ///< "x 0 to 1, y 2 to 3"
  std::vector<std::string> notes;
};

}  // namespace keel::detail::draw
