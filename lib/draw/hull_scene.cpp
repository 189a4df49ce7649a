#include "draw/hull_scene.hpp"

#include <algorithm>

#include "draw/positions.hpp"
#include "draw/text.hpp"
#include "draw/thin.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/hull.hpp"
#include "keel/hull/mass.hpp"
#include "keel/rational.hpp"

namespace keel::detail::draw {
namespace {

// A solid with more vertices is drawn as the hull of some, which stays closed and convex.
constexpr std::size_t most_solid_vertices = 2500;
// More vertices than this would hide the edges.
constexpr std::size_t most_marked_vertices = 400;

std::string summary_of(std::size_t points, int dimension, std::size_t vertices, std::size_t facets,
                       bool spatial) {
  const std::string start = counted(points, "point");
  const std::string corners = counted(vertices, "vertex", "vertices");
  switch (dimension) {
    case -1:
      return "No points, so the hull is empty";
    case 0:
      return start + (points > 1 ? ", all equal" : "") + ": the hull is a point";
    case 1:
      return start + " on a line: the hull is a segment";
    case 2:
      return start + (spatial ? " in a plane: the hull is a polygon with " : ", ") + corners;
    default:
      return start + ", " + corners + ", " + counted(facets, "facet");
  }
}

template <WideCoordinate T>
void add_solid(Scene& scene, PointView<T> points, const Hull<T>& hull,
               std::span<const Position> at) {
  Layer& faces = scene.add(Style::result, "hull");
  if (hull.vertices().size() > most_solid_vertices) {
    const std::vector<Index> kept = spread_sample(at, hull.vertices(), most_solid_vertices);
    const Hull<T> coarse = convex_hull(OwnedPoints<T>(points, kept).view());
    if (coarse.dimension() == 3) {
      std::vector<Position> kept_at;
      kept_at.reserve(kept.size());
      for (const Index i : kept) kept_at.push_back(at[i]);
      faces.add_polygons(kept_at, coarse.facets());
      scene.notes.push_back("Thinned: the solid is the hull of " + grouped(kept.size()) +
                            " of the " + grouped(hull.vertices().size()) + " vertices.");
      return;
    }
  }
  faces.add_polygons(at, hull.facets());
}

/// In space a polygon is seen from both sides, so it is two faces.
void add_polygon(Scene& scene, std::vector<Index> corners, std::span<const Position> at) {
  IndexTable sides;
  sides.push_back(corners);
  std::ranges::reverse(corners);
  if (scene.dimension == 3) sides.push_back(corners);
  scene.add(Style::result, "hull").add_polygons(at, sides);
}

}  // namespace

template <WideCoordinate T>
Scene hull_scene(PointView<T> points, const Hull<T>& hull, bool with_centroid) {
  const StandardFloatState standard;
  Scene scene = {.dimension = points.dimension() == 3 ? 3U : 2U, .title = "Convex hull"};
  const std::vector<Position> at = resolved_positions(points, scene);
  const std::vector<Index>& vertices = hull.vertices();
  scene.summary = summary_of(points.size(), hull.dimension(), vertices.size(), hull.facets().size(),
                             scene.dimension == 3);
  if (points.empty()) return scene;

  if (hull.dimension() == 3) add_solid(scene, points, hull, at);
  if (hull.dimension() == 2) add_polygon(scene, vertices, at);
  if (hull.dimension() == 1) {
    scene.add(Style::result, "hull").segments.push_back({at[vertices[0]], at[vertices[1]]});
  }
  if (vertices.size() < points.size()) {
    std::vector<bool> is_vertex(points.size());
    for (const Index vertex : vertices) is_vertex[vertex] = true;
    std::vector<Index> others = all_indices(points.size());
    std::erase_if(others, [&](Index i) { return is_vertex[i]; });
    scene.add(Style::input, "other points").add_points(at, others);
  }
  if (vertices.size() <= most_marked_vertices) {
    scene.add(Style::result, "vertices").add_points(at, vertices);
  }
  if (with_centroid) {
    // The picture may have moved and scaled the points, so it finds the centroid of what it shows.
    std::vector<Position> corners;
    corners.reserve(vertices.size());
    for (const Index vertex : vertices) corners.push_back(at[vertex]);
    const std::vector<double> centre = mass_properties(convex_hull(corners)).centroid;
    scene.add(Style::highlight, "centroid").dots.push_back({{centre[0], centre[1], centre[2]}});
  }
  return scene;
}

template <WideCoordinate T>
Scene hull_scene(const StreamedHull<T>& hull) {
  Scene scene = hull_scene(hull.points(), hull.shape());
  scene.summary = summary_of(hull.point_count(), hull.dimension(), hull.positions().size(),
                             hull.shape().facets().size(), scene.dimension == 3);
  if (hull.point_count() > hull.positions().size()) {
    scene.notes.emplace_back("Streamed: the points that are not vertices are left out.");
  }
  return scene;
}

template Scene hull_scene(const StreamedHull<double>&);
template Scene hull_scene(const StreamedHull<Rational>&);
template Scene hull_scene(PointView<double>, const Hull<double>&, bool);
template Scene hull_scene(PointView<Rational>, const Hull<Rational>&, bool);

}  // namespace keel::detail::draw
