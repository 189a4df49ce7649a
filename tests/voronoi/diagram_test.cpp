#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <set>

#include "oracle/cgal_voronoi.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/joined_thread.hpp"
#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

using PlainPoints = std::vector<std::array<double, 2>>;

std::vector<Index> copy_of(std::span<const Index> indices) {
  return {indices.begin(), indices.end()};
}

/// The 36 whole points at distance 65 from the origin, in a random order.
NamedPoints on_one_circle(Random& random) {
  NamedPoints points{"circle", 2};
  for (int x = -65; x <= 65; ++x) {
    for (int y = -65; y <= 65; ++y) {
      if (x * x + y * y == 65 * 65) points.add({1.0 * x, 1.0 * y});
    }
  }
  return permuted(points, random);
}

TEST(Voronoi, OfASquareIsOneVertexAndFourRays) {
  const Voronoi diagram = voronoi(PlainPoints{{0, 0}, {2, 0}, {2, 2}, {0, 2}, {2, 0}});
  EXPECT_EQ(diagram.rounded_vertices(), (PlainPoints{{1, 1}}));
  EXPECT_EQ(diagram.sites(), (std::vector<Index>{0, 1, 2, 3}));
  ASSERT_EQ(diagram.edges().size(), 4);
  EXPECT_EQ(diagram.edges()[0], (VoronoiEdge{0, 1, Voronoi::infinity, 0}));
  EXPECT_EQ(diagram.direction(0), (std::array{0.0, 1.0}));
  EXPECT_EQ(diagram.direction(1), (std::array{-1.0, 0.0}));
  EXPECT_EQ(copy_of(diagram.cell(4).neighbours), (std::vector<Index>{2, 0}));
  EXPECT_EQ(diagram.nearest_site({2, 1}), 1);
  EXPECT_EQ(clip(diagram, {0, 0}, {1, 2}).cells,
            (IndexTable{{4, 5, 0, 1}, {}, {}, {5, 4, 2, 3}, {}}));
}

TEST(Voronoi, DirectionsSurviveTheEndsOfTheRange) {
  for (const double x : {std::numeric_limits<double>::max(), 5e-324}) {
    const auto [dx, dy] = voronoi(PlainPoints{{-x, -x}, {x, x}}).direction(0);
    EXPECT_NEAR(dx, -std::sqrt(0.5), 1e-15);
    EXPECT_NEAR(dy, std::sqrt(0.5), 1e-15);
  }
}

TEST(Voronoi, AgreesWithBruteForceOnSmallGrids) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    NamedPoints points{"grid", 2};
    for (std::size_t i = 2 + random.index(12); i > 0; --i) {
      points.add({1.0 * random.integer(0, 4), 1.0 * random.integer(0, round % 5)});
    }
    const Voronoi diagram = voronoi(points.view());
    ASSERT_EQ(voronoi_fault(points, diagram) + clipping_fault(diagram, random) +
                  voronoi_query_fault(diagram),
              "")
        << to_string(points);
  }
}

TEST(Voronoi, FindsNearestSitesInCellsOfManySides) {
  Random random(2);
  NamedPoints wheel = on_one_circle(random);
  EXPECT_EQ(voronoi(wheel.view()).vertex_count(), 1);
  EXPECT_EQ(voronoi_query_fault(voronoi(wheel.view())), "");
  wheel.add({0, 0});
  NamedPoints fan{"fan", 2, {0, 0}};
  for (int x = -20; x <= 20; ++x) fan.add({1.0 * x, 3});
  for (const NamedPoints& points : {wheel, permuted(wheel, random), permuted(fan, random)}) {
    EXPECT_EQ(voronoi_query_fault(voronoi(points.view())), "") << to_string(points);
  }
}

// The hub's cell is unbounded, and these queries lie across its first and its last side.
TEST(Voronoi, LeavesACellOfManySidesAcrossEitherRay) {
  std::vector<std::array<double, 2>> fan{{0, 0}};
  for (int x = -20; x <= 20; ++x) fan.push_back({1.0 * x, 3});
  const Voronoi diagram = voronoi(fan);
  EXPECT_EQ(diagram.nearest_site(ExactPoint(-100.0, -400.0)), 1U);
  EXPECT_EQ(diagram.nearest_site(ExactPoint(100.0, -400.0)), 41U);
  EXPECT_EQ(diagram.nearest_site(ExactPoint(0.0, -400.0)), 0U);
}

TEST(Voronoi, AgreesWithCgalOnLargerSets) {
  std::vector<NamedPoints> sets = degenerate_families(2, 150);
  sets.push_back(generic_points(2, 1500));
  sets.push_back(full_grid(2, 20));
  for (const NamedPoints& points : sets) {
    SCOPED_TRACE(points.name);
    const Voronoi diagram = voronoi(points.view());
    std::set<IndexPair> neighbours;
    for (const VoronoiEdge& edge : diagram.edges()) neighbours.insert({edge.left, edge.right});
    EXPECT_EQ(neighbours, cgal_voronoi_neighbours(points.view()));
    EXPECT_EQ(validate_dcel(to_dcel(diagram)).problem, "");
  }
}

