#include "draw/polygon_triangulation_scene.hpp"

#include "draw/polygon_scene.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel::detail::draw {

Scene triangulation_scene(const PolygonTriangulation& triangulation,
                          std::span<const Index> guards) {
  const StandardFloatState standard;
  const IndexTable& triangles = triangulation.triangles();
  Scene scene = {.title = "Triangulation of a polygon",
                 .summary = counted(triangles.size(), "triangle")};
  if (triangles.empty()) return scene;
  if (!guards.empty()) scene.summary += ", " + counted(guards.size(), "guard");
  const std::vector<Position> at = resolved_positions(triangulation.points(), scene);
  scene.add(Style::result, "triangles").add_polygons(at, triangles);

  Layer& boundary = scene.add(Style::input, "boundary");
  const IndexTable neighbours = triangulation.neighbours();
  std::vector<bool> is_corner(at.size());
  for (Index t = 0; t < triangles.size(); ++t) {
    const auto row = triangles[t];
    for (std::size_t i = 0; i < 3; ++i) {
      is_corner[row[i]] = true;
      if (neighbours[t][i] != no_simplex) continue;
      boundary.segments.push_back({at[row[(i + 1) % 3]], at[row[(i + 2) % 3]]});
    }
  }

  for (const Index guard : guards) is_corner[guard] = false;
  std::vector<Index> listed;
  std::vector<Index> added;
  for (Index i = 0; i < at.size(); ++i) {
    const bool is_listed = i < at.size() - triangulation.added_points().size();
    if (is_corner[i]) (is_listed ? listed : added).push_back(i);
  }
  boundary.add_points(at, listed);
  if (!added.empty()) scene.add(Style::secondary, "crossings").add_points(at, added);
  if (!guards.empty()) scene.add(Style::highlight, "guards").add_points(at, guards);
  return scene;
}

}  // namespace keel::detail::draw
