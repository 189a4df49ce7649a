#include "draw/arrangement_scene.hpp"

#include "draw/polygon_scene.hpp"
#include "draw/text.hpp"

namespace keel::detail::draw {

Scene arrangement_scene(const Arrangement& lines, const ClippedArrangement& clipped) {
  const Dcel& dcel = lines.dcel();
  Scene scene = {.title = "Arrangement"};
  scene.summary = counted(lines.representatives().size(), "line") + ", " +
                  counted(dcel.vertex_count(), "vertex", "vertices") + ", " +
                  counted(dcel.edge_count(), "edge") + ", " + counted(dcel.face_count(), "face");
  const std::vector<Position> at = resolved_positions(clipped.vertices, scene);
  IndexTable faces;
  for (const auto ring : clipped.faces) {
    if (!ring.empty()) faces.push_back(ring);
  }
  scene.add(Style::cells, "faces").add_polygons(at, faces);

  Layer edges = {.style = Style::input, .name = "lines"};
  Layer vertices = {.style = Style::result, .name = "vertices"};
  std::vector<Index> degree(at.size());
  for (const auto ends : clipped.edges) {
    if (!ends.empty()) edges.segments.push_back({at[ends[0]], at[ends[1]]});
    for (const Index end : ends) {
      if (++degree[end] == 2) vertices.dots.push_back({at[end]});  // not just cut by the box
    }
  }
  if (vertices.dots.size() < dcel.vertex_count()) {
    scene.notes.push_back("In view are " + grouped(vertices.dots.size()) + " of the " +
                          counted(dcel.vertex_count(), "vertex", "vertices") +
                          "; --box sets the view.");
  }
  if (!edges.segments.empty()) scene.layers.push_back(std::move(edges));
  if (!vertices.dots.empty()) scene.layers.push_back(std::move(vertices));
  return scene;
}

}  // namespace keel::detail::draw
