#include "draw/location_scene.hpp"

#include <algorithm>

#include "draw/polygon_scene.hpp"
#include "draw/positions.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"

namespace keel::detail::draw {
namespace {

/// The queries are the last of `at`.
void add_located_points(Scene& scene, std::span<const Position> at,
                        std::span<const Location> locations) {
  struct Group {
    Location location;
    Style style;
    std::string name;
  };
  scene.summary = counted(locations.size(), "point");
  for (const auto& [location, style, name] : {Group{Location::inside, Style::fresh, "inside"},
                                              {Location::outside, Style::input, "outside"},
                                              {Location::boundary, Style::highlight, "boundary"}}) {
    std::vector<Index> chosen;
    for (Index i = 0; i < locations.size(); ++i) {
      if (locations[i] == location) chosen.push_back(i);
    }
    if (chosen.empty()) continue;
    const std::string where = location == Location::boundary ? "on the boundary" : name;
    scene.summary += ", " + counted(chosen.size(), where, where);
    scene.add(style, name).add_points(at.last(locations.size()), chosen);
  }
}

}  // namespace

Scene location_scene(const keel::Polygon& polygon, std::span<const ExactPoint> queries,
                     std::span<const Location> locations) {
  const StandardFloatState standard;
  Scene scene = {.title = "Points in a polygon"};
  std::vector<ExactPoint> all(polygon.points().begin(), polygon.points().end());
  all.insert(all.end(), queries.begin(), queries.end());
  const std::vector<Position> at = resolved_positions(all, scene);
  add_polygon(scene.add(Style::result, "polygon"), polygon, at);
  add_located_points(scene, at, locations);
  return scene;
}

template <WideCoordinate T>
Scene location_scene(PointView<T> points, const IndexTable& faces, PointView<T> queries,
                     std::span<const Location> locations) {
  const StandardFloatState standard;
  Scene scene = {.dimension = 3, .title = "Points in a polyhedron"};
  OwnedPoints<T> all(3);
  for (const PointView<T> part : {points, queries}) {
    for (std::size_t i = 0; i < part.size(); ++i) all.push_back(part[i]);
  }
  const std::vector<Position> at = resolved_positions(all.view(), scene);
  IndexTable sides;
  for (const std::span<const Index> face : faces) {
    for (std::size_t i = 0; i < face.size(); ++i) {
      sides.push_back(std::array{face[i], face[(i + 1) % face.size()]});
    }
  }
  scene.add(Style::muted, "mesh").add_edges(at, sides);
  add_located_points(scene, at, locations);
  return scene;
}

template Scene location_scene(PointView<double>, const IndexTable&, PointView<double>,
                              std::span<const Location>);
template Scene location_scene(PointView<Rational>, const IndexTable&, PointView<Rational>,
                              std::span<const Location>);

}  // namespace keel::detail::draw
