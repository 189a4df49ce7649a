// Point location, search structures and arrangements.

#include <array>
#include <keel/arrangement.hpp>
#include <keel/locate.hpp>
#include <keel/search.hpp>
#include <vector>

#include "../check.hpp"

namespace {

using Point = std::array<double, 2>;
using Points = std::vector<Point>;
using Triples = std::vector<std::array<double, 3>>;
using Indices = std::vector<keel::Index>;
using Counts = std::vector<std::size_t>;
using keel::ExactPoint;

const Points triangle = {{0, 0}, {4, 0}, {0, 4}};
const Points probes = {{1, 1}, {2, 0}, {9, 9}};
const std::vector answers = {keel::Location::inside, keel::Location::boundary,
                             keel::Location::outside};

void subdivisions() {
  using enum keel::DcelPart;
  const keel::Dcel dcel = keel::make_dcel(triangle, {{0, 1}, {1, 2}, {2, 0}});
  const std::vector<keel::DcelLocation> places = {{face, 1}, {edge, 0}, {face, 0}};

  const keel::SlabMap built(dcel);
  keel::SlabMap slabs(built);
  slabs = built;
  const keel::DcelLocation corner = slabs.locate({4, 0});
  CHECK(corner.part == keel::DcelPart::vertex && corner.index == 1 && slabs.size() > 0);
  CHECK(slabs.locate_each(probes) == places && slabs.locate_each(probes, {1}) == places);
  const keel::SlabMapOptions tiny = {.max_size = 1};
  CHECK(throws<keel::LimitExceeded>([&] { keel::SlabMap(dcel, tiny).size(); }));

  const keel::TrapezoidalMap seeded(dcel, keel::TrapezoidalMapOptions{.seed = 7});
  keel::TrapezoidalMap map(seeded);
  map = keel::TrapezoidalMap(dcel);
  CHECK(map.locate(ExactPoint(4, 0)) == corner && map.size() > 0);
  CHECK(map.locate_each(probes) == places && map.locate_each(probes, {1}) == places);
  CHECK(map.locate_each(std::vector{ExactPoint(4, 0)})[0] == corner);
}

void shapes() {
  const keel::Polygon polygon(triangle);
  CHECK(keel::locate(polygon, probes[0]) == answers[0]);
  CHECK(keel::locate_each(polygon, probes) == answers);
  CHECK(keel::locate_each(polygon, probes, {1}) == answers);

  const keel::PreparedPolygonOptions options = {keel::FillRule::even_odd, 7};
  CHECK(options.fill == keel::FillRule::even_odd && options.seed == 7);
  const keel::PreparedPolygon seeded(polygon, options);
  keel::PreparedPolygon prepared(seeded);
  prepared = keel::PreparedPolygon(polygon);
  CHECK(prepared.locate({0.5, 1}) == answers[0] && prepared.locate_each(probes) == answers);
  CHECK(prepared.locate_each(probes, {1}) == answers);

  const keel::PreparedPolyhedron built(Triples{{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}},
                                       {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}});
  keel::PreparedPolyhedron solid(built);
  solid = built;
  const Triples spatial = {{1, 1, 1}, {1, 1, 0}, {9, 9, 9}};
  CHECK(solid.locate(spatial[0]) == answers[0] && solid.locate({1, 1, 0}) == answers[1]);
  CHECK(solid.locate({9.5, 9, 9}) == answers[2] && solid.locate_each(spatial) == answers);
  CHECK(solid.locate_each(spatial, {1}) == answers);
}

void boxes() {
  const keel::SearchOptions alone = {.threads = 1};
  const std::vector<std::array<double, 4>> rows = {{0, 0, 4, 1}};
  const keel::RangeSearch<double> structures[] = {
      keel::kd_tree(triangle),    keel::kd_tree(triangle, alone),
      keel::quadtree(triangle),   keel::quadtree(triangle, alone),
      keel::range_tree(triangle), keel::range_tree(triangle, alone)};
  keel::RangeSearch<double> search(structures[0]);
  for (const keel::RangeSearch<double>& structure : structures) {
    search = structure;
    CHECK(search.point_count() == 3 && search.ambient_dimension() == 2);
    CHECK(search.count({0, 0}, {4, 1}) == 2 && search.report({0, 0}, {4, 1}) == Indices{0, 1});
    CHECK(search.count_each(rows) == Counts{2} && search.count_each(rows, alone) == Counts{2});
    CHECK(search.report_each(rows) == keel::IndexTable{{0, 1}});
    CHECK(search.report_each(rows, alone) == keel::IndexTable{{0, 1}});
  }
}

void distances() {
  const keel::KdTree<double> built = keel::kd_tree(triangle);
  keel::KdTree<double> tree(built);
  tree = built;
  CHECK(tree.nearest({3, 0}) == 1 && tree.k_nearest({3, 0}, 2) == Indices{1, 0});
  CHECK(tree.count_in_ball({3, 0}, 3) == 2 && tree.report_in_ball({3, 0}, 1.5) == Indices{1});

  const Points query = {{3, 0}};
  CHECK(tree.nearest_each(query) == Indices{1} && tree.nearest_each(query, {1}) == Indices{1});
  CHECK(tree.k_nearest_each(query, 2) == keel::IndexTable{{1, 0}});
  CHECK(tree.k_nearest_each(query, 2, {1}) == keel::IndexTable{{1, 0}});
  CHECK(tree.count_in_ball_each(query, 3) == Counts{2});
  CHECK(tree.count_in_ball_each(query, 3, {1}) == Counts{2});
  CHECK(tree.report_in_ball_each(query, 3) == keel::IndexTable{{0, 1}});
  CHECK(tree.report_in_ball_each(query, 3, {1}) == keel::IndexTable{{0, 1}});
}

void arrangements() {
  const Triples axes = {{1, 0, 0}, {0, 1, 0}, {2, 0, 0}};
  const keel::Arrangement built = keel::arrangement(axes);
  keel::Arrangement cross(built);
  cross = built;
  CHECK(cross.dcel().face_count() == 4 && keel::Arrangement(cross).dcel().edge_count() == 4);
  CHECK(cross.representatives() == Indices{0, 1, 0});
  CHECK(keel::Arrangement(cross).representatives() == Indices{0, 1, 0});
  CHECK(cross.line_of(0) < 2 && cross.line(1)[0].rounded()[1] == 0);
  constexpr keel::ArrangementOptions tiny = {.max_edges = 3};
  CHECK(throws<keel::LimitExceeded>([&] { keel::arrangement(axes, tiny); }));

  const keel::ClippedArrangement cut = keel::clip(cross, Point{-1, -1}, Point{1, 1});
  CHECK(cut.vertices.size() == 9 && cut.edges.size() == 4 && cut.faces.size() == 4);
  CHECK(keel::clip(cross, ExactPoint(-1, -1), ExactPoint(1, 1)).faces == cut.faces);

  CHECK(keel::dual_line({2, 3}) == std::array<double, 3>{2, 1, 3});
  CHECK(keel::dual_point({4, 2, 6}) == ExactPoint(2, 3));
  CHECK(keel::dual_lines(triangle)[1] == std::array<double, 3>{4, 1, 0});
  CHECK(!keel::collinear_triple(triangle));
  CHECK(keel::collinear_triple(Points{{0, 0}, {1, 1}, {5, 0}, {2, 2}}, {99}) ==
        std::array<keel::Index, 3>{0, 1, 3});
}

}  // namespace

int main() {
  subdivisions();
  shapes();
  boxes();
  distances();
  arrangements();
}
