// The parts of the default path in the plane, each filter at the edge of its bound.

#include "hull/tuned/planar.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "detail/simd_targets.hpp"
#include "hull/tuned/planar_sort.hpp"
#include "keel/generate.hpp"
#include "keel/kernel/exact_kernel.hpp"
#include "kernel/stage.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"

namespace keel::test {
namespace {

NamedPoints planar_set(PointSet set, std::size_t count) {
  return {std::string(name_of(set)), 2, generate_points(set, count, 2)};
}

TEST(RoughTurn, IsNeverSureOfAWrongSign) {
  Random random(1);
  for (const int exponent : {0, -530, 509}) {
    int misleading = 0;
    int sure = 0;
    for (int round = 0; round < 20'000; ++round) {
      // Each end has digits below those of the other, so that the differences round too.
      const auto draw = [&] {
        return std::ldexp(random.real(-8, 8), exponent - random.integer(0, 3));
      };
      const std::array a{draw(), draw()};
      const std::array b{draw(), draw()};
      const double share = random.real(-2, 2);
      const std::array c{nudged(std::lerp(a[0], b[0], share), random.integer(-6, 6)),
                         std::lerp(a[1], b[1], share)};
      const detail::XY from = detail::load_xy(a.data());
      const detail::RoughTurn turn(detail::load_xy(b.data()) - from,
                                   detail::load_xy(c.data()) - from);
      const Sign sign = FilteredKernel<double>::orient2d(a.data(), b.data(), c.data());
      ASSERT_TRUE(!turn.is_surely_left() || sign == Sign::positive) << exponent << ", " << round;
      ASSERT_TRUE(!turn.is_surely_right() || sign == Sign::negative) << exponent << ", " << round;
      ASSERT_EQ(turn.is_sure(), turn.is_surely_left() || turn.is_surely_right());
      misleading += turn.seems_left() && sign != Sign::positive ? 1 : 0;
      sure += turn.is_sure() ? 1 : 0;
    }
    if (exponent == 0) {
      EXPECT_GT(misleading, 10);
      EXPECT_GT(sure, 1000);
    }
  }
}

bool covered_by_definition(PointView<double> corners, const double* point) {
  if (!std::isfinite(point[0]) || !std::isfinite(point[1])) return false;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (std::equal(point, point + 2, corners[i]) ||
        FilteredKernel<double>::orient2d(corners[i], corners[(i + 1) % corners.size()], point) ==
            Sign::negative) {
      return false;
    }
  }
  return true;
}

/// Each probe stands in a stretch of its own, among points that are well inside.
void expect_exact_sifting(PointView<double> corners, const NamedPoints& probes) {
  constexpr std::size_t stretch = 32;
  detail::InnerPolygon polygon;
  polygon.assign(corners, 16);
  NamedPoints points{"probes", 2};
  std::vector<Index> uncovered;
  std::vector<double> last_covered;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const bool covered = covered_by_definition(corners, probes[i]);
    if (covered) last_covered.assign(probes[i], probes[i] + 2);
    for (std::size_t k = 0; k < (i % 16 == 0 ? stretch : 1) && !last_covered.empty(); ++k) {
      points.add(last_covered);
    }
    if (!covered) uncovered.push_back(static_cast<Index>(points.size()));
    points.add({probes[i][0], probes[i][1]});
  }
  for (const std::string& target : detail::simd_targets()) {
    detail::use_simd_target(target);
    detail::PlanarCandidates kept;
    polygon.sift(points.view(), 0, points.size(), kept);
    EXPECT_TRUE(std::ranges::equal(kept.indices, uncovered)) << target;
  }
  detail::use_simd_target(detail::simd_targets().front());
}

NamedPoints around_edges(PointView<double> corners) {
  NamedPoints probes{"around edges", 2};
  for (std::size_t i = 0; i < corners.size() * 16 * 9; ++i) {
    const double* from = corners[i / 144];
    const double* to = corners[(i / 144 + 1) % corners.size()];
    const double share = static_cast<double>(i / 9 % 16) / 16;
    probes.add({nudged(std::lerp(from[0], to[0], share), static_cast<int>(i % 3) - 1),
                nudged(std::lerp(from[1], to[1], share), static_cast<int>(i / 3 % 3) - 1)});
  }
  return probes;
}

TEST(InnerPolygon, IsExactWithinAnUlpOfEveryEdgeAndCorner) {
  for (const PointSet set : {PointSet::grid, PointSet::shell, PointSet::sphere, PointSet::far}) {
    for (const int exponent : {0, -990, -1040, 900, 1000}) {
      SCOPED_TRACE(std::string(name_of(set)) + ", 2^" + std::to_string(exponent));
      const auto hull = convex_hull(distorted(planar_set(set, 20), 60, 0, exponent).view());
      expect_exact_sifting(hull.vertex_points(), around_edges(hull.vertex_points()));
    }
  }
}

