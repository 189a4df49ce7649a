#include "draw/triangulation_scene.hpp"

#include "draw/positions.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"

namespace keel::detail::draw {
namespace {

std::string simplices_text(int dimension, std::size_t count) {
  if (dimension == 0) return "1 vertex";
  if (dimension == 1) return counted(count, "edge") + " on a line";
  return dimension == 2 ? counted(count, "triangle") : counted(count, "tetrahedron", "tetrahedra");
}

}  // namespace

template <WideCoordinate T>
Scene triangulation_scene(const Triangulation<T>& triangulation) {
  const StandardFloatState standard;
  const std::vector<IndexPair>& constrained = triangulation.constrained_edges();
  Scene scene = {.dimension = triangulation.ambient_dimension() == 3 ? 3U : 2U,
                 .title = triangulation.is_delaunay() ? "Delaunay triangulation"
                          : constrained.empty()       ? "Triangulation"
                                                      : "Constrained Delaunay triangulation",
                 .summary = "No points"};
  const std::vector<Position> at = resolved_positions(triangulation.points(), scene);
  if (at.empty()) return scene;
  scene.summary = counted(at.size(), "point") + ", " +
                  simplices_text(triangulation.dimension(), triangulation.simplices().size());
  const auto add_edges = [&](Style style, const char* name, const std::vector<IndexPair>& edges) {
    if (edges.empty()) return;
    Layer& layer = scene.add(style, name);
    for (const auto& [from, to] : edges) layer.segments.push_back({at[from], at[to]});
  };
  add_edges(Style::result, "edges", triangulation.edges());
  add_edges(Style::highlight, "constrained edges", constrained);
  std::vector<Index> vertices;
  for (Index i = 0; i < at.size(); ++i) {
    if (triangulation.representatives()[i] == i) vertices.push_back(i);
  }
  scene.add(Style::input, "points").add_points(at, vertices);
  return scene;
}

template Scene triangulation_scene(const Triangulation<double>&);
template Scene triangulation_scene(const Triangulation<Rational>&);

}  // namespace keel::detail::draw
