#include "draw/convex_scenes.hpp"

#include <numbers>
#include <sstream>

#include "convex/floating/vertex_graph.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail::draw {
namespace {

using floating::operator+;
using floating::operator-;
using floating::operator*;

std::string few_digits(double value) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(4);
  text << value;
  return text.str();
}

Position position_from(std::span<const double> coordinates) {
  Position position = {};
  std::ranges::copy(coordinates, position.begin());
  return position;
}

Scene titled(std::size_t dimension, std::string title, std::string summary) {
  if (dimension > 0) require_drawable(dimension);
  return {.dimension = dimension == 3 ? 3U : 2U,
          .title = std::move(title),
          .summary = std::move(summary)};
}

/// A polytope, whose vertices run round it if it is a polygon.
void add_polytope(Layer& layer, PointView<double> vertices, int dimension,
                  const IndexTable& facets) {
  const std::vector<Position> at = positions_of(vertices);
  if (dimension == 0) layer.dots.push_back({at[0]});
  if (dimension == 1) layer.segments.push_back({at[0], at[1]});
  if (dimension == 3) layer.add_polygons(at, facets);
  if (dimension != 2) return;
  layer.polygons.push_back({at});
  if (vertices.dimension() == 3) layer.polygons.push_back({Ring(at.rbegin(), at.rend())});
}

void add_whole_hull(Layer& layer, const Hull<double>& given) {
  const Hull<double> hull = floating::self_indexed(given);
  add_polytope(layer, hull.vertex_points(), hull.dimension(), hull.facets());
}

/// Only the edges, so that what lies inside shows.
void add_wireframe(Layer& layer, const Hull<double>& given) {
  const Hull<double> hull = floating::self_indexed(given);
  if (hull.dimension() < 2) return add_whole_hull(layer, hull);
  const std::vector<Position> at = positions_of(hull.vertex_points());
  for (const auto facet : hull.facets()) {
    Index from = facet.back();
    for (const Index to : facet) {
      if (from < to) layer.segments.push_back({at[from], at[to]});
      from = to;
    }
  }
}

void add_circle(Layer& layer, const Position& centre, const Position& u, const Position& v) {
  constexpr int sides = 96;
  const auto at = [&](int i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    return centre + std::cos(angle) * u + std::sin(angle) * v;
  };
  for (int i = 0; i < sides; ++i) layer.segments.push_back({at(i), at(i + 1)});
}

Scene bounded_hull(const Hull<double>& hull, std::string title, std::string summary) {
  Scene scene = titled(hull.ambient_dimension(), std::move(title), std::move(summary));
  add_whole_hull(scene.add(Style::result, "hull"), hull);
  return scene;
}

}  // namespace

Scene simplified_scene(PointView<double> points, const SimplifiedHull& simplified) {
  Scene scene = titled(points.dimension(), "Simplified hull",
                       counted(simplified.points().size(), "vertex", "vertices") + ", " +
                           counted(simplified.facets.size(), "facet") + ", error " +
                           few_digits(simplified.error));
  add_polytope(scene.add(Style::result, "simplified hull"), simplified.points(),
               simplified.dimension, simplified.facets);
  scene.add(Style::input, "points").add_points(positions_of(points));
  return scene;
}

Scene bounds_scene(const Hull<double>& hull, const BoundingBall& ball) {
  Scene scene = bounded_hull(hull, "Smallest ball", "Radius " + few_digits(ball.radius));
  Layer& outline = scene.add(Style::secondary, "ball");
  const double r = ball.radius;
  const std::array<Position, 3> axes = {{{r, 0, 0}, {0, r, 0}, {0, 0, r}}};
  for (std::size_t i = 0; i < (scene.dimension == 3 ? 3U : 1U); ++i) {
    add_circle(outline, position_from(ball.centre), axes[i], axes[(i + 1) % 3]);
  }
  return scene;
}

Scene bounds_scene(const Hull<double>& hull, const BoundingBox& box) {
  Scene scene =
      bounded_hull(hull, "Smallest box",
                   (box.centre.size() == 2 ? "Area " : "Volume ") + few_digits(box.volume));
  const auto corner = [&](unsigned sides) {
    Position at = position_from(box.centre);
    for (std::size_t i = 0; i < box.axes.size(); ++i) {
      at = at + ((sides >> i & 1U) != 0 ? 1 : -1) * box.half_sizes[i] * position_from(box.axes[i]);
    }
    return at;
  };
  Layer& edges = scene.add(Style::secondary, "box");
  for (unsigned sides = 0; sides < 1U << box.axes.size(); ++sides) {
    for (unsigned bit = 1; bit <= sides; bit *= 2) {
      if ((sides & bit) != 0) edges.segments.push_back({corner(sides ^ bit), corner(sides)});
    }
  }
  return scene;
}

Scene bounds_scene(const Hull<double>& hull, const BoundingSlab& slab) {
  Scene scene = bounded_hull(hull, "Narrowest slab", "Width " + few_digits(slab.width));
  const BoundingBall ball = smallest_ball(hull.vertex_points());
  const Position normal = position_from(slab.normal);
  const Position centre = position_from(ball.centre);
  const Position u = ball.radius * (scene.dimension == 2 ? Position{-normal[1], normal[0], 0}
                                                         : floating::perpendicular(normal));
  Layer& sides = scene.add(Style::secondary, "slab");
  for (const double height : {slab.low, slab.high}) {
    const Position foot = centre + (height - floating::dot(normal, centre)) * normal;
    if (scene.dimension == 2) sides.segments.push_back({foot - u, foot + u});
    if (scene.dimension == 3) add_circle(sides, foot, u, floating::cross(normal, u));
  }
  return scene;
}

Scene contact_scene(const Hull<double>& a, const Hull<double>& b, const Contact& contact) {
  Scene scene = titled(a.ambient_dimension(), "Two hulls",
                       contact.meet ? "Penetration " + few_digits(contact.penetration)
                                    : "Distance " + few_digits(contact.distance));
  const auto add = contact.meet && scene.dimension == 3 ? add_wireframe : add_whole_hull;
  add(scene.add(Style::result, "first"), a);
  add(scene.add(Style::secondary, "second"), b);
  Layer& step = scene.add(Style::highlight, contact.meet ? "deepest points" : "nearest points");
  step.segments.push_back({contact.on_a, contact.on_b});
  step.dots = {{contact.on_a}, {contact.on_b}};
  return scene;
}

Scene minkowski_scene(const Hull<double>& a, const Hull<double>& b, const MinkowskiSum& sum) {
  Scene scene = titled(std::max(a.ambient_dimension(), b.ambient_dimension()), "Minkowski sum",
                       counted(sum.hull.vertices().size(), "vertex", "vertices"));
  add_whole_hull(scene.add(Style::result, "sum"), sum.hull);
  add_wireframe(scene.add(Style::input, "first"), a);
  add_wireframe(scene.add(Style::secondary, "second"), b);
  return scene;
}

}  // namespace keel::detail::draw
