#include "keel/convex/simplify.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "keel/convex/mesh.hpp"
#include "keel/generate.hpp"
#include "keel/io/read.hpp"
#include "support/corpus.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/shape_checks.hpp"

namespace keel::test {
namespace {

NamedPoints round_points(std::size_t count, std::size_t dimension) {
  return {"sphere", dimension, generate_points(PointSet::sphere, count, dimension)};
}

SimplifiedHull by_rounding(const NamedPoints& points) {
  return simplify_hull(points.view(), rounding_tolerance(points.view()));
}

std::pair<std::size_t, std::size_t> counts(const SimplifiedHull& hull) {
  return {hull.points().size(), hull.facets.size()};
}

using Counts = std::pair<std::size_t, std::size_t>;

NamedPoints with_decimals(NamedPoints points, double scale) {
  for (double& x : points.coordinates) x = std::round(x * scale) / scale;
  return points;
}

NamedPoints prism(int sides, int rings) {
  NamedPoints points = {"prism", 3};
  for (int i = 0; i < sides * rings; ++i) {
    const double angle = 2 * std::numbers::pi * (i % sides) / sides;
    points.add({10 * std::cos(angle), 10 * std::sin(angle), std::floor(i / (sides + 0.0))});
  }
  return points;
}

TEST(DegenerateSimplify, KeepsItsGuaranteesAtEveryTolerance) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, dimension < 4 ? 14 : 9)) {
      for (const double share : {0.0, 1e-13, 1e-6, 0.1}) {
        ASSERT_EQ(tolerance_fault(points, share), "") << share << to_string(points);
      }
    }
  }
}

TEST(DegenerateSimplify, KeepsItsGuaranteesOnEveryBudget) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 14)) {
      for (const std::size_t most : {dimension + 1, dimension + 3}) {
        ASSERT_EQ(budget_fault(points, most), "") << most << to_string(points);
      }
    }
  }
}

TEST(Simplify, ThinsHullsThatAreTooLargeToGrow) {
  EXPECT_EQ(tolerance_fault(round_points(500, 2), 1e-4), "");
  EXPECT_EQ(tolerance_fault(round_points(260, 3), 0.01), "");
  const SimplifiedHull coarse = simplify_hull(round_points(20'000, 3).view(), 0.004);
  EXPECT_LT(coarse.points().size(), 2000U);
  EXPECT_TRUE(coarse.error > 0.0035 && coarse.error <= 0.004) << coarse.error;
  const SimplifiedHull higher = simplify_hull(round_points(1500, 4).view(), 0.04);
  EXPECT_TRUE(higher.points().size() < 1000 && higher.error <= 0.04) << higher.points().size();
}

TEST(Simplify, ATurnedBoxHasEightVerticesAndSixFacets) {
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    const NamedPoints box = turned(full_grid(3, 2 + 3 * (seed % 6)), seed);
    for (const NamedPoints& points : {box, in_floats(box), with_decimals(box, 1e4)}) {
      EXPECT_EQ(counts(by_rounding(points)), Counts(8, 6)) << seed;
      EXPECT_EQ(counts(simplify_hull(points.view(), 0.1)), Counts(8, 6)) << seed;
    }
  }
  const NamedPoints points = in_floats(turned(full_grid(3, 6)));
  EXPECT_EQ(simplified_fault(points, by_rounding(points)), "");
  EXPECT_NEAR(by_rounding(points).volume(), 125, 1e-4);
}

TEST(Simplify, ATurnedGridIsACubeInAnyDimension) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    for (const std::size_t d : {2U, 4U, 5U}) {
      const NamedPoints grid = turned(full_grid(d, 5), seed);
      for (const NamedPoints& points : {grid, in_floats(grid)}) {
        const SimplifiedHull cube = by_rounding(points);
        EXPECT_EQ(counts(cube), Counts(1U << d, 2 * d)) << d;
        EXPECT_EQ(cube.facets[0].size(), 1U << (d - 1));
      }
    }
  }
  EXPECT_EQ(tolerance_fault(turned(full_grid(4, 3)), 1e-9), "");
}

