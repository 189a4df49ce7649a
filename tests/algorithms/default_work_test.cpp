// The work of the default path in 3D, as it ships: its own count of tests, in which an exact test
// counts at its cost.

#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <limits>

#include "detail/simd_targets.hpp"
#include "hull/tuned/polyhedron/candidates.hpp"
#include "inputs.hpp"
#include "kernel/stage.hpp"
#include "support/hull_shape.hpp"

namespace keel::test {
namespace {

using detail::polyhedron::Outcome;

struct DefaultWork {
  Outcome outcome;
  double per_point;
  double candidates;  // as a share of the points
};

DefaultWork default_work(const NamedPoints& points, const detail::HullTuning& tuning = {}) {
  detail::polyhedron::Builder builder;
  detail::polyhedron::Candidates candidates;
  candidates.choose(points.view(), builder, 1, tuning);
  const std::uint64_t on_sample = builder.work();
  const Outcome outcome = builder.triangulate(candidates.points(), 1, tuning);
  const auto n = static_cast<double>(points.size());
  return {outcome, static_cast<double>(on_sample + builder.work()) / n,
          static_cast<double>(candidates.points().size()) / n};
}

NamedPoints cylinder(std::size_t count) {
  NamedPoints points{"cylinder", 3};
  const std::size_t around = count / 16;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t ring = i / around;
    points.add({std::cos(angle_of(i % around, around)), std::sin(angle_of(i % around, around)),
                static_cast<double>(ring)});
  }
  return points;
}

NamedPoints tilted_plane(std::size_t count) {
  NamedPoints points = drawn(PointSet::cube, count, 3);
  points.name = "tilted plane";
  for (std::size_t i = 0; i < count; ++i) {
    points.coordinates[3 * i + 2] = 0.3 * points[i][0] - 0.7 * points[i][1];
  }
  return points;
}

TEST(DefaultWork, IsNLogNAtEverySize) {
  const std::function<NamedPoints(std::size_t)> families[] = {
      [](std::size_t n) { return drawn(PointSet::sphere, n, 3); },
      [](std::size_t n) { return sorted(drawn(PointSet::sphere, n, 3)); },
      [](std::size_t n) { return drawn(PointSet::shell, n, 3); },
      [](std::size_t n) { return skew_arcs(n / 2); },
      cone_over_circle,
      cylinder,
      tilted_plane};
  // Without vectors there is no stage in two doubles, so a tilted plane pays for exact tests.
  const double factor = detail::simd_targets().front() == "scalar" ? 100 : 40;
  for (const auto& family : families) {
    for (const std::size_t count : {512U, 4096U, 32768U}) {
      const NamedPoints points = family(count);
      const DefaultWork work = default_work(points);
      EXPECT_EQ(work.outcome, Outcome::built) << points.name << ", " << count;
      EXPECT_LT(work.per_point, factor * std::log2(static_cast<double>(count))) << points.name;
    }
  }
}

TEST(DefaultWork, FallsForEachPointAsASolidGrows) {
  for (const PointSet set : {PointSet::ball, PointSet::cube, PointSet::gauss, PointSet::far}) {
    double before = 120;
    for (const std::size_t count : {2048U, 16384U, 131072U}) {
      const DefaultWork work = default_work(drawn(set, count, 3));
      EXPECT_LT(work.per_point, before) << name_of(set) << ", " << count;
      before = work.per_point;
      EXPECT_LT(work.candidates, count > 100'000 ? 0.15 : 1.01) << name_of(set);
    }
  }
}

TEST(DefaultWork, AMarkForAMissingValueDoesNotDoubleIt) {
  for (const std::size_t count : {500U, 8000U}) {
    const NamedPoints sphere = drawn(PointSet::sphere, count, 3);
    const double usual = default_work(sphere).per_point;
    for (const double mark : {1e9, -1e30, double{std::numeric_limits<float>::max()}}) {
      for (const std::size_t place : {std::size_t{0}, count / 2 + 1, count - 1}) {
        NamedPoints points = sphere;
        std::fill_n(&points.coordinates[3 * place], 3, mark);
        const std::uint64_t before = detail::stage_counts().on_heap;
        EXPECT_LT(default_work(points).per_point, 2 * usual) << mark << " at " << place;
        EXPECT_LT(detail::stage_counts().on_heap - before, 32U) << mark << " at " << place;
      }
    }
  }
}

TEST(DefaultWork, ManyMarksDoNotBlindTheSieve) {
  NamedPoints points = drawn(PointSet::cube, 40'000, 3);
  for (std::size_t i = 7; i < points.size(); i += 20) points.coordinates[3 * i + 2] = -3.4e38;
  const DefaultWork work = default_work(points);
  EXPECT_EQ(work.outcome, Outcome::built);
  EXPECT_LT(work.candidates, 0.2);
}

TEST(DefaultWork, CountsAnExactTestAtItsCost) {
  // Scaled apart like this, coplanar points need integers of any length.
  NamedPoints points{"wide exponents on a slanted face", 3, {0, 0, 1}};
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    const double x = std::ldexp(random.real(1, 2), random.integer(-100, 100));
    points.add({x, std::ldexp(random.real(1, 2), random.integer(-100, 100)), -x});
  }
  const std::uint64_t before = detail::stage_counts().on_heap;
  const DefaultWork work = default_work(points, {.quickhull_budget = 1U << 20U});
  const auto on_heap = static_cast<double>(detail::stage_counts().on_heap - before);
  ASSERT_GT(on_heap, 100);
  EXPECT_GT(work.per_point * static_cast<double>(points.size()), 500 * on_heap);
}

TEST(DefaultWork, EndsSoonAfterTheBudget) {
  const NamedPoints sphere = drawn(PointSet::sphere, 4096, 3);
  const DefaultWork work = default_work(sphere, {.quickhull_budget = 2});
  EXPECT_EQ(work.outcome, Outcome::over_budget);
  EXPECT_LT(work.per_point, 2 * (13 + 32) + 1);
  for (const unsigned threads : {1U, 4U}) {
    const detail::HullTuning tuning{.threads_from = 8, .quickhull_budget = 4, .region_from = 8};
    EXPECT_TRUE(same_listing(detail::exact_hull(sphere.view(), {.threads = threads}, tuning),
                             convex_hull(sphere.view())));
  }
}

}  // namespace
}  // namespace keel::test
