#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "keel/delaunay.hpp"
#include "keel/generate.hpp"
#include "keel/rational.hpp"
#include "support/delaunay_checks.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using Plane = std::vector<std::array<double, 2>>;
using Space = std::vector<std::array<double, 3>>;
using Pairs = std::vector<IndexPair>;

const Plane unit_square = {{1, 1}, {0, 0}, {1, 0}, {0, 1}};
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

TEST(Delaunay, TheGreatestCocircularPointIsCutOff) {
  const auto result = delaunay(unit_square, {.threads = 1});
  EXPECT_EQ(simplex_set(result.simplices()), (SimplexSet{{0, 2, 3}, {1, 2, 3}}));
  EXPECT_EQ(result.edges(), (Pairs{{0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}));
  EXPECT_TRUE(result.is_delaunay());
  EXPECT_EQ(result.points()[2][0], 1);
}

TEST(Delaunay, LowDimensions) {
  EXPECT_EQ(Triangulation<double>().dimension(), -1);
  EXPECT_EQ(delaunay(Plane{}).dimension(), -1);
  EXPECT_TRUE(delaunay(Plane{}).edges().empty());
  const auto point = delaunay(Plane{{0, 2}, {-0.0, 2}});
  EXPECT_EQ(point.simplices(), (IndexTable{{0}}));
  EXPECT_EQ(point.representatives(), (std::vector<Index>{0, 0}));
  const auto line = delaunay(Space{{2, 2, 0}, {0, 0, 2}, {1, 1, 1}, {2, 2, 0}});
  EXPECT_EQ(line.simplices(), (IndexTable{{1, 2}, {2, 0}}));
  EXPECT_EQ(line.neighbours(), (IndexTable{{1, no_simplex}, {no_simplex, 0}}));
}

TEST(Delaunay, AFlatKeepsItsOwnDistances) {
  // Seen from above, the diagonal along x is the shorter one.
  const Space rhombus = {{-1, 0, -5}, {1, 0, 5}, {0, -2, 0}, {0, 2, 0}};
  EXPECT_EQ(simplex_set(delaunay(rhombus).simplices()), (SimplexSet{{0, 2, 3}, {1, 2, 3}}));
}

TEST(Delaunay, CoordinatesThatDoublesCannotTellApart) {
  const NamedPoints grid = full_grid(2, 7);
  std::vector<std::int64_t> far;
  std::vector<Rational> thirds;
  for (const double x : grid.coordinates) {
    far.push_back(std::numeric_limits<std::int64_t>::max() - 6 + static_cast<std::int64_t>(x));
    thirds.emplace_back(to_rational(x) / 3 + (BigInt(1) << 2000));
  }
  const SimplexSet expected = simplex_set(delaunay(grid.view()).simplices());
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
    EXPECT_EQ(simplex_set(delaunay(PointView(far.data(), 49, 2), {algorithm}).simplices()),
              expected);
    EXPECT_EQ(simplex_set(delaunay(PointView(thirds.data(), 49, 2), {algorithm}).simplices()),
              expected);
  }
}

TEST(Delaunay, ThreadsChangeNoByte) {
  const std::vector<double> data = generate_points(PointSet::grid, 70'000, 2);
  const PointView points(data.data(), data.size() / 2, 2);
  const auto one = delaunay(points, {.threads = 1});
  const auto three = delaunay(points, {.threads = 3});
  EXPECT_TRUE(one.simplices() == three.simplices() && one.neighbours() == three.neighbours());
  EXPECT_EQ(validate_delaunay(points, three).problem, "");
}

TEST(Delaunay, BadInputIsNamed) {
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
    EXPECT_EQ(delaunay_algorithm_named(name_of(algorithm)), algorithm);
    EXPECT_TRUE(throws_mentioning(
        [&] {
          delaunay(Plane{{0, 0}, {1, not_a_number}}, {algorithm});
        },
        {"point 1", "NaN"}));
  }
  EXPECT_TRUE(throws_mentioning(
      [] {
        sweep_triangulation(Plane{{HUGE_VAL, 0}});
      },
      {"point 0", "infinite"}));
  EXPECT_TRUE(throws_mentioning(
      [] {
        delaunay(Space{{0, 0, 0}}, {DelaunayAlgorithm::fortune});
      },
      {"fortune", "dimension 3", "bowyer-watson"}));
  EXPECT_TRUE(throws_mentioning([] { delaunay_algorithm_named("magic"); }, {"magic", "lawson"}));
}

