#include <gtest/gtest.h>

#include <cmath>

#include "inputs.hpp"
#include "keel/detail/hull/growing_hull.hpp"
#include "keel/hull/with_kernel.hpp"
#include "support/hull_shape.hpp"
#include "support/kernels.hpp"
#include "support/sorting_allowance.hpp"

namespace keel::test {
namespace {

using enum HullAlgorithm;

double per_point(std::uint64_t calls, const NamedPoints& points) {
  return static_cast<double>(calls) / static_cast<double>(points.size());
}

double log_size(const NamedPoints& points) { return std::log2(static_cast<double>(points.size())); }

/// Calls of the kernel for each point, comparisons included.
double cost_of(HullAlgorithm algorithm, const NamedPoints& points) {
  PredicateCounts counts;
  const auto hull = convex_hull(points.view(), CountingKernel(counts), {.algorithm = algorithm});
  EXPECT_TRUE(same_listing(hull, convex_hull(points.view()))) << name_of(algorithm);
  return per_point(counts.total(), points);
}

double online_cost_of(const NamedPoints& points) {
  PredicateCounts counts;
  const CountingKernel kernel(counts);
  detail::GrowingHull hull(kernel, points.dimension);
  for (Index i = 0; i < points.size(); ++i) hull.insert(points[i], i);
  const double cost = per_point(counts.total(), points);
  EXPECT_EQ(hull.faces().facets.size(), convex_hull(points.view()).facets().size());
  EXPECT_FALSE(hull.is_over_budget());
  return cost;
}

std::vector<NamedPoints> hard_in_the_plane() {
  const NamedPoints circle = drawn(PointSet::sphere, 4096, 2);
  return {circle, sorted(circle), sorted(drawn(PointSet::ball, 4096, 2)),
          drawn(PointSet::grid, 4096, 2), doubling_curve(1000, 2)};
}

std::vector<NamedPoints> hard_in_space() {
  const NamedPoints sphere = drawn(PointSet::sphere, 4096, 3);
  return {sphere,          sorted(sphere),         sorted(drawn(PointSet::ball, 4096, 3)),
          skew_arcs(2048), cone_over_circle(2048), doubling_curve(600, 3)};
}

TEST(Bounds, NLogNInThePlane) {
  for (const NamedPoints& points : hard_in_the_plane()) {
    for (const HullAlgorithm algorithm :
         {automatic, graham, monotone_chain, incremental, mergehull}) {
      EXPECT_LT(cost_of(algorithm, points), 6 * sorting_allowance * log_size(points))
          << name_of(algorithm) << " on " << points.name;
    }
    for (const HullAlgorithm algorithm : {chan, kirkpatrick_seidel}) {
      EXPECT_LT(cost_of(algorithm, points), 15 * log_size(points))
          << name_of(algorithm) << " on " << points.name;
    }
  }
}

TEST(Bounds, QuickhullIsQuadraticOnItsWorstCaseOnly) {
  EXPECT_GT(cost_of(quickhull, doubling_curve(400, 2)), 400 / 4);
  const NamedPoints circle = drawn(PointSet::sphere, 4096, 2);
  EXPECT_LT(cost_of(quickhull, circle), 6 * log_size(circle));
}

TEST(Bounds, JarvisTakesOnePassForEachFacet) {
  for (const std::size_t corners : {3U, 30U, 300U}) {
    const double cost = cost_of(jarvis, filled_polygon(2000, corners));
    EXPECT_GT(cost, static_cast<double>(corners));
    EXPECT_LT(cost, static_cast<double>(corners) + 20);
  }
  for (const std::size_t dimension : {3U, 4U}) {
    const NamedPoints points = drawn(PointSet::gauss, 500, dimension);
    const auto facets = static_cast<double>(convex_hull(points.view()).facets().size());
    EXPECT_NEAR(cost_of(jarvis, points), facets, 20 * sorting_allowance);
  }
}

TEST(Bounds, ChanAndKirkpatrickSeidelAreNLogH) {
  for (const HullAlgorithm algorithm : {chan, kirkpatrick_seidel}) {
    for (const std::size_t corners : {3U, 16U, 200U}) {
      const double few = cost_of(algorithm, filled_polygon(1U << 11U, corners));
      const double many = cost_of(algorithm, filled_polygon(1U << 16U, corners));
      EXPECT_LT(many, 20 * std::log2(static_cast<double>(corners))) << name_of(algorithm);
      // A factor of log n would make it 16 / 11.
      EXPECT_LT(many, 1.2 * few) << name_of(algorithm) << " with h = " << corners;
    }
  }
}

TEST(Bounds, NLogNInSpace) {
  for (const NamedPoints& points : hard_in_space()) {
    for (const HullAlgorithm algorithm : {automatic, incremental, mergehull}) {
      EXPECT_LT(cost_of(algorithm, points), 25 * log_size(points))
          << name_of(algorithm) << " on " << points.name;
    }
  }
}

TEST(Bounds, TheDefaultLeavesAQuickhullThatIsOverBudget) {
  const NamedPoints points = drawn(PointSet::ball, 3000, 3);
  const auto expected = convex_hull(points.view(), {.algorithm = jarvis});
  const auto cost_with = [&](HullAlgorithm algorithm, std::size_t budget) {
    PredicateCounts counts;
    const detail::HullFaces faces =
        detail::hull_faces(CountingKernel(counts), points.view(), {.algorithm = algorithm},
                           {.quickhull_budget = budget});
    EXPECT_EQ(faces.facets, expected.facets());
    return per_point(counts.predicates, points);
  };
  const double quick = cost_with(quickhull, 0);
  const double randomized = cost_with(incremental, 0);
  ASSERT_GT(randomized, 1.5 * quick);
  EXPECT_EQ(cost_with(automatic, detail::HullTuning().quickhull_budget), quick);
  for (const std::size_t budget : {0U, 1U}) {
    const double cost = cost_with(automatic, budget);
    EXPECT_GT(cost, randomized);
    EXPECT_LT(cost, randomized + quick);
    EXPECT_TRUE(same_listing(detail::exact_hull(points.view(), {}, {.quickhull_budget = budget}),
                             expected));
  }
}

// Doubles hold too few points of this curve to exhaust the usual budget.
TEST(Bounds, TheBudgetCutsQuickhullsWorstCaseShort) {
  const NamedPoints curve = doubling_curve(600, 3);
  PredicateCounts counts;
  const detail::HullFaces faces =
      detail::hull_faces(CountingKernel(counts), curve.view(), {}, {.quickhull_budget = 2});
  EXPECT_EQ(faces.facets.size(), 2 * curve.size() - 4);
  EXPECT_LT(per_point(counts.total(), curve), 12 * log_size(curve));
}

TEST(Bounds, MelkmanIsLinear) {
  NamedPoints spiral{"spiral", 2};
  for (std::size_t i = 1; i <= 20000; ++i) {
    const auto radius = static_cast<double>(i);
    spiral.add({radius * std::cos(angle_of(i, 997)), radius * std::sin(angle_of(i, 997))});
  }
  for (const NamedPoints& points : {spiral, sorted(drawn(PointSet::sphere, 20000, 2))}) {
    PredicateCounts counts;
    EXPECT_EQ(simple_polyline_hull(points.view(), CountingKernel(counts)),
              convex_hull(points.view()).vertices());
    EXPECT_LT(per_point(counts.total(), points), 7);
  }
}

TEST(Bounds, OnlineInsertionIsLogarithmic) {
  for (const NamedPoints& points : hard_in_the_plane()) {
    EXPECT_LT(online_cost_of(points), 6 * log_size(points)) << points.name;
  }
  const NamedPoints sphere = drawn(PointSet::sphere, 8192, 3);
  for (const NamedPoints& points : {sphere, sorted(sphere), cone_over_circle(2048)}) {
    EXPECT_LT(online_cost_of(points), 20 * log_size(points)) << points.name;
  }
}

// Each point of the second arc sees a facet at every point of the first.
TEST(Bounds, AnOnlineMeshStopsBeforeItTurnsQuadratic) {
  const NamedPoints points = skew_arcs(2048);
  PredicateCounts counts;
  const CountingKernel kernel(counts);
  detail::GrowingHull hull(kernel, 3);
  for (Index i = 0; i < points.size() && !hull.is_over_budget(); ++i) hull.insert(points[i], i);
  EXPECT_TRUE(hull.is_over_budget());
  EXPECT_LT(per_point(counts.total(), points), 50 * log_size(points));
}

TEST(Bounds, AnOnlineHullForgetsPointsThatFellInside) {
  for (const std::size_t dimension : {1U, 2U, 3U}) {
    NamedPoints points = drawn(PointSet::sphere, 20000, dimension);
    PredicateCounts counts;
    const CountingKernel kernel(counts);
    detail::GrowingHull hull(kernel, dimension);
    for (Index i = 0; i < points.size(); ++i) {
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        points.coordinates[i * dimension + axis] *= std::exp(i / 100.0);
      }
      hull.insert(points[i], i);
    }
    EXPECT_LT(hull.kept().indices.size(), 500U) << dimension;
  }
}

}  // namespace
}  // namespace keel::test