TEST(Voronoi, AnswersQueriesFromManyThreads) {
  std::vector<std::array<Rational, 2>> thirds;
  thirds.reserve(600);
  for (int i = 0; i < 600; ++i) thirds.push_back({Rational(i % 30, 3), Rational(i / 30, 3)});
  const Voronoi diagram = voronoi(thirds);
  const auto query = [&] {
    for (Index i = 0; i + 31 < 600; i += 7) {
      if (i % 30 == 29) continue;
      EXPECT_EQ(diagram.nearest_site(midpoint(diagram.point(i), diagram.point(i + 31))), i);
    }
  };
  const JoinedThread other = start_thread(query);
  query();
}

TEST(Voronoi, RefusesWhatItCannotTake) {
  const PlainPoints points = {{0, 0}, {4, 0}, {0, 4}};
  EXPECT_TRUE(throws_mentioning([] { voronoi(generic_points(3, 5).view()); }, {"2 coordinates"}));
  EXPECT_TRUE(throws_mentioning(
      [] {
        voronoi(PlainPoints{{0, 0}, {1, std::nan("")}});
      },
      {"point 1", "NaN"}));
  EXPECT_TRUE(throws_mentioning([&] { voronoi(sweep_triangulation(points)); }, {"Delaunay"}));
  EXPECT_TRUE(throws_mentioning([&] { clip(voronoi(points), {0, 1}, {1, 1}); }, {"low y"}));
  EXPECT_TRUE(throws_mentioning([&] { voronoi(points).cell(3); }, {"no cell 3"}));
  EXPECT_TRUE(throws_mentioning([] { Voronoi().nearest_site({0, 0}); }, {"no points"}));
}

TEST(Proximity, GivesTheKnownAnswers) {
  const PlainPoints points = {{0, 0}, {8, 0}, {8, 6}, {0, 6}, {8, 0}};
  EXPECT_EQ(closest_pair(points).pair, (IndexPair{1, 4}));
  EXPECT_EQ(closest_pair(PlainPoints{{1, 1}, {4, 5}}).distance, 5);
  const Triangulation<double> triangulation = delaunay(points);
  EXPECT_EQ(all_nearest_neighbours(triangulation), (std::vector<Index>{3, 4, 1, 0, 1}));
  EXPECT_EQ(emst(triangulation).edges, (std::vector<IndexPair>{{1, 4}, {0, 3}, {1, 2}, {0, 1}}));
  EXPECT_EQ(emst(points).length, 20);
  const EmptyCircle circle = largest_empty_circle(points);
  EXPECT_EQ(circle.centre.rounded(), (std::array{4.0, 3.0}));
  EXPECT_EQ(circle.radius, 5);
}

TEST(Proximity, ClosestPairIsTheTreesFirstEdgeOnLargerSets) {
  Random random(3);
  for (const std::size_t dimension : {1U, 2U, 3U, 5U, 12U}) {
    std::vector<NamedPoints> sets = {generic_points(dimension, 400),
                                     generic_points(dimension, 300, 2)};
    if (dimension < 6)
      sets.push_back(permuted(full_grid(dimension, dimension < 5 ? 7 : 3), random));
    // With the first axis no help, the pair is found across the cuts on the others.
    for (std::size_t i = 0; dimension > 1 && i < 300; ++i)
      sets[1].coordinates[i * dimension] *= 1e-6;
    for (const NamedPoints& points : sets) {
      EXPECT_EQ(closest_pair(points.view()).pair, emst(points.view()).edges.front()) << points.name;
    }
  }
}

TEST(Proximity, SeesDifferencesThatDoublesLose) {
  const std::int64_t far = std::int64_t{1} << 61;
  const std::vector<std::array<std::int64_t, 2>> points = {{-far, 1}, {0, 0}, {far, 0}};
  EXPECT_EQ(closest_pair(points).pair, (IndexPair{1, 2}));
  EXPECT_EQ(emst(points).edges, (std::vector<IndexPair>{{1, 2}, {0, 1}}));
}

TEST(Proximity, RefusesWhatItCannotTake) {
  const PlainPoints one = {{0, 0}};
  const PlainPoints bad = {{0, 0}, {std::numeric_limits<double>::infinity(), 0}};
  EXPECT_TRUE(throws_mentioning([&] { closest_pair(one); }, {"at least 2", "only 1"}));
  EXPECT_TRUE(throws_mentioning([&] { all_nearest_neighbours(one); }, {"at least 2"}));
  EXPECT_TRUE(throws_mentioning([&] { closest_pair(bad); }, {"point 1", "infinite"}));
  EXPECT_TRUE(throws_mentioning([&] { emst(bad); }, {"point 1", "infinite"}));
  EXPECT_TRUE(throws_mentioning([&] { emst(sweep_triangulation(one)); }, {"Delaunay"}));
  EXPECT_TRUE(throws_mentioning([] { largest_empty_circle(PlainPoints{}); }, {"at least 1"}));
}

}  // namespace
}  // namespace keel::test