TEST(Sweep, JoinsEachPointToWhatItSees) {
  const Plane points = {{0, 0}, {1, 0}, {2, 0}, {2, 9}, {3, 1}};
  const auto swept = sweep_triangulation(points);
  EXPECT_EQ(simplex_set(swept.simplices()), (SimplexSet{{0, 1, 3}, {1, 2, 3}, {2, 3, 4}}));
  EXPECT_FALSE(swept.is_delaunay());
  EXPECT_TRUE(mentions(validate_delaunay(points, swept).problem, {"inside the sphere"}));
}

TEST(Constrained, SegmentsAreCutAtPointsAndMayOverlap) {
  const Pairs segments = {{0, 8}, {2, 6}, {4, 8}, {3, 3}};
  const auto result = constrained_delaunay(full_grid(2, 3).view(), segments);
  EXPECT_EQ(result.constrained_edges(), (Pairs{{0, 4}, {2, 4}, {4, 6}, {4, 8}}));
  EXPECT_EQ(result.segments_along(8, 4), 2);
  EXPECT_EQ(result.segments_along(0, 1), 0);
  EXPECT_FALSE(result.is_delaunay());
  EXPECT_TRUE(constrained_delaunay(unit_square, {}).is_delaunay());
}

TEST(Constrained, BadSegmentsAreNamed) {
  EXPECT_TRUE(throws_mentioning(
      [] {
        constrained_delaunay(unit_square, Pairs{{0, 2}, {0, 1}, {3, 2}});
      },
      {"segment 1 (from point 0 to 1) crosses segment 2 (from point 3 to 2)"}));
  EXPECT_TRUE(throws_mentioning(
      [] {
        constrained_delaunay(unit_square, Pairs{{0, 4}});
      },
      {"segment 0", "point 4"}));
  EXPECT_TRUE(throws_mentioning(
      [] {
        constrained_delaunay(Space{{0, 0, 0}}, {});
      },
      {"dimension 2, not 3"}));
}

TEST(Delaunay, LaterPointsAndQueriesTakeEveryForm) {
  using Floats = std::vector<std::array<float, 2>>;
  IncrementalDelaunay growing(delaunay(Floats{{0, 0}, {4, 0}}));
  growing.insert(Floats{{0, 4}, {4, 4}});
  EXPECT_EQ(growing.insert({1.0, 2.0}), 4U);
  EXPECT_EQ(growing.insert(std::array{3, 2}), 5U);
  EXPECT_TRUE(throws_mentioning([&] { growing.insert(std::vector<std::array<float, 3>>(1)); },
                                {"point 0", "3 coordinates"}));
  EXPECT_EQ(growing.ambient_dimension(), 2U);
  const auto mesh = growing.triangulation();
  EXPECT_EQ(mesh.locate({2.0, 2.0}).value().face, (std::vector<Index>{4, 5}));
  EXPECT_EQ(mesh.locate(std::array{4.0F, 4.0F}).value().face, std::vector<Index>{3});
  EXPECT_EQ(mesh.interpolate(std::vector<double>{0, 0, 0, 0, 2, 4}, {2.0, 2.0}), 3);
}

TEST(Locate, GivesTheSmallestFaceAndTheLinearValue) {
  const auto result = delaunay(unit_square);
  const auto face = [&](double x, double y) {
    return result.locate(std::array{x, y}).value().face;
  };
  EXPECT_EQ(face(1, 1), std::vector<Index>{0});
  EXPECT_EQ(face(0.5, 0.5), (std::vector<Index>{2, 3}));
  EXPECT_EQ(face(0.5, nudged(0.5, -1)), (std::vector<Index>{1, 2, 3}));
  EXPECT_FALSE(result.locate(std::array{nudged(1, 1), 0.5}));
  EXPECT_FALSE(Triangulation<double>().locate(std::array{0.0, 0.0}));
  const std::vector<double> values = {not_a_number, 0, 8, 4};
  EXPECT_EQ(result.interpolate(values, std::array{0.25, 0.25}), 3);
  EXPECT_EQ(result.interpolate(values, std::array{0.5, 0.5}), 6);
  EXPECT_EQ(result.interpolate(values, std::array{2.0, 2.0}), std::nullopt);
  EXPECT_TRUE(throws_mentioning(
      [&] {
        result.interpolate(values, std::array{0.9, 0.9});
      },
      {"value 0"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        result.interpolate({}, std::array{0.9, 0.9});
      },
      {"0 values", "4 points"}));
  EXPECT_TRUE(throws_mentioning([&] { result.locate(std::array{0.0}); },
                                {"the query has 1 coordinate instead of 2"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        result.locate(std::array{0.0, not_a_number});
      },
      {"coordinate 1"}));
}

