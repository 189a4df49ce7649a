#include <algorithm>
#include <array>

#include "keel/delaunay/result.hpp"
#include "keel/polygon/triangulate.hpp"

// Fisk's proof of the art gallery theorem (1978). Colour one triangle's corners with three colours;
// each neighbour's third corner then has just one choice. Every triangle has a corner of each
// colour, and the rarest is on at most a third of the vertices.
//
// Around a hole the colours need not agree. Following a spanning tree of the triangles cuts the
// polygon open there, and a vertex on the cut may take a colour on each side (O'Rourke, 1987).

namespace keel {

namespace {

/// A triangle's corners by colour.
using ColouredCorners = std::array<Index, 3>;

/// Colours the triangles that are joined to the first by their sides. Returns each colour's points.
std::array<std::vector<Index>, 3> three_colour(const IndexTable& triangles,
                                               const IndexTable& neighbours, Index first,
                                               std::vector<bool>& coloured) {
  const ColouredCorners seed = {triangles[first][0], triangles[first][1], triangles[first][2]};
  std::array<std::vector<Index>, 3> points = {{{seed[0]}, {seed[1]}, {seed[2]}}};
  coloured[first] = true;
  for (std::vector<std::pair<Index, ColouredCorners>> open = {{first, seed}}; !open.empty();) {
    const auto [triangle, corners] = open.back();
    open.pop_back();
    for (std::size_t slot = 0; slot < 3; ++slot) {
      const Index next = neighbours[triangle][slot];
      if (next == no_simplex || coloured[next]) continue;
      coloured[next] = true;
      const auto back = std::ranges::find(neighbours[next], triangle) - neighbours[next].begin();
      const auto colour = static_cast<std::size_t>(
          std::ranges::find(corners, triangles[triangle][slot]) - corners.begin());
      ColouredCorners beyond = corners;
      beyond[colour] = triangles[next][static_cast<std::size_t>(back)];
      points[colour].push_back(beyond[colour]);
      open.emplace_back(next, beyond);
    }
  }
  return points;
}

void sort_distinct_points(std::vector<Index>& points) {
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
}

}  // namespace

std::vector<Index> art_gallery_guards(const PolygonTriangulation& triangulation) {
  const IndexTable neighbours = triangulation.neighbours();
  std::vector<bool> coloured(neighbours.size());
  std::vector<Index> guards;
  for (Index first = 0; first < neighbours.size(); ++first) {
    if (coloured[first]) continue;
    auto points = three_colour(triangulation.triangles(), neighbours, first, coloured);
    for (std::vector<Index>& of_colour : points) sort_distinct_points(of_colour);
    const auto& rarest = *std::ranges::min_element(
        points, [](const auto& a, const auto& b) { return a.size() < b.size(); });
    guards.insert(guards.end(), rarest.begin(), rarest.end());
  }
  sort_distinct_points(guards);
  return guards;
}

}  // namespace keel