TEST(Simplify, DoesNotBuildTheExactHullOfATurnedGrid) {
  const NamedPoints grid = turned(full_grid(5, 5));
  const WorkLimits limits = {.max_facets = 1000};
  EXPECT_THROW(convex_hull(grid.view(), {.limits = limits}), FacetLimitExceeded);
  EXPECT_EQ(simplify_hull(grid.view(), 1e-9, {.limits = limits}).facets.size(), 10U);
}

TEST(Simplify, MergesTheEndsOfAFinePrism) {
  for (const std::size_t sides : {8U, 90U, 400U}) {
    const NamedPoints points = in_floats(turned(prism(static_cast<int>(sides), 5)));
    EXPECT_EQ(counts(by_rounding(points)), Counts(2 * sides, sides + 2));
  }
}

TEST(Simplify, TheReportedPrismHasTenFacets) {
  KEEL_SKIP_WITHOUT_CORPUS();
  const PointCloud<double> cloud = read_points(corpus_path("../cases/usable/tilted-prism.xyz"));
  const NamedPoints points = {"prism", 3, cloud.coordinates};
  EXPECT_EQ(counts(by_rounding(points)), Counts(16, 10));
  EXPECT_EQ(simplified_fault(points, by_rounding(points)), "");
}

TEST(Simplify, PointsNearAFlatGiveAFlatHull) {
  for (std::size_t k = 1; k <= 3; ++k) {
    for (std::size_t d = k + 1; d <= 4; ++d) {
      const NamedPoints grid = full_grid(k, 4);
      NamedPoints points = {"noisy flat", d};
      Random random(d);
      for (std::size_t i = 0; i < grid.size(); ++i) {
        std::vector<double> point(grid[i], grid[i] + k);
        while (point.size() < d) point.push_back(random.real(-1e-4, 1e-4));
        points.add(point);
      }
      points = turned(points);
      const SimplifiedHull flat = simplify_hull(points.view(), 1e-3);
      EXPECT_EQ(flat.dimension, static_cast<int>(k));
      EXPECT_EQ(counts(flat), Counts(1U << k, 2 * k));
      EXPECT_EQ(flat.volume(), 0);
      EXPECT_EQ(simplified_fault(points, flat), "");
    }
  }
  EXPECT_EQ(simplify_hull(full_grid(3, 2).view(), 2).dimension, 0);
}

TEST(Simplify, ChangesNothingThatIsExact) {
  const SimplifiedHull cube = by_rounding(full_grid(3, 3));
  EXPECT_EQ(cube.vertices, std::vector<Index>({0, 2, 6, 8, 18, 20, 24, 26}));
  EXPECT_EQ(cube.error, 0);
  EXPECT_EQ(cube.volume(), 8);
}

TEST(RoundingTolerance, FollowsHowThePointsWereWritten) {
  const NamedPoints points = round_points(200, 3);
  const auto is_about = [](const NamedPoints& rounded, double step) {
    const double tolerance = rounding_tolerance(rounded.view());
    return tolerance > step && tolerance < 20 * step;
  };
  EXPECT_TRUE(is_about(points, 1e-14));
  EXPECT_TRUE(is_about(in_floats(points), 0x1p-23));
  EXPECT_TRUE(is_about(with_decimals(points, 1e4), 1e-4));
  EXPECT_TRUE(is_about(with_decimals(points, 1e10), 1e-10));
  EXPECT_TRUE(is_about(with_decimals(in_floats(points), 1e10), 0x1p-23));
  EXPECT_TRUE(is_about(with_decimals(points, 10), 1e-14)) << "so coarse that it is meant";
  EXPECT_TRUE(is_about(full_grid(3, 2), 0x1p-23));
}