// The long edges have the boxes' own slope, so the boxes come up to them. Near the origin y has
// finer digits than the far cuts, whose rounding only the margin makes up for.
TEST(InnerPolygon, IsExactAlongAThinSlantedStrip) {
  Random random(2);
  for (int round = 0; round < 40; ++round) {
    const double slope = random.real(0.3, 3);
    const double left = random.real(-1, 0) + (round % 2 == 0 ? 0 : 1000);
    const double right = left + random.real(1, 2);
    const double height = std::ldexp(right, -random.integer(30, 46));
    const NamedPoints strip{"strip",
                            2,
                            {left, slope * left, right, slope * right, right,
                             slope * right + height, left, slope * left + height}};
    expect_exact_sifting(strip.view(), around_edges(strip.view()));
  }
}

TEST(PlanarHull, NamesAPointThatIsNotFiniteAnywhereInAStretch) {
  // Close neighbours, whose stretches pass by their bounding boxes.
  const NamedPoints grid = full_grid(2, 96);
  for (const std::string& target : detail::simd_targets()) {
    detail::use_simd_target(target);
    for (std::size_t place = 0; place < 64; ++place) {
      NamedPoints points = grid;
      points.coordinates[std::size_t{2} * (48 * 96 + 32) + place] =
          place % 5 == 0 ? HUGE_VAL : std::nan("");
      EXPECT_THROW(convex_hull(points.view()), Error) << target << ", " << place;
    }
  }
  detail::use_simd_target(detail::simd_targets().front());
}

/// Clusters within clusters, vertical lines, duplicates, outlines and the ends of the range.
std::vector<NamedPoints> hard_to_sort() {
  std::vector<NamedPoints> sets = degenerate_families(2, 300);
  Random random(3);
  NamedPoints nested{"nested", 2};
  NamedPoints outline{"outline", 2};
  for (int i = 0; i < 3000; ++i) {
    nested.add({std::ldexp(random.integer(-2, 2), 25 * random.integer(-40, 40)),
                std::ldexp(random.integer(-2, 2), 25 * random.integer(-4, 4))});
    outline.add({std::cos(i / 1000.0), std::sin(i / 1000.0)});
  }
  sets.insert(sets.end(), {nested, outline, full_grid(2, 50)});
  return sets;
}

TEST(PlanarSort, LeavesEveryPointNearItsPlace) {
  for (const NamedPoints& points : hard_to_sort()) {
    for (const double sign : {1, -1}) {
      std::vector<std::uint64_t> words(points.size());
      std::iota(words.begin(), words.end(), 0);
      std::vector<std::uint64_t> right = words;
      std::vector<std::uint64_t> spare = words;
      std::ranges::stable_sort(right, {}, [&](std::uint64_t i) {
        return std::pair(sign * points[i][0], sign * points[i][1]);
      });
      detail::nearly_sort_points(points.view(), sign < 0, words, spare.data());
      for (std::size_t i = 0; i < words.size(); ++i) spare[static_cast<Index>(words[i])] = i;
      for (std::size_t i = 0; i < right.size(); ++i) {
        ASSERT_LE(std::max(spare[right[i]], i) - std::min(spare[right[i]], i), detail::short_run)
            << points.name;
      }
    }
  }
}

TEST(PlanarHull, AgreesWithGrahamsScanWhereSortingIsHard) {
  for (const NamedPoints& points : hard_to_sort()) {
    const auto right = convex_hull(points.view(), {HullAlgorithm::graham});
    EXPECT_TRUE(same_listing(convex_hull(points.view()), right)) << points.name;
    EXPECT_TRUE(same_listing(
        detail::exact_hull(points.view(), {.threads = 3}, detail::HullTuning::eager()), right))
        << points.name;
  }
}

// No filter decides a turn of points on one line, so the exact stages count every test of them.
TEST(PlanarHull, MakesLinearlyManyTestsAtEverySize) {
  for (const std::size_t count : {512U, 4096U, 32'768U}) {
    NamedPoints points = planar_set(PointSet::cube, count);
    for (std::size_t i = 0; i < count; ++i) points.coordinates[2 * i + 1] = points[i][0];
    const detail::StageCounts before = detail::stage_counts();
    EXPECT_EQ(convex_hull(points.view(), {.threads = 1}).dimension(), 1);
    const detail::StageCounts after = detail::stage_counts();
    const std::uint64_t tests = after.on_stack + after.on_heap - before.on_stack - before.on_heap;
    EXPECT_GT(tests, count / 2);
    EXPECT_LT(tests, 6 * count);
  }
}

TEST(PlanarHull, NeedsFewExactTestsBesideAnOutlier) {
  for (const std::size_t count : {1000U, 4000U, 16'000U}) {
    for (const double marker : {1e9, -1e30, 3.4e38, -3.4e38}) {
      NamedPoints points = planar_set(PointSet::sphere, count);
      points.add({marker, marker});
      const detail::StageCounts before = detail::stage_counts();
      const auto hull = convex_hull(points.view(), {.threads = 1});
      const detail::StageCounts after = detail::stage_counts();
      EXPECT_LT(after.on_stack + after.on_heap - before.on_stack - before.on_heap, 20) << marker;
      EXPECT_TRUE(same_listing(hull, convex_hull(points.view(), {HullAlgorithm::graham})));
    }
  }
}

}  // namespace
}  // namespace keel::test
