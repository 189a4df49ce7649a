#include <gtest/gtest.h>

#include <thread>

#include "keel/convex/exact.hpp"
#include "keel/delaunay.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "keel/hull/stream.hpp"
#include "keel/proximity.hpp"
#include "scale/clouds.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"
#include "support/joined_thread.hpp"
#include "support/polytopes.hpp"

namespace keel::test {
namespace {

using LimitedCall = std::function<void(const WorkLimits&)>;

/// The most facets that a call reports before it fails at this limit, or nothing if it succeeds.
std::optional<std::uint64_t> held_when_refused(const LimitedCall& call, std::uint64_t limit) {
  std::uint64_t most = 0;
  try {
    call({limit, [&](const ProgressReport& now) { most = std::max(most, now.facets); }});
  } catch (const FacetLimitExceeded& error) {
    EXPECT_TRUE(mentions(error.what(), {"limit of " + std::to_string(limit)}));
    return most;
  }
  return std::nullopt;
}

/// Expects orderly reports, and that a stop at the first sign of progress is the end of them.
void expect_reports_and_stops(const LimitedCall& call) {
  std::vector<ProgressReport> reports;
  const auto caller = std::this_thread::get_id();
  call({.progress = [&](const ProgressReport& now) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    reports.push_back(now);
  }});
  ASSERT_GE(reports.size(), 3U);
  EXPECT_EQ(reports.front().share, 0);
  EXPECT_LT(reports.end()[-2].share, 1);
  EXPECT_EQ(reports.back().share, 1);
  EXPECT_TRUE(std::ranges::is_sorted(reports, {}, &ProgressReport::share));

  const StopSource source;
  const auto stop_early = [&](const ProgressReport& now) {
    EXPECT_FALSE(source.stop_requested());
    if (now.share == 0 && now.facets == 0) return;
    EXPECT_LT(now.facets, reports.back().facets);
    source.request_stop();
  };
  const WorkLimits limits{.progress = stop_early, .stop = source.get_token()};
  EXPECT_THROW(call(limits), Stopped);
  EXPECT_THROW(call(limits), Stopped) << "when stopped beforehand";
}

LimitedCall hull_call(const NamedPoints& points, HullAlgorithm algorithm = {}) {
  return [&points, algorithm](const WorkLimits& limits) {
    convex_hull(points.view(), {.algorithm = algorithm, .limits = limits});
  };
}

LimitedCall delaunay_call(const NamedPoints& points, DelaunayAlgorithm algorithm = {}) {
  return [&points, algorithm](const WorkLimits& limits) {
    delaunay(points.view(), {.algorithm = algorithm, .limits = limits});
  };
}

/// Every point is a vertex, and the facets are as many as can be.
NamedPoints on_moment_curve(std::size_t count, std::size_t dimension) {
  NamedPoints points{"moment curve", dimension};
  for (std::size_t i = 0; i < count; ++i) {
    double power = 1;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      points.coordinates.push_back(power *= static_cast<double>(i));
    }
  }
  return points;
}

TEST(FacetLimit, IsExactUpToThreeDimensions) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    for (const NamedPoints& points :
         {cloud(PointSet::ball, 200, dimension), full_grid(dimension, 4)}) {
      const std::size_t facets = convex_hull(points.view()).facets().size();
      for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
        EXPECT_FALSE(held_when_refused(hull_call(points, algorithm), facets)) << name_of(algorithm);
        EXPECT_TRUE(held_when_refused(hull_call(points, algorithm), facets - 1))
            << name_of(algorithm);
      }
    }
  }
}

// These hulls have over 10^10 facets, so a limit that came late would never be reached.
TEST(FacetLimit, EndsAnExplosionInEveryAlgorithm) {
  const NamedPoints points = cloud(PointSet::sphere, 300, 20);
  for (const HullAlgorithm algorithm : hull_algorithms(20)) {
    EXPECT_LE(held_when_refused(hull_call(points, algorithm), 30).value(), 30U)
        << name_of(algorithm);
  }
  EXPECT_THROW(OnlineHull(20).insert(points.view(), {.max_facets = 30}), FacetLimitExceeded);
  HullStream stream({.chunk_size = 100, .limits = {.max_facets = 30}});
  EXPECT_THROW(stream.insert(points.view()), FacetLimitExceeded);
  EXPECT_EQ(stream.point_count(), 0U);
  EXPECT_THROW(intersect_halfspaces(points.view(), {.max_facets = 30}), FacetLimitExceeded);
  EXPECT_THROW(delaunay(points.view(), {.limits = {.max_facets = 30}}), FacetLimitExceeded);
  EXPECT_THROW(sweep_triangulation(points.view(), {.max_facets = 30}), FacetLimitExceeded);
}

// Each hull on the way is a cyclic polytope too, with n (n - 3) / 2 facets.
TEST(FacetLimit, CountsTheFacetsHeldAndNotThoseMade) {
  const NamedPoints points = on_moment_curve(20, 4);
  for (const HullAlgorithm algorithm : hull_algorithms(4)) {
    EXPECT_FALSE(held_when_refused(hull_call(points, algorithm), 170)) << name_of(algorithm);
    EXPECT_TRUE(held_when_refused(hull_call(points, algorithm), 169)) << name_of(algorithm);
  }
}

