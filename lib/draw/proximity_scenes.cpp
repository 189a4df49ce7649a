#include "draw/proximity_scenes.hpp"

#include <algorithm>

#include "draw/positions.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"

namespace keel::detail::draw {
namespace {

/// The corners of the cells, and then the points.
std::vector<Position> corners_and_points(const Voronoi& diagram, const ClippedVoronoi& clipped,
                                         Scene& scene) {
  std::vector<ExactPoint> all = clipped.vertices;
  for (Index i = 0; i < diagram.point_count(); ++i) all.push_back(diagram.point(i));
  if (construction_of(all[0]) == nullptr && construction_of(all[2]) == nullptr) {
    return rounded_positions(all);
  }
  return resolved_positions(all, scene);
}

}  // namespace

Scene voronoi_scene(const Voronoi& diagram, const ClippedVoronoi& clipped) {
  const StandardFloatState standard;
  Scene scene = {.title = "Voronoi diagram"};
  scene.summary = counted(diagram.point_count(), "point") + ", " +
                  counted(diagram.sites().size(), "cell") + ", " +
                  counted(diagram.vertex_count(), "vertex", "vertices");
  if (diagram.point_count() == 0) return scene;
  const std::vector<Position> at = corners_and_points(diagram, clipped, scene);
  IndexTable cells;
  for (const Index site : diagram.sites()) {
    if (!clipped.cells[site].empty()) cells.push_back(clipped.cells[site]);
  }
  scene.add(Style::cells, "cells").add_polygons(at, cells);
  const std::span<const Position> points = std::span(at).subspan(clipped.vertices.size());
  scene.add(Style::input, "points").add_points(points, diagram.sites()).framed = false;
  return scene;
}

template <WideCoordinate T>
Scene spanning_tree_scene(PointView<T> points, const SpanningTree& tree) {
  const StandardFloatState standard;
  Scene scene = {.dimension = points.dimension() == 3 ? 3U : 2U, .title = "Minimum spanning tree"};
  scene.summary = counted(points.size(), "point") + ", " + counted(tree.edges.size(), "edge");
  const std::vector<Position> at = resolved_positions(points, scene);
  if (points.empty()) return scene;
  Layer& edges = scene.add(Style::result, "tree");
  for (const auto [a, b] : tree.edges) edges.segments.push_back({at[a], at[b]});
  scene.add(Style::input, "points").add_points(at);
  return scene;
}

template <WideCoordinate T>
Scene closest_pair_scene(PointView<T> points, const ClosestPair& closest) {
  const StandardFloatState standard;
  const IndexPair pair = closest.pair;
  Scene scene = {.dimension = points.dimension() == 3 ? 3U : 2U, .title = "Closest pair"};
  scene.summary = "Of " + counted(points.size(), "point") + ", the closest are " +
                  std::to_string(pair[0]) + " and " + std::to_string(pair[1]);
  const std::vector<Position> at = resolved_positions(points, scene);
  std::vector<Index> others;
  for (Index i = 0; i < points.size(); ++i) {
    if (i != pair[0] && i != pair[1]) others.push_back(i);
  }
  if (!others.empty()) scene.add(Style::input, "other points").add_points(at, others);
  Layer& found = scene.add(Style::highlight, "closest pair").add_points(at, pair);
  found.segments.push_back({at[pair[0]], at[pair[1]]});
  return scene;
}

template Scene spanning_tree_scene(PointView<double>, const SpanningTree&);
template Scene spanning_tree_scene(PointView<Rational>, const SpanningTree&);
template Scene closest_pair_scene(PointView<double>, const ClosestPair&);
template Scene closest_pair_scene(PointView<Rational>, const ClosestPair&);

}  // namespace keel::detail::draw
