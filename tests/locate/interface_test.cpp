// Known answers, the forms of a query, errors, and use from several threads.

#include <gtest/gtest.h>

#include <cfenv>
#include <limits>
#include <list>
#include <thread>

#include "keel/convex.hpp"
#include "keel/locate.hpp"
#include "keel/voronoi.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/location_checks.hpp"
#include "support/polygon_shapes.hpp"
#include "support/polygons.hpp"

namespace keel::test {
namespace {

using enum Location;
using Planar = std::vector<std::array<double, 2>>;
using Spatial = std::vector<std::array<double, 3>>;

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr std::int64_t beyond_doubles = (std::int64_t{1} << 60) + 1;

const IndexTable tetrahedron_faces = {{0, 1, 2}, {0, 1, 3}, {0, 2, 3}, {1, 2, 3}};

template <Coordinate T>
std::vector<std::array<T, 3>> tetrahedron_corners(const T& size) {
  return {{0, 0, 0}, {size, 0, 0}, {0, size, 0}, {0, 0, size}};
}

TEST(DcelLocation, NamesTheFaceEdgeOrVertex) {
  const Dcel dcel = make_dcel(Planar{{0, 0}, {4, 0}, {0, 4}, {1, 1}}, {{0, 1}, {1, 2}, {2, 0}});
  const Planar queries = {{2, 1}, {-1, 0}, {2, 0}, {2, 2}, {0, 3}, {0, 4}, {1, 1}, {0, 5}};
  using enum DcelPart;
  const std::vector<DcelLocation> right = {{face, 1}, {face, 0},   {edge, 0},   {edge, 1},
                                           {edge, 2}, {vertex, 2}, {vertex, 3}, {face, 0}};
  EXPECT_EQ(SlabMap(dcel).locate_each(queries), right);
  EXPECT_EQ(TrapezoidalMap(dcel).locate_each(queries), right);
  EXPECT_EQ(SlabMap(Dcel()).locate({1, 2}), DcelLocation());
  EXPECT_EQ(TrapezoidalMap(Dcel()).locate({1, 2}), DcelLocation());
  EXPECT_TRUE(TrapezoidalMap(dcel).locate_each(Planar(), {.threads = 4}).empty());
}

TEST(DcelLocation, AVoronoiFaceIsTheNearestSite) {
  const Voronoi diagram = voronoi(generic_points(2, 2000).view());
  const NamedPoints queries = generic_points(2, 2000, 2);
  const std::vector<DcelLocation> found =
      TrapezoidalMap(to_dcel(diagram)).locate_each(queries.view());
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const Index site = diagram.nearest_site({queries[i][0], queries[i][1]});
    ASSERT_EQ(found[i], (DcelLocation{DcelPart::face, site}));
  }
}

TEST(DcelLocation, TheSeedFixesTheStructure) {
  const Dcel dcel = to_dcel(delaunay(full_grid(2, 20).view()));
  EXPECT_EQ(TrapezoidalMap(dcel).size(), TrapezoidalMap(dcel, {.seed = 1}).size());
  EXPECT_NE(TrapezoidalMap(dcel).size(), TrapezoidalMap(dcel, {.seed = 2}).size());
}

/// Level segments that all overlap in x: n^2 entries.
Dcel staggered_segments(Index count) {
  PlaneGraph graph;
  for (Index i = 0; i < count; ++i) {
    const double y = i;
    graph.points.insert(graph.points.end(), {ExactPoint(y, y), ExactPoint(y + count, y)});
    graph.segments.push_back({2 * i, 2 * i + 1});
  }
  return make_dcel(graph);
}

TEST(DcelLocation, SlabsRefuseToPassTheirLimit) {
  const Dcel dcel = staggered_segments(100);
  EXPECT_EQ(SlabMap(dcel, {.max_size = 10'000}).size(), 10'000U);
  EXPECT_EQ(SlabMap(dcel, {.max_size = 0}).size(), 10'000U);
  EXPECT_THROW(SlabMap(dcel, {.max_size = 9'999}), LimitExceeded);
  EXPECT_TRUE(throws_mentioning([&] { SlabMap(dcel, {.max_size = 9'999}); },
                                {"10000 entries", "limit of 9999", "TrapezoidalMap"}));
  EXPECT_TRUE(throws_mentioning([] { SlabMap{staggered_segments(10'001)}; }, {"100020001"}));
}

TEST(PolygonLocation, TakesAnyKindOfPoint) {
  const Polygon polygon = polygon_from("0 0, 1 0, 0 1");
  const PreparedPolygon prepared(polygon);
  const Rational third(1, 3);
  const std::array<Rational, 2> on_edge = {third, 2 * third};
  EXPECT_EQ(prepared.locate(on_edge), boundary);
  EXPECT_EQ(locate(polygon, on_edge), boundary);
  EXPECT_EQ(prepared.locate({third, third}), inside);
  EXPECT_EQ(prepared.locate({1.0 / 3, 2.0 / 3}), inside);
  EXPECT_EQ(prepared.locate({0, 0.5}), boundary);
  EXPECT_EQ(prepared.locate({-0.0, -0.0}), boundary);
  EXPECT_EQ(prepared.locate(std::vector<float>{0.25F, 0.25F}), inside);
  EXPECT_EQ(prepared.locate(midpoint({1, 0}, {0, 1})), boundary);
  EXPECT_EQ(prepared.locate_each(std::list<std::array<BigInt, 2>>{{1, 1}, {1, 0}}),
            (std::vector{outside, boundary}));

  using Wide = std::vector<std::array<std::int64_t, 2>>;
  const Polygon wide(Wide{{0, 0}, {beyond_doubles, 0}, {0, 1}});
  const Wide near_tip = {{beyond_doubles, 0}, {beyond_doubles + 1, 0}};
  EXPECT_EQ(locate_each(wide, near_tip), (std::vector{boundary, outside}));
  EXPECT_EQ(PreparedPolygon(wide).locate_each(near_tip), (std::vector{boundary, outside}));
  EXPECT_EQ(locate(convex_hull(Planar{{0, 0}, {1, 0}, {0, 1}}), {0.5, 0.5}), boundary);
}

TEST(PolygonLocation, InvalidPolygons) {
  const Polygon bow_tie = polygon_from("0 0, 2 2, 2 0, 0 2");
  EXPECT_TRUE(throws_mentioning([&] { PreparedPolygon{bow_tie}; }, {"cross"}));
  const Planar queries = {{1, 1}, {0.5, 1}, {1, 0.5}};
  EXPECT_EQ(locate_each(bow_tie, queries), (std::vector{boundary, inside, outside}));
  EXPECT_EQ(PreparedPolygon(bow_tie, {FillRule::even_odd}).locate_each(queries),
            locate_each(bow_tie, queries));

  const Polygon spiked = polygon_from("0 0, 4 0, 7 0, 4 0, 0 4");
  EXPECT_EQ(locate(spiked, {6, 0}), boundary);
  EXPECT_EQ(PreparedPolygon(spiked, {FillRule::even_odd}).locate({6, 0}), outside);
}

TEST(PolygonLocation, BadQueriesAreNamed) {
  const PreparedPolygon prepared((Polygon()));
  EXPECT_EQ(prepared.locate({0, 0}), outside);
  EXPECT_TRUE(throws_mentioning(
      [&] {
        prepared.locate({0, not_a_number});
      },
      {"the query point: coordinate 1 is NaN"}));
  EXPECT_TRUE(throws_mentioning(
      [] {
        locate(Polygon(), {1, 2, 3});
      },
      {"3 coordinates instead of 2"}));
  EXPECT_TRUE(
      throws_mentioning([&] { prepared.locate(std::vector<double>()); }, {"0 coordinates"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        prepared.locate_each(Planar{{0, 0}, {not_a_number, 0}});
      },
      {"query point 1: coordinate 0 is NaN"}));
  EXPECT_TRUE(throws_mentioning([] { SlabMap(Dcel()).locate_each(Spatial(1)); },
                                {"query points have 3 coordinates instead of 2"}));
}

TEST(PolyhedronLocation, MixesCoordinateTypes) {
  const Rational third(1, 3);
  const PreparedPolyhedron unit(tetrahedron_corners(1.0F), tetrahedron_faces);
  EXPECT_EQ(unit.locate({third, third, third}), boundary);
  EXPECT_EQ(unit.locate({1.0 / 3, 1.0 / 3, 1.0 / 3}), inside);
  EXPECT_EQ(unit.locate({0, 0.5, 0.5}), boundary);
  EXPECT_EQ(unit.locate(std::array<BigInt, 3>{BigInt(1) << 2000, 0, 0}), outside);

  const PreparedPolyhedron small(tetrahedron_corners(third), tetrahedron_faces);
  EXPECT_EQ(small.locate(std::array<Rational, 3>{third, 0, 0}), boundary);
  EXPECT_EQ(small.locate_each(Spatial{{1.0 / 3, 1e-20, 1e-20}, {nudged(1.0 / 3, 1), 0, 0}}),
            (std::vector{inside, outside}));

  const PreparedPolyhedron wide(tetrahedron_corners(beyond_doubles), tetrahedron_faces);
  const std::vector<std::array<std::int64_t, 3>> near_tip = {
      {beyond_doubles - 3, 1, 1}, {beyond_doubles - 2, 1, 1}, {beyond_doubles - 1, 1, 1}};
  EXPECT_EQ(wide.locate_each(near_tip), (std::vector{inside, boundary, outside}));

  const Rational huge(BigInt(BigInt(1) << 3000));
  EXPECT_EQ(PreparedPolyhedron(tetrahedron_corners(huge), tetrahedron_faces).locate({1, 1, 1}),
            inside);
  EXPECT_EQ(PreparedPolyhedron(Spatial(), {}).locate({0, 0, 0}), outside);
}

TEST(PolyhedronLocation, AFlatTriangleClosesASplitEdge) {
  Spatial points = tetrahedron_corners(4.0);
  points.push_back({2, 0, 0});
  IndexTable faces = {{0, 4, 2}, {4, 1, 2}, {0, 1, 3}, {0, 2, 3}, {1, 2, 3}};
  EXPECT_TRUE(throws_mentioning([&] { PreparedPolyhedron(points, faces); },
                                {"the mesh is not closed: the edge from point 0 (0, 0, 0) to point "
                                 "4 (2, 0, 0) is a side of face 0 and of no other face"}));
  faces.push_back(std::array<Index, 3>{0, 4, 1});
  EXPECT_EQ(
      PreparedPolyhedron(points, faces).locate_each(Spatial{{-1, 0, 0}, {3, 0, 0}, {1, 1, 1}}),
      (std::vector{outside, boundary, inside}));
}

TEST(PolyhedronLocation, BadInputIsNamed) {
  Spatial points = tetrahedron_corners(1.0);
  const auto refuses = [&](const IndexTable& faces, const std::string& phrase) {
    return throws_mentioning([&] { PreparedPolyhedron(points, faces); }, {phrase});
  };
  EXPECT_TRUE(refuses({{0, 1, 2}, {0, 1}}, "face 1 needs at least 3 corners"));
  EXPECT_TRUE(refuses({{0, 1, 4}}, "face 0 has a corner at point 4"));
  EXPECT_TRUE(refuses({{0, 1, 2}, {0, 1, 2}, {2, 1, 0}}, "of face 0 and of 2 more"));
  const PreparedPolyhedron solid(points, tetrahedron_faces);
  EXPECT_TRUE(throws_mentioning([&] { solid.locate({0, 0}); }, {"2 coordinates instead of 3"}));
  EXPECT_TRUE(throws_mentioning([&] { solid.locate({0, 0, not_a_number}); }, {"coordinate 2"}));
  points[2][1] = std::numeric_limits<double>::infinity();
  EXPECT_TRUE(refuses(tetrahedron_faces, "mesh point 2: coordinate 1 is infinite"));
  EXPECT_TRUE(throws_mentioning([&] { solid.locate_each(points); }, {"query point 2"}));
  EXPECT_TRUE(throws_mentioning([] { PreparedPolyhedron(Planar(4), tetrahedron_faces); },
                                {"mesh points have 2 coordinates"}));
}

TEST(PolyhedronLocation, KeepsTheCallersRoundingMode) {
  const double least = std::numeric_limits<double>::denorm_min();
  const Spatial queries = {{least, least, least}, {2 * least, least, least}, {-least, 0, 0}};
  const Spatial corners = tetrahedron_corners(4 * least);
  std::fesetround(FE_UPWARD);
  const auto found = PreparedPolyhedron(corners, tetrahedron_faces).locate_each(queries);
  const int mode = std::fegetround();
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(mode, FE_UPWARD);
  EXPECT_EQ(found, (std::vector{inside, boundary, outside}));
}

/// Each thread asks a structure that nothing has asked before, so that lazy values are raced for.
template <std::invocable Make, std::ranges::range Queries>
void expect_safe_on_threads(const Make& make, const Queries& queries) {
  const auto shared = make();
  std::array<decltype(shared.locate_each(queries)), 4> found;
  std::vector<std::thread> threads;
  threads.reserve(found.size());
  for (auto& own : found) {
    threads.emplace_back([&shared, &queries, &answers = own] {
      for (const auto& query : queries) answers.push_back(shared.locate(query));
      EXPECT_EQ(shared.locate_each(queries, {.threads = 1}), answers);
    });
  }
  for (std::thread& thread : threads) thread.join();
  const auto right = make().locate_each(queries, {.threads = 1});
  for (const auto& answers : found) EXPECT_EQ(answers, right);
}

TEST(Concurrent, Subdivisions) {
  const auto diagram = [] { return to_dcel(voronoi(generic_points(2, 200).view())); };
  expect_safe_on_threads([&] { return TrapezoidalMap(diagram()); },
                         detail::arrays_of(diagram()).points);
  expect_safe_on_threads([&] { return SlabMap(diagram()); }, detail::arrays_of(diagram()).points);
}

TEST(Concurrent, Polygons) {
  const Polygon polygon = star(300, 1);
  std::vector<ExactPoint> queries;
  for (std::size_t i = 2; i < polygon.points().size(); ++i) {
    queries.push_back(midpoint(polygon.points()[i], polygon.points()[i - 1 - i % 2]));
  }
  expect_safe_on_threads([&] { return PreparedPolygon(polygon); }, queries);
}

TEST(Concurrent, Polyhedra) {
  Random random(1);
  const FaceMesh mesh = random_prisms(polyomino(6, 1), true, random);
  std::vector<std::array<Rational, 3>> queries(300);
  for (auto& query : queries) {
    for (Rational& x : query) x = Rational(random.integer(0, 15), 3);
  }
  expect_safe_on_threads([&] { return PreparedPolyhedron(mesh.points.view(), mesh.faces); },
                         queries);
}

TEST(LocationBatches, OnAMapLargeEnoughToSearchByTurns) {
  const Dcel dcel = to_dcel(delaunay(generic_points(2, 30'000).view()));
  const TrapezoidalMap map(dcel);
  ASSERT_GT(map.size(), 200'000U);
  std::vector<ExactPoint> queries;
  std::vector<DcelLocation> right;
  for (Index h = 0; h < dcel.half_edge_count(); h += 101) {
    if (!dcel.is_bounded(dcel.face(h))) continue;
    const auto [a, b] = dcel.line(h);
    const ExactPoint& apex = dcel.point(dcel.target(dcel.next(h)));
    queries.insert(queries.end(), {a, midpoint(a, b), midpoint(midpoint(a, b), apex)});
    right.insert(right.end(), {{DcelPart::vertex, dcel.origin(h)},
                               {DcelPart::edge, h / 2},
                               {DcelPart::face, dcel.face(h)}});
  }
  EXPECT_EQ(map.locate_each(queries), right);
  EXPECT_EQ(map.locate_each(std::span(queries).first(2)), (std::vector{right[0], right[1]}));
}

TEST(LocationBatches, DoNotDependOnTheThreads) {
  const NamedPoints planar = generic_points(2, 3001);
  const NamedPoints spatial = generic_points(3, 3001);
  const Polygon polygon = star(50, 1);
  const Dcel dcel = to_dcel(delaunay(generic_points(2, 300, 2).view()));
  const PreparedPolyhedron solid(tetrahedron_corners(1.0), tetrahedron_faces);
  for (const unsigned threads : {0U, 2U, 7U}) {
    EXPECT_EQ(TrapezoidalMap(dcel).locate_each(planar.view(), {threads}),
              SlabMap(dcel).locate_each(planar.view(), {1}));
    EXPECT_EQ(SlabMap(dcel).locate_each(planar.view(), {threads}),
              TrapezoidalMap(dcel).locate_each(planar.view(), {1}));
    EXPECT_EQ(locate_each(polygon, planar.view(), {threads}),
              PreparedPolygon(polygon).locate_each(planar.view(), {1}));
    EXPECT_EQ(solid.locate_each(spatial.view(), {threads}),
              locate_each(convex_hull(tetrahedron_corners(1.0)), spatial.view()));
  }
}

}  // namespace
}  // namespace keel::test