TEST(FacetLimit, LetsACubeThroughButNotItsSimplices) {
  const Hull<double> cube = convex_hull(ten_cube().view(), {.limits = {.max_facets = 100}});
  EXPECT_EQ(cube.facets().size(), 20U);
  EXPECT_TRUE(
      throws_mentioning([&] { cube.simplices({.max_facets = 1000}); }, {"simplices", "1000"}));

  const Hull<double> small = convex_hull(full_grid(4, 2).view());
  EXPECT_THROW(small.simplices({.max_facets = 47}), FacetLimitExceeded);
  EXPECT_EQ(small.simplices({.max_facets = 48}).size(), 48U);
  EXPECT_THROW(small.simplices({.max_facets = 47}), FacetLimitExceeded) << "once they are made";
}

TEST(FacetLimit, BoundsTriangulations) {
  const NamedPoints plane = cloud(PointSet::ball, 100, 2);
  const std::size_t triangles = delaunay(plane.view()).simplices().size();
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
    EXPECT_FALSE(held_when_refused(delaunay_call(plane, algorithm), triangles))
        << name_of(algorithm);
    EXPECT_TRUE(held_when_refused(delaunay_call(plane, algorithm), triangles - 1))
        << name_of(algorithm);
  }
  const NamedPoints quadratic = on_moment_curve(2000, 3);
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(3)) {
    EXPECT_GT(held_when_refused(delaunay_call(quadratic, algorithm), 500).value(), 0U)
        << name_of(algorithm);
  }
}

TEST(FacetLimit, CountsTheVerticesOfHalfPlanes) {
  const NamedPoints square{"", 3, {1, 0, -1, -1, 0, -1, 0, 1, -1, 0, -1, -1, 1, 1, -9}};
  EXPECT_EQ(intersect_halfspaces(square.view(), {.max_facets = 4}).vertices.size(), 4U);
  EXPECT_THROW(intersect_halfspaces(square.view(), {.max_facets = 3}), FacetLimitExceeded);
}

TEST(FacetLimit, LeavesAnOnlineHullAsItWas) {
  for (std::size_t dimension = 2; dimension <= 4; ++dimension) {
    const NamedPoints points = cloud(PointSet::sphere, 60, dimension);
    OnlineHull online(dimension);
    online.insert(part_of(points, 0, 30));
    const Hull<double> before = online.hull();
    const WorkLimits limits{.max_facets = before.facets().size() + 10};
    for (int attempt = 0; attempt < 2; ++attempt) {
      EXPECT_THROW(online.insert(part_of(points, 30, 30), limits), FacetLimitExceeded);
      EXPECT_TRUE(same_listing(online.hull(), before));
      EXPECT_EQ(online.point_count(), 30U);
    }
    EXPECT_THROW(online.hull({.max_facets = 5}), FacetLimitExceeded);
    EXPECT_THROW(merge_hulls(before, before, {.max_facets = 5}), FacetLimitExceeded);
    online.insert(part_of(points, 30, 30));
    EXPECT_TRUE(same_listing(online.hull(), convex_hull(points.view())));
  }
}

TEST(FacetLimit, CountsTheTrueFacetsOfAnOnlineHullInSpace) {
  OnlineHull online(3);
  online.insert(full_grid(3, 3).view(), {.max_facets = 6});
  EXPECT_THROW(online.insert({1, 1, 3}, {.max_facets = 8}), FacetLimitExceeded);
  online.insert({1, 1, 3}, {.max_facets = 9});
  EXPECT_EQ(online.hull().vertices().back(), 27U);
}

TEST(FacetLimit, HoldsForAnOnlineHullThatOnlyCollects) {
  const NamedPoints cube = full_grid(7, 2);
  OnlineHull online(7);
  online.insert(cube.view());
  const std::vector<double> beyond{0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 2};
  EXPECT_THROW(online.insert(beyond, {.max_facets = 20}), FacetLimitExceeded);
  EXPECT_TRUE(same_listing(online.hull(), convex_hull(cube.view())));
}

TEST(Progress, OfEveryHullAlgorithmInSpace) {
  for (std::size_t dimension = 3; dimension <= 4; ++dimension) {
    const NamedPoints points = cloud(PointSet::sphere, 60, dimension);
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      SCOPED_TRACE(name_of(algorithm));
      expect_reports_and_stops(hull_call(points, algorithm));
    }
  }
}

TEST(Progress, OfTheDefaultPathOnThreads) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    const NamedPoints points = cloud(PointSet::sphere, 20000, dimension);
    expect_reports_and_stops([&](const WorkLimits& limits) {
      convex_hull(points.view(), {.threads = 4, .limits = limits});
    });
  }
}

