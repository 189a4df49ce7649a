#include <gtest/gtest.h>

#include <cmath>

#include "keel/arrangement.hpp"
#include "keel/convex/exact.hpp"
#include "keel/delaunay.hpp"
#include "keel/detail/hull/tuning.hpp"
#include "keel/hull/online.hpp"
#include "keel/hull/stream.hpp"
#include "keel/overlay.hpp"
#include "keel/segments.hpp"
#include "scale/allocations.hpp"
#include "scale/clouds.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"
#include "support/streamed.hpp"

namespace keel::test {
namespace {

class NoMemory : public testing::Test {
 protected:
  void SetUp() override {
    if (!counts_allocations()) GTEST_SKIP() << "operator new is not replaced";
  }

  /// Whether the call threw. It may not, since a sort can do without its buffer.
  template <std::derived_from<std::exception> Failure = OutOfMemory>
  static bool fails(const std::function<void()>& call, std::size_t granted) {
    try {
      const FailingAllocation failing(granted, granted % 2 == 0);
      call();
    } catch (const Failure&) {
      return true;
    }
    return false;
  }

  /// Runs attempt(k) for each early allocation k and ever fewer later ones, until it needs no more.
  /// Nothing may be left allocated.
  static void for_many_allocations(const std::function<void(std::size_t)>& attempt,
                                   std::size_t density) {
    attempt(0);  // these two fill whatever is kept for good
    attempt(SIZE_MAX / 2);
    std::size_t attempts = 0;
    for (std::size_t k = 0; k == 0 || FailingAllocation::has_struck(); k += 1 + k / density) {
      const std::size_t before = bytes_in_use();
      attempt(k);
      ASSERT_EQ(bytes_in_use(), before) << "allocation " << k;
      ++attempts;
    }
    EXPECT_GT(attempts, 5U);
  }

  template <std::derived_from<std::exception> Failure = OutOfMemory>
  static void expect_clean_failures(const std::function<void()>& call) {
    for_many_allocations([&](std::size_t k) { fails<Failure>(call, k); }, 8);
  }
};

TEST_F(NoMemory, IsAnErrorInBigNumbersToo) {
#if defined(KEEL_WITHOUT_GMP)
  // Coplanar points of such different sizes need integers of a thousand bits.
  NamedPoints points{"wide exponents on a slanted face", 3, {0, 0, 1}};
  for (int i = -4; i <= 4; ++i) {
    points.add({std::ldexp(1.1, 100 * i), std::ldexp(1.3, -20 * i * i), -std::ldexp(1.1, 100 * i)});
  }
  expect_clean_failures([&] { convex_hull(points.view()); });
  const auto exact = converted<Rational>(points).value();
  expect_clean_failures([&] { convex_hull(exact.view()); });
#else
  GTEST_SKIP() << "GMP aborts";
#endif
}

TEST_F(NoMemory, IsAnErrorOfEveryHullAlgorithm) {
  for (std::size_t dimension = 2; dimension <= 4; ++dimension) {
    const NamedPoints points = cloud(PointSet::grid, 40, dimension);
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      SCOPED_TRACE(name_of(algorithm));
      expect_clean_failures(
          [&] { convex_hull(points.view(), {.algorithm = algorithm, .boundary_points = true}); });
    }
  }
  const std::vector<std::vector<double>> copied{{0, 0}, {1, 0}, {0, 1}};
  expect_clean_failures([&] { convex_hull(copied); });
}

TEST_F(NoMemory, IsAnErrorOfTheTunedStagesOnThreads) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    const NamedPoints points = cloud(PointSet::alpha, 400, dimension);
    expect_clean_failures(
        [&] { detail::exact_hull(points.view(), {.threads = 256}, detail::HullTuning::eager()); });
  }
}

TEST_F(NoMemory, IsAnErrorOfTheOtherCalls) {
  const NamedPoints cube = full_grid(4, 2);
  expect_clean_failures([&] { convex_hull(cube.view()).simplices({}); });
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    const NamedPoints points = cloud(PointSet::grid, 20, dimension);
    for (const DelaunayAlgorithm algorithm : delaunay_algorithms(dimension)) {
      SCOPED_TRACE(name_of(algorithm));
      expect_clean_failures([&] { delaunay(points.view(), {.algorithm = algorithm}); });
    }
    NamedPoints rows = cloud(PointSet::ball, 10, dimension + 1);
    for (std::size_t i = 1; i <= rows.size(); ++i) rows.coordinates[i * rows.dimension - 1] = -1;
    expect_clean_failures([&] { intersect_halfspaces(rows.view()); });
  }
}

