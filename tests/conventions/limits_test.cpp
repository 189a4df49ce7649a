// WorkLimits in the sweeps, arrangements and IncrementalDelaunay. tests/scale has the rest.

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "keel/arrangement/with_kernel.hpp"
#include "keel/delaunay.hpp"
#include "keel/overlay/with_kernel.hpp"
#include "keel/segments/with_kernel.hpp"
#include "scale/clouds.hpp"
#include "support/kernels.hpp"

namespace keel::test {
namespace {

using LimitedCall = std::function<void(const WorkLimits&)>;

/// The call reports progress on its way, and a stop at the first such report ends it.
void expect_progress_and_stop(const LimitedCall& call) {
  std::vector<double> shares;
  call({.progress = [&](const ProgressReport& now) { shares.push_back(now.share); }});
  ASSERT_GT(shares.size(), 2U);
  EXPECT_EQ(shares.front(), 0);
  EXPECT_EQ(shares.back(), 1);
  EXPECT_GT(shares.end()[-2], 0.5);
  EXPECT_TRUE(std::ranges::is_sorted(shares));

  StopSource source;
  const auto stop_under_way = [&](const ProgressReport& now) {
    if (now.share > 0) source.request_stop();
  };
  EXPECT_THROW(call({.progress = stop_under_way, .stop = source.get_token()}), Stopped);
}

void expect_least_limit(std::uint64_t limit, const LimitedCall& call) {
  EXPECT_NO_THROW(call({.max_facets = limit}));
  EXPECT_THROW(call({.max_facets = limit - 1}), FacetLimitExceeded);
}

/// Parallel bars of width 1. Those of the two directions cross in count² squares.
Polygon bars(int count, bool upright) {
  Polygon polygon;
  for (int i = 0; i < count; ++i) {
    std::vector<std::array<int, 2>> ring{
        {-1, 2 * i}, {2 * count, 2 * i}, {2 * count, 2 * i + 1}, {-1, 2 * i + 1}};
    for (auto& [x, y] : ring) {
      if (upright) std::swap(x, y);
    }
    polygon.add_part(ring);
  }
  return polygon;
}

TEST(Limits, ApplyToOverlay) {
  const Polygon rows = bars(20, false);
  const Polygon columns = bars(20, true);
  const LimitedCall squares = [&](const WorkLimits& limits) {
    EXPECT_EQ(overlay(rows, columns, SetOperation::intersect, {}, limits).part_count(), 400U);
  };
  const LimitedCall map = [&](const WorkLimits& limits) { overlay_map(rows, columns, {}, limits); };
  expect_progress_and_stop(squares);
  expect_progress_and_stop(map);
  expect_least_limit(1600, squares);
  expect_least_limit(overlay_map(rows, columns).dcel.edge_count(), map);

  const Polygon many = bars(400, false);
  expect_progress_and_stop(
      [&](const WorkLimits& limits) { EXPECT_FALSE(collide(many, Polygon(), {}, limits)); });
}

TEST(Limits, EndAnOverlayLongBeforeItsResultIsMade) {
  PredicateCounts whole;
  PredicateCounts cut_short;
  const Polygon rows = bars(40, false);
  const Polygon columns = bars(40, true);
  overlay(rows, columns, SetOperation::intersect, CountingKernel(whole));
  EXPECT_THROW(overlay(rows, columns, SetOperation::intersect, CountingKernel(cut_short), {},
                       {.max_facets = 10}),
               FacetLimitExceeded);
  EXPECT_LT(4 * cut_short.predicates, whole.predicates);
}

TEST(Limits, ApplyToIntersections) {
  std::vector<std::array<int, 4>> parallel;
  std::vector<std::array<int, 4>> star;
  parallel.reserve(1000);
  star.reserve(50);
  for (int i = 0; i < 1000; ++i) parallel.push_back({i, 0, i, 1000});
  for (int i = 0; i < 50; ++i) star.push_back({-i, -1, i, 1});
  std::vector<std::array<int, 4>> ladder = parallel;
  ladder.push_back({0, 5, 1000, 5});

  expect_progress_and_stop(
      [&](const WorkLimits& limits) { all_intersections(ladder, {}, limits); });
  expect_progress_and_stop(
      [&](const WorkLimits& limits) { EXPECT_FALSE(any_intersection(parallel, limits)); });
  expect_least_limit(
      1000, [&](const WorkLimits& limits) { all_intersections(ladder, {.pairs = false}, limits); });
  expect_least_limit(50 * 49 / 2,
                     [&](const WorkLimits& limits) { all_intersections(star, {}, limits); });
  EXPECT_EQ(all_intersections(star, {.pairs = false}, {.max_facets = 1}).pair_count, 50U * 49 / 2);
}

TEST(Limits, ApplyToArrangements) {
  const NamedPoints lines = cloud(PointSet::ball, 30, 3);
  const NamedPoints points = cloud(PointSet::ball, 30, 2);
  const FilteredKernel<double> kernel;
  for (const LimitedCall& call : std::vector<LimitedCall>{
           [&](const WorkLimits& limits) { arrangement(lines.view(), {}, limits); },
           [&](const WorkLimits& limits) { arrangement(lines.view(), kernel, {}, limits); },
           [&](const WorkLimits& limits) { collinear_triple(points.view(), {}, limits); },
           [&](const WorkLimits& limits) {
             collinear_triple(points.view(), kernel, {}, limits);
           }}) {
    expect_progress_and_stop(call);
    expect_least_limit(900, call);
  }
}

TEST(Limits, ApplyToIncrementalDelaunay) {
  const NamedPoints plane = cloud(PointSet::ball, 3000, 2);
  const LimitedCall insert = [&](const WorkLimits& limits) {
    IncrementalDelaunay<double>(2).insert(plane.view(), limits);
  };
  expect_progress_and_stop(insert);
  expect_least_limit(2 * plane.size() - 2, insert);  // by Euler's formula, with the hull's edges

  IncrementalDelaunay<double> triangle(2);
  for (const double x : {-1.0, 0.0, 1.0}) triangle.insert({x, x * x}, {.max_facets = 4});
  EXPECT_THROW(triangle.insert({0.0, 0.5}, {.max_facets = 4}), FacetLimitExceeded);
  EXPECT_EQ(triangle.insert({0.0, 0.5}), 3U);
  expect_least_limit(3, [&](const WorkLimits& limits) { triangle.triangulation(limits); });

  IncrementalDelaunay<double> afresh(4);
  afresh.insert(cloud(PointSet::ball, 30, 4).view());
  EXPECT_THROW(afresh.triangulation({.max_facets = 10}), FacetLimitExceeded);
}

TEST(Limits, LeaveAnIncrementalDelaunayAsItWas) {
  for (const std::size_t dimension : {2U, 3U}) {
    const NamedPoints points = cloud(PointSet::grid, 200, dimension);
    const Triangulation<double> all = delaunay(points.view());
    for (const std::size_t first : {0U, 2U, 60U}) {
      IncrementalDelaunay<double> growing(dimension);
      growing.insert(part_of(points, 0, first));
      const Triangulation<double> before = growing.triangulation();
      const PointView<double> rest = part_of(points, first, points.size());
      EXPECT_THROW(growing.insert(rest, {.max_facets = 150}), FacetLimitExceeded);
      EXPECT_EQ(growing.point_count(), first);
      EXPECT_EQ(growing.triangulation().edges(), before.edges());
      growing.insert(rest);
      EXPECT_EQ(growing.triangulation().edges(), all.edges());
      EXPECT_EQ(growing.triangulation().representatives(), all.representatives());
    }
  }
}

}  // namespace
}  // namespace keel::test