TEST(Incremental, SnapshotsAndCopiesStayAsTheyWere) {
  IncrementalDelaunay growing(delaunay(unit_square));
  const Triangulation<double> before = growing.triangulation();
  const IncrementalDelaunay copy = growing;
  EXPECT_EQ(growing.insert(std::array{0.5, 0.5}), 4);
  EXPECT_TRUE(throws_mentioning(
      [&] {
        growing.insert(Plane{{5, 5}, {not_a_number, 0}});
      },
      {"point 1"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        growing.insert(std::array{1.0, 2.0, 3.0});
      },
      {"point 5", "3 coordinates"}));
  EXPECT_EQ(growing.point_count(), 5);
  EXPECT_EQ(growing.triangulation().simplices().size(), 4);
  EXPECT_EQ(before.simplices().size(), 2);
  EXPECT_EQ(copy.triangulation().simplices(), before.simplices());
  EXPECT_TRUE(throws_mentioning(
      [] {
        IncrementalDelaunay(constrained_delaunay(unit_square, Pairs{{0, 1}})).point_count();
      },
      {"constrained"}));
}

TEST(DelaunayValidator, NamesEachKindOfFault) {
  const Plane points = {{0, 0}, {4, 0}, {4, 4}, {0, 4}, {2, 1}, {0, 0}};
  const auto problem = [&](const DelaunayClaim& claim) {
    return validate_delaunay(points, claim).problem;
  };
  const IndexTable right = {{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
  const IndexTable flipped = {{0, 1, 4}, {1, 2, 4}, {0, 4, 2}, {0, 2, 3}};
  EXPECT_EQ(problem({right}), "");
  EXPECT_TRUE(mentions(problem({{{0, 1, 2}, {0, 2, 3}}}), {"point 4 is in no simplex"}));
  EXPECT_TRUE(mentions(problem({{{0, 1}}}), {"2 vertices"}));
  EXPECT_TRUE(mentions(problem({{{0, 1, 6}}}), {"no point 6"}));
  EXPECT_TRUE(mentions(problem({{{5, 1, 4}}}), {"repeats point 0"}));
  EXPECT_TRUE(mentions(problem({{{1, 0, 4}, {2, 3, 4}}}), {"simplex 0 is negatively"}));
  EXPECT_TRUE(mentions(problem({{{0, 1, 4}, {2, 3, 3}}}), {"simplex 1 is flat"}));
  EXPECT_TRUE(mentions(problem({{{1, 2, 4}, {2, 3, 4}, {3, 0, 4}}}), {"not covered"}));
  EXPECT_TRUE(mentions(problem({{{0, 1, 4}, {2, 3, 4}}}), {"not covered"}));
  EXPECT_TRUE(mentions(problem({{{0, 1, 4}, {0, 1, 2}, {0, 2, 3}}}), {"overlaps"}));
  EXPECT_TRUE(
      mentions(problem({{{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}, {3, 0, 4}}}), {"overlaps"}));
  EXPECT_TRUE(mentions(problem({right, right}), {"neighbours"}));
  EXPECT_TRUE(mentions(problem({flipped}), {"inside the sphere"}));
  EXPECT_EQ(problem({.simplices = flipped, .empty_spheres = false}), "");
  EXPECT_EQ(problem({.simplices = flipped, .segments = {{5, 2}}}), "");
  EXPECT_TRUE(mentions(problem({.simplices = right, .segments = {{0, 2}}}), {"segment 0"}));
  EXPECT_EQ(validate_delaunay(unit_square, DelaunayClaim{{{1, 2, 0}, {1, 0, 3}}}).problem, "");
}

TEST(DelaunayValidator, RejectsAFanThatWindsTwiceAndAVertexOnAnEdge) {
  const Plane star = {{0, 0}, {10, 0}, {-8, 6}, {3, -9}, {3, 9}, {-8, -6}};
  const DelaunayClaim twice{.simplices = {{0, 1, 2}, {0, 2, 3}, {0, 3, 4}, {0, 4, 5}, {0, 5, 1}},
                            .empty_spheres = false};
  EXPECT_TRUE(mentions(validate_delaunay(star, twice).problem, {"overlaps"}));
  const Plane tee = {{0, 0}, {2, 0}, {1, 0}, {1, 1}, {1, -1}};
  const DelaunayClaim split{.simplices = {{0, 1, 3}, {0, 4, 2}, {2, 4, 1}}, .empty_spheres = false};
  EXPECT_TRUE(mentions(validate_delaunay(tee, split).problem, {"not covered"}));
}

}  // namespace
}  // namespace keel::test
