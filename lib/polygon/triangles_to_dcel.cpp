#include "keel/dcel.hpp"
#include "keel/delaunay/result.hpp"
#include "keel/polygon/to_dcel.hpp"
#include "polygon/point_lookup.hpp"

// Only a sweep can tell which hole an island lies in, so the subdivision is made from the plane
// graph, and its faces are then renumbered.

namespace keel {

using namespace detail;

namespace {

std::vector<ExactPoint> sorted_corner_points(const PolygonTriangulation& triangulation) {
  std::vector<bool> seen(triangulation.points().size());
  std::vector<ExactPoint> points;
  for (const auto row : triangulation.triangles()) {
    for (const Index corner : row) {
      if (!seen[corner]) points.push_back(triangulation.points()[corner]);
      seen[corner] = true;
    }
  }
  std::ranges::sort(points, precedes_exactly);
  return points;
}

/// `triangle_at` is the triangle on the left of each half-edge, or no_simplex.
void number_triangles_first(DcelArrays& dcel, std::span<const Index> triangle_at, Index count) {
  std::vector<Index> number(dcel.outer.size(), no_simplex);
  for (std::size_t h = 0; h < triangle_at.size(); ++h) number[dcel.face[h]] = triangle_at[h];
  std::vector<Index> outer(number.size());
  for (std::size_t face = number.size(); face-- > 0;) {  // so that the unbounded face is last
    if (number[face] == no_simplex) number[face] = count++;
    outer[number[face]] = dcel.outer[face];
  }
  dcel.outer = std::move(outer);
  for (Index& face : dcel.face) face = number[face];
  for (DcelArrays::Inside& hole : dcel.holes) hole.face = number[hole.face];
}

}  // namespace

Dcel to_dcel(const PolygonTriangulation& triangulation) {
  const std::vector<ExactPoint> corners = sorted_corner_points(triangulation);
  PlaneGraph graph;
  std::vector<Index> place;  // in the graph, for each point that is kept
  for (const ExactPoint& point : triangulation.points()) {
    place.push_back(static_cast<Index>(graph.points.size()));
    if (place_among(corners, point) != no_index) graph.points.push_back(point);
  }
  const IndexTable neighbours = triangulation.neighbours();
  std::vector<Index> triangle_at;
  for (Index t = 0; t < neighbours.size(); ++t) {
    const auto row = triangulation.triangles()[t];
    for (std::size_t i = 0; i < 3; ++i) {
      if (neighbours[t][i] < t) continue;
      graph.segments.push_back({place[row[(i + 1) % 3]], place[row[(i + 2) % 3]]});
      triangle_at.insert(triangle_at.end(), {t, neighbours[t][i]});
    }
  }
  DcelArrays dcel = arrays_of(make_dcel(graph));
  number_triangles_first(dcel, triangle_at, static_cast<Index>(neighbours.size()));
  return Dcel(std::move(dcel));
}

}  // namespace keel