TEST(Progress, OfTheOtherCalls) {
  const NamedPoints plane = cloud(PointSet::ball, 1100, 2);
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
    SCOPED_TRACE(name_of(algorithm));
    expect_reports_and_stops(delaunay_call(plane, algorithm));
  }
  expect_reports_and_stops(delaunay_call(cloud(PointSet::ball, 200, 3)));
  expect_reports_and_stops(
      [](const WorkLimits& limits) { convex_hull(full_grid(5, 2).view()).simplices(limits); });
  expect_reports_and_stops([](const WorkLimits& limits) {
    OnlineHull(3).insert(cloud(PointSet::sphere, 100, 3).view(), limits);
  });
  for (const std::size_t width : {3U, 4U}) {
    NamedPoints rows = cloud(PointSet::ball, width == 3 ? 600 : 60, width);
    for (std::size_t i = 1; i <= rows.size(); ++i) rows.coordinates[i * width - 1] = -1;
    expect_reports_and_stops(
        [&](const WorkLimits& limits) { intersect_halfspaces(rows.view(), limits); });
  }
}

// Above 4D these two take no triangulation, whose checkpoints would serve them.
TEST(Progress, OfProximityInHighDimensions) {
  const NamedPoints points = cloud(PointSet::ball, 1100, 5);
  const StopSource source;
  std::vector<double> shares;
  const auto note = [&](const ProgressReport& now) { shares.push_back(now.share); };
  EXPECT_EQ(all_nearest_neighbours(points.view(), {.limits = {.progress = note}}),
            all_nearest_neighbours(points.view()));
  ASSERT_GE(shares.size(), 3U);
  EXPECT_EQ(shares.back(), 1);

  const auto stop_midway = [&](const ProgressReport& now) {
    EXPECT_LT(now.share, 0.5);
    if (now.share > 0) source.request_stop();
  };
  const WorkLimits limits{.progress = stop_midway, .stop = source.get_token()};
  EXPECT_THROW(emst(points.view(), {.limits = limits}), Stopped);
  EXPECT_THROW(all_nearest_neighbours(points.view(), {.limits = limits}), Stopped);
}

/// Asks for a stop at the first step, and counts the steps.
struct StoppingObserver : HullObserver {
  void on_step(HullStep /*step*/, std::span<const Index> /*points*/) override {
    source.request_stop();
    ++steps;
  }

  StopSource source;
  std::size_t steps = 0;
};

TEST(Stop, EndsEveryPlanarAlgorithmEarly) {
  const NamedPoints points = cloud(PointSet::ball, 10000, 2);
  for (const HullAlgorithm algorithm : hull_algorithms(2)) {
    if (algorithm == HullAlgorithm::double_description) continue;  // its steps come at the end
    StoppingObserver whole;
    convex_hull(points.view(), {.algorithm = algorithm, .observer = &whole});
    StoppingObserver cut;
    const HullOptions options{
        .algorithm = algorithm, .observer = &cut, .limits = {.stop = cut.source.get_token()}};
    EXPECT_THROW(convex_hull(points.view(), options), Stopped) << name_of(algorithm);
    EXPECT_LT(cut.steps, whole.steps / 4) << name_of(algorithm);
  }
}

TEST(Stop, ComesFromAnotherThread) {
  const NamedPoints endless = cloud(PointSet::sphere, 300, 20);
  std::atomic<bool> under_way = false;
  const StopSource source;
  const JoinedThread worker = start_thread([&] {
    const auto note = [&](const ProgressReport& now) { under_way = now.facets > 0; };
    EXPECT_THROW(convex_hull(endless.view(), {.limits = {0, note, source.get_token()}}), Stopped);
    under_way = true;
  });
  while (!under_way) std::this_thread::yield();
  source.request_stop();
}

TEST(Stop, ReachesTheWorkers) {
  const StopSource source;
  std::atomic<int> stopped = 0;
  const auto work = [&] {
    detail::parallel_for(8, 4, [&](std::size_t /*task*/) {
      source.request_stop();
      EXPECT_THROW(detail::checkpoint(), Stopped);
      ++stopped;
    });
    detail::checkpoint();
    return 0;
  };
  EXPECT_THROW(detail::run_with_limits({.stop = source.get_token()}, work), Stopped);
  EXPECT_GE(stopped, 1);
  detail::parallel_for(8, 4, [](std::size_t /*task*/) { EXPECT_NO_THROW(detail::checkpoint()); });
}

TEST(Progress, MayCallKeelAndThrow) {
  const NamedPoints points = cloud(PointSet::sphere, 30, 4);
  const auto inner_hull = [&](const ProgressReport& /*report*/) { convex_hull(points.view()); };
  convex_hull(part_of(points, 0, 5), {.limits = {5, inner_hull}});

  OnlineHull online(4);
  const auto throw_at_end = [](const ProgressReport& now) {
    if (now.share == 1) throw std::logic_error("the caller's own");
  };
  EXPECT_THROW(online.insert(points.view(), {.progress = throw_at_end}), std::logic_error);
  EXPECT_EQ(online.dimension(), -1);
  EXPECT_TRUE(online.hull().vertices().empty());
}

}  // namespace
}  // namespace keel::test
