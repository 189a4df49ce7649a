// Triangulations of points, Voronoi diagrams, proximity and subdivisions.

#include <algorithm>
#include <array>
#include <iterator>
#include <keel/delaunay.hpp>
#include <keel/proximity.hpp>
#include <keel/voronoi.hpp>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "../check.hpp"

namespace {

using Point = std::array<double, 2>;
using Points = std::vector<Point>;
using Indices = std::vector<keel::Index>;
using Pairs = std::vector<keel::IndexPair>;
using Triangulation = keel::Triangulation<double>;
using keel::ExactPoint;

/// A rhombus, whose short diagonal is the Delaunay one.
const Points points = {{-4, 0}, {4, 0}, {0, 3}, {0, -3}};
const Pairs edges = {{0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};
const Pairs long_diagonal = {{0, 1}};

void results() {
  Triangulation mesh;
  CHECK(mesh.dimension() == -1);
  mesh = keel::delaunay(points);
  CHECK(mesh.dimension() == 2 && mesh.ambient_dimension() == 2 && mesh.point_count() == 4);
  CHECK(mesh.points()[1][0] == 4 && mesh.is_delaunay());
  CHECK(mesh.representatives() == Indices{0, 1, 2, 3});
  CHECK(Triangulation(mesh).representatives() == mesh.representatives());
  CHECK(mesh.simplices().size() == 2 && Triangulation(mesh).simplices() == mesh.simplices());
  CHECK(std::ranges::count(mesh.neighbours()[0], keel::no_simplex) == 2);
  CHECK(Triangulation(mesh).neighbours() == mesh.neighbours());
  CHECK(mesh.edges() == edges && Triangulation(mesh).edges() == edges);
  const keel::SimplexLocation place = *mesh.locate({0, 1});
  CHECK(place.simplex < 2 && place.face == Indices{2, 3});
  CHECK(mesh.interpolate(std::array{8.0, 0.0, 0.0, 0.0}, {-1, 0}) == 2);

  CHECK(keel::validate_delaunay(points, mesh));
  const keel::IndexTable thin = {{0, 1, 2}, {0, 3, 1}};
  keel::DelaunayClaim claim = {thin, std::nullopt, long_diagonal, true};
  CHECK(claim.simplices == thin && !claim.neighbours && claim.empty_spheres);
  CHECK(keel::validate_delaunay(points, claim));
  claim.segments.clear();
  CHECK(!keel::validate_delaunay(points, claim));
  CHECK(keel::flip_to_delaunay(points, thin).edges() == edges);
  CHECK(keel::flip_to_delaunay(points, thin, {2}).edges() == edges);
}

void algorithms() {
  using enum keel::DelaunayAlgorithm;
  const std::pair<keel::DelaunayAlgorithm, std::string_view> names[] = {
      {automatic, "auto"},
      {flip, "flip"},
      {lawson, "lawson"},
      {bowyer_watson, "bowyer-watson"},
      {divide_and_conquer, "divide-and-conquer"},
      {lifting, "lifting"},
      {fortune, "fortune"}};
  for (const auto& [algorithm, name] : names) {
    CHECK(keel::name_of(algorithm) == name && keel::delaunay_algorithm_named(name) == algorithm);
    const keel::DelaunayOptions options = {algorithm, 1, {99}};
    CHECK(options.algorithm == algorithm && options.threads == 1);
    CHECK(options.limits.max_facets == 99 && keel::delaunay(points, options).edges() == edges);
  }
  CHECK(keel::delaunay_algorithms(2).size() >= std::size(names));

  const Triangulation forced = keel::constrained_delaunay(points, long_diagonal);
  CHECK(forced.constrained_edges() == long_diagonal && forced.segments_along(1, 0) == 1);
  CHECK(keel::constrained_delaunay(points, long_diagonal, {flip}).constrained_edges().size() == 1);
  CHECK(keel::sweep_triangulation(points).edges() == edges);
  CHECK(!keel::sweep_triangulation(points, {2}).is_delaunay());

  keel::IncrementalDelaunay<double> growing(2);
  CHECK(growing.insert({-4, 0}) == 0);
  growing.insert(Points(points.begin() + 1, points.end()));
  const keel::IncrementalDelaunay<double> resumed(growing.triangulation());
  keel::IncrementalDelaunay<double> copy(resumed);
  copy = resumed;
  CHECK(copy.ambient_dimension() == 2 && copy.point_count() == 4);
  CHECK(copy.triangulation().edges() == edges);
}

void diagrams() {
  keel::Voronoi diagram;
  CHECK(diagram.point_count() == 0);
  diagram = keel::voronoi(points);
  CHECK(diagram.point(1) == ExactPoint(4, 0) && diagram.sites() == Indices{0, 1, 2, 3});
  CHECK(keel::Voronoi(diagram).sites().size() == 4 && diagram.vertex_count() == 2);
  CHECK(diagram.vertex(0) == ExactPoint(-0.875, 0.0));
  CHECK(diagram.rounded_vertices() == Points{{-0.875, 0}, {0.875, 0}});
  CHECK(keel::voronoi(keel::delaunay(points)).edges() == diagram.edges());
  CHECK(keel::voronoi(points, {.threads = 1}).edges() == diagram.edges());

  const keel::VoronoiCell cell = diagram.cell(0);
  CHECK(cell.edges.size() == 2 && cell.vertices.size() == 1 && !cell.bounded);
  const keel::VoronoiEdge ray = diagram.edges()[cell.edges[0]];
  CHECK(ray.left == 0 && ray.right == cell.neighbours[0] && ray.right == 3);
  CHECK(ray.from == keel::Voronoi::infinity && ray.to == 0);
  CHECK(ray == keel::VoronoiEdge{0, 3, keel::Voronoi::infinity, 0});
  CHECK(near(diagram.direction(0)[0], 0.6));
  CHECK(keel::compare_distance(diagram.line(0)[0], diagram.point(0), diagram.point(3)) ==
        keel::Sign::zero);
  CHECK(diagram.nearest_site(Point{0, 1}) == 2);
  CHECK(diagram.nearest_site({0, 1}) == 2 && diagram.nearest_site(ExactPoint(3, 0)) == 1);

  const keel::ClippedVoronoi cut = keel::clip(diagram, Point{-9, -9}, Point{9, 9});
  CHECK(cut.vertices[0] == ExactPoint(-9, -9) && cut.cells.size() == 4);
  CHECK(keel::clip(diagram, ExactPoint(-9, -9), ExactPoint(9, 9)).cells == cut.cells);
  CHECK(keel::to_dcel(diagram).edge_count() == 5);
  CHECK(keel::to_dcel(keel::delaunay(points)).face_count() == 3);
}

void proximity() {
  const keel::ClosestPair closest = keel::closest_pair(points);
  CHECK(closest.pair == keel::IndexPair{0, 2} && near(closest.distance, 5));
  CHECK(closest == keel::ClosestPair{{0, 2}, closest.distance});

  const Indices nearest = {2, 2, 0, 0};
  CHECK(keel::all_nearest_neighbours(points) == nearest);
  CHECK(keel::all_nearest_neighbours(points, {.threads = 1}) == nearest);
  CHECK(keel::all_nearest_neighbours(keel::delaunay(points)) == nearest);

  const keel::SpanningTree tree = keel::emst(points);
  CHECK(tree.edges == Pairs{{0, 2}, {0, 3}, {1, 2}} && near(tree.length, 15));
  CHECK(keel::emst(points, {.threads = 1}).edges == tree.edges);
  CHECK(keel::emst(keel::delaunay(points)).edges == tree.edges);

  const keel::EmptyCircle circle = keel::largest_empty_circle(points);
  CHECK(circle.centre == ExactPoint(-0.875, 0.0) && circle.site == 0 && near(circle.radius, 3.125));
  CHECK(keel::largest_empty_circle(points, {.threads = 1}).centre == circle.centre);
  CHECK(keel::largest_empty_circle(keel::voronoi(points)).centre == circle.centre);
}

void subdivisions() {
  keel::Dcel dcel;
  CHECK(dcel.face_count() == 1);
  // A triangle round an isolated point.
  dcel = keel::make_dcel(Points{{0, 0}, {4, 0}, {0, 4}, {1, 1}}, {{0, 1}, {1, 2}, {2, 0}});
  CHECK(keel::validate_dcel(keel::Dcel(dcel)) && dcel.vertex_count() == 4);
  CHECK(dcel.edge_count() == 3 && dcel.half_edge_count() == 6 && dcel.face_count() == 2);
  CHECK(dcel.point(dcel.vertex_of(3)) == ExactPoint(1, 1) && dcel.around(3).empty());
  CHECK(dcel.face_of_isolated(3) == 1 && dcel.isolated_vertices(1)[0] == 3);
  CHECK(keel::Dcel::twin(0) == 1 && dcel.origin(0) == 0 && dcel.target(0) == 1);
  CHECK(dcel.next(0) == 2 && dcel.previous(0) == 4 && dcel.face(0) == 1);
  CHECK(dcel.line(0)[1] == ExactPoint(4, 0) && dcel.holes(0).size() == 1);
  CHECK(dcel.is_bounded(1) && !dcel.outer_boundary(1).empty());

  using Iterator = keel::Dcel::Cycle::Iterator;
  static_assert(std::same_as<Iterator::iterator_category, std::forward_iterator_tag>);
  static_assert(std::same_as<Iterator::value_type, Iterator::reference>);
  static_assert(std::is_void_v<Iterator::pointer> && std::is_signed_v<Iterator::difference_type>);
  const keel::Dcel::Cycle cycle = dcel.cycle(0);
  Iterator at;
  at = cycle.begin();
  CHECK(*at++ == 0);
  CHECK(*++at == 4);
  CHECK(++at == cycle.end());

  const keel::PlaneGraph::Ray ray = {1, ExactPoint(2, 0)};
  const keel::PlaneGraph graph = {{ExactPoint(0, 0), ExactPoint(1, 0)},
                                  {{0, 1}},
                                  {ray},
                                  {{ExactPoint(0, 1), ExactPoint(1, 1)}}};
  CHECK(ray.from == 1 && ray.through == ExactPoint(2, 0) && graph.points.size() == 2);
  CHECK(graph.segments.size() + graph.rays.size() + graph.lines.size() == 3);
  CHECK(keel::make_dcel(graph).target(2) == keel::Dcel::infinity);
}

}  // namespace

int main() {
  results();
  algorithms();
  diagrams();
  proximity();
  subdivisions();
}