// Sorted grids pass through every lower dimension, and points that keep growing make the
// hull forget vertices and build itself again.
TEST_F(NoMemory, LeavesAnOnlineHullAsItWas) {
  NamedPoints spiral = cloud(PointSet::sphere, 400, 2);
  for (std::size_t i = 0; i < spiral.coordinates.size(); ++i) {
    spiral.coordinates[i] = std::ldexp(spiral.coordinates[i], static_cast<int>(i / 2));
  }
  for (const NamedPoints& points :
       {full_grid(1, 9), full_grid(2, 4), full_grid(3, 3), full_grid(4, 2), spiral,
        cloud(PointSet::sphere, 30, 3), cloud(PointSet::cube, 1600, 3)}) {
    SCOPED_TRACE(points.name);
    const std::size_t first = std::min<std::size_t>(points.size() / 4, 20);
    const PointView<double> rest = part_of(points, first, points.size());
    OnlineHull start(points.dimension);
    start.insert(part_of(points, 0, first));
    const Hull<double> before = start.hull();
    const Hull<double> after = convex_hull(points.view());
    const auto attempt = [&](std::size_t k) {
      OnlineHull online = start;
      if (fails([&] { online.insert(rest); }, k)) {
        ASSERT_EQ(online.point_count(), first) << k;
        ASSERT_EQ(online.dimension(), before.dimension()) << k;
        ASSERT_TRUE(same_listing(online.hull(), before)) << k;
        online.insert(rest);
      }
      ASSERT_TRUE(same_listing(online.hull(), after)) << k;
    };
    for_many_allocations(attempt, points.size() < 100 ? 100 : 10);
  }
}

TEST_F(NoMemory, LeavesAnIncrementalTriangulationAsItWas) {
  for (const NamedPoints& points : {full_grid(2, 5), cloud(PointSet::ball, 30, 3)}) {
    SCOPED_TRACE(points.name);
    const PointView<double> rest = part_of(points, 8, points.size());
    IncrementalDelaunay<double> start(points.dimension);
    start.insert(part_of(points, 0, 8));
    const std::vector<IndexPair> before = start.triangulation().edges();
    const std::vector<IndexPair> after = delaunay(points.view()).edges();
    const auto attempt = [&](std::size_t k) {
      IncrementalDelaunay<double> growing = start;
      if (fails<std::bad_alloc>([&] { growing.insert(rest); }, k)) {
        ASSERT_EQ(growing.triangulation().edges(), before) << k;
        growing.insert(rest);
      }
      ASSERT_EQ(growing.triangulation().edges(), after) << k;
    };
    for_many_allocations(attempt, 100);
  }
}

TEST_F(NoMemory, IsABadAllocFromTheSweepsAndArrangements) {
  const NamedPoints rows = cloud(PointSet::cube, 12, 4);
  const NamedPoints lines = cloud(PointSet::ball, 8, 3);
  const Polygon first(cloud(PointSet::cube, 9, 2).view());
  const Polygon second(cloud(PointSet::ball, 9, 2).view());
  expect_clean_failures<std::bad_alloc>([&] { all_intersections(rows.view()); });
  expect_clean_failures<std::bad_alloc>([&] { any_intersection(rows.view()); });
  expect_clean_failures<std::bad_alloc>(
      [&] { overlay(first, second, SetOperation::unite, {FillRule::even_odd}); });
  expect_clean_failures<std::bad_alloc>([&] { arrangement(lines.view()); });
}

TEST_F(NoMemory, LeavesAStreamAsItWas) {
  const NamedPoints points = cloud(PointSet::ball, 400, 2);
  for (const std::size_t batch : {45U, 300U}) {
    const Hull<double> before = convex_hull(part_of(points, 0, 40));
    const Hull<double> after = convex_hull(part_of(points, 0, 40 + batch));
    const auto attempt = [&](std::size_t k) {
      HullStream stream({.chunk_size = 50});
      stream.insert(part_of(points, 0, 40));
      if (fails([&] { stream.insert(part_of(points, 40, batch)); }, k)) {
        ASSERT_TRUE(stands_for(stream.hull(), before)) << k;
        stream.insert(part_of(points, 40, batch));
      }
      ASSERT_TRUE(stands_for(stream.hull(), after)) << k;
    };
    for_many_allocations(attempt, 100);
  }
}

}  // namespace
}  // namespace keel::test