TEST(Budget, SixtyFourPartsStandForASphere) {
  const NamedPoints points = round_points(10'000, 3);
  const double volume = convex_hull(points.view()).volume();
  const SimplifiedHull inner = simplify_hull_to_vertices(points.view(), 64);
  const SimplifiedHull outer = simplify_hull_to_facets(points.view(), 64);
  EXPECT_EQ(inner.points().size(), 64U);
  EXPECT_EQ(outer.facets.size(), 64U);
  EXPECT_GT(inner.volume(), 0.88 * volume);
  EXPECT_LT(outer.volume(), 1.10 * volume);
  EXPECT_EQ(budget_fault(round_points(80, 3), 20), "");
  EXPECT_EQ(budget_fault(round_points(80, 2), 7), "");
}

TEST(Budget, AddsAPlaneWhereNoneCanGo) {
  EXPECT_NEAR(simplify_hull_to_facets(full_grid(2, 2).view(), 3).volume(), 2, 1e-12);
  EXPECT_NEAR(simplify_hull_to_facets(full_grid(3, 2).view(), 4).volume(), 4.5, 1e-12);
  EXPECT_NEAR(simplify_hull_to_facets(full_grid(3, 2).view(), 5).volume(), 2, 1e-12);
}

TEST(Budget, PlanesThatAreParallelButForRoundingBoundNothing) {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const NamedPoints box = turned(full_grid(3, 2), seed);
    EXPECT_NEAR(simplify_hull_to_facets(box.view(), 4).volume(), 4.5, 1e-9);
    EXPECT_NEAR(simplify_hull_to_facets(box.view(), 5).volume(), 2, 1e-9);
    EXPECT_EQ(budget_fault(with_decimals(box, 1e3), 4), "");
  }
}

TEST(Budget, SixFacetsAreNoLargerThanTheBox) {
  EXPECT_LE(simplify_hull_to_facets(round_points(600, 3).view(), 6).volume(), 8);
}

TEST(Budget, SixFacetsRoundATurnedBoxAreItsOwn) {
  const NamedPoints box = turned(full_grid(3, 6));
  for (const NamedPoints& points : {box, in_floats(box)}) {
    const SimplifiedHull outer = simplify_hull_to_facets(points.view(), 6);
    EXPECT_EQ(counts(outer), Counts(8, 6));
    EXPECT_NEAR(outer.volume(), 125, 1e-3);
    EXPECT_NEAR(simplify_hull_to_vertices(points.view(), 8).volume(), 125, 1e-3);
  }
}

TEST(Simplify, RefusesBadRequests) {
  const NamedPoints cube = full_grid(3, 2);
  for (const double bad : {-1.0, std::nan(""), HUGE_VAL}) {
    EXPECT_TRUE(throws_mentioning([&] { simplify_hull(cube.view(), bad); }, {"tolerance"}));
  }
  EXPECT_TRUE(throws_mentioning([&] { simplify_hull_to_vertices(cube.view(), 3); },
                                {"at least 4 vertices", "not 3"}));
  EXPECT_TRUE(throws_mentioning([&] { simplify_hull_to_facets(cube.view(), 0); }, {"4 facets"}));
  EXPECT_TRUE(throws_mentioning([&] { simplify_hull_to_facets(full_grid(4, 2).view(), 9); },
                                {"2 or 3 coordinates"}));
  const NamedPoints bad = {"", 4, {0, 0, 0, 0, 1, std::nan(""), 0, 0}};
  EXPECT_TRUE(throws_mentioning([&] { simplify_hull(bad.view(), 1); }, {"point 1"}));
  EXPECT_TRUE(throws_mentioning([&] { convex_mesh(convex_hull(full_grid(2, 2).view())); },
                                {"3 coordinates"}));
  StopSource source;
  source.request_stop();
  EXPECT_THROW(simplify_hull(cube.view(), 1, {.limits = {.stop = source.get_token()}}), Stopped);
}

}  // namespace
}  // namespace keel::test
