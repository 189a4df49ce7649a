// Every call that uses threads, made from inside a oneTBB task of the caller's own. Nothing that
// happens to that task's group may reach keel's work.

#if defined(KEEL_WITH_TBB)

#include <gtest/gtest.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <concepts>
#include <functional>
#include <map>
#include <string>
#include <tuple>

#include "keel/convex.hpp"
#include "keel/delaunay.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/hull.hpp"
#include "keel/hull/stream.hpp"
#include "keel/locate.hpp"
#include "keel/proximity.hpp"
#include "keel/search.hpp"
#include "keel/voronoi.hpp"
#include "scale/clouds.hpp"
#include "support/joined_thread.hpp"
#include "support/polygon_shapes.hpp"

namespace keel::test {
namespace {

/// keel runs its loops in the caller's arena if it may use all of that, and in its own if not.
constexpr unsigned arena_size = 3;
constexpr unsigned part_of_arena = 2;

void in_task(const std::function<void(tbb::task_group_context&)>& body) {
  tbb::task_arena(arena_size).execute([&] {
    tbb::task_group_context group(tbb::task_group_context::bound,
                                  tbb::task_group_context::fp_settings);
    tbb::parallel_for(
        0, 1, [&](int) { body(group); }, group);
  });
}

/// `call` takes the number of threads, and returns something that can be compared.
template <std::invocable<unsigned> Call>
void expect_isolated(const Call& call) {
  std::map<std::string, decltype(call(1))> answers;
  for (const unsigned threads : {arena_size, part_of_arena}) {
    in_task([&](tbb::task_group_context& group) {
      group.cancel_group_execution();
      answers["cancelled before, threads: " + std::to_string(threads)] = call(threads);
      EXPECT_TRUE(group.is_group_execution_cancelled());
    });
  }
  std::fesetround(FE_UPWARD);
  in_task([&](tbb::task_group_context& group) {
    const JoinedThread canceller = start_thread([&] { group.cancel_group_execution(); });
    answers["cancelled meanwhile, rounding upward"] = call(arena_size);
    EXPECT_EQ(std::fegetround(), FE_UPWARD);
  });
  std::fesetround(FE_TONEAREST);
  // Last, or a loop that was skipped could find the right values left in its buffer.
  const auto right = call(1);
  for (const auto& [how, answer] : answers) EXPECT_TRUE(answer == right) << how;
}

/// Enough points for every call to use threads, yet few distinct ones, so that the calls are quick.
NamedPoints many_repeats(std::size_t dimension, std::size_t distinct) {
  NamedPoints points = cloud(PointSet::ball, distinct, dimension);
  for (std::size_t i = 0; points.size() < 70'000; ++i) {
    points.coordinates.push_back(points.coordinates[i]);
  }
  return points;
}

TEST(CallersTaskGroup, DoesNotReachHulls) {
  for (const NamedPoints& points :
       {cloud(PointSet::cube, 140'000, 2), cloud(PointSet::sphere, 70'000, 2),
        cloud(PointSet::cube, 140'000, 3), cloud(PointSet::sphere, 9000, 3), many_repeats(4, 40),
        cloud(PointSet::sphere, 9000, 4)}) {
    SCOPED_TRACE(points.name);
    expect_isolated([&](unsigned threads) {
      return convex_hull(points.view(), {.threads = threads}).facets();
    });
  }
}

TEST(CallersTaskGroup, DoesNotReachStreams) {
  const NamedPoints points = cloud(PointSet::cube, 140'000, 2);
  expect_isolated([&](unsigned threads) {
    HullStream stream({.threads = threads});
    stream.insert(points.view());
    return stream.hull().vertices();
  });
}

TEST(CallersTaskGroup, DoesNotReachTriangulations) {
  for (const std::size_t dimension : {2U, 3U}) {
    const NamedPoints points = many_repeats(dimension, 100);
    expect_isolated([&](unsigned threads) {
      return IndexTable(delaunay(points.view(), {.threads = threads}).simplices());
    });
  }
}

TEST(CallersTaskGroup, DoesNotReachDiagramsOrProximity) {
  const NamedPoints points = many_repeats(2, 100);
  expect_isolated([&](unsigned threads) {
    const DelaunayOptions options = {.threads = threads};
    return std::tuple(voronoi(points.view(), options).vertex_count(),
                      emst(points.view(), options).edges,
                      largest_empty_circle(points.view(), options).radius);
  });
  for (const NamedPoints& sites : {points, cloud(PointSet::cube, 300, 5)}) {
    expect_isolated([&](unsigned threads) {
      return all_nearest_neighbours(sites.view(), {.threads = threads});
    });
  }
}

TEST(CallersTaskGroup, DoesNotReachLocation) {
  const NamedPoints flat = cloud(PointSet::cube, 100, 2);
  const NamedPoints solid = cloud(PointSet::cube, 100, 3);
  const Hull<double> hull = convex_hull(part_of(solid, 0, 20));
  const PreparedPolyhedron polyhedron(solid.view(), hull.facets());
  const Polygon polygon = star(30, 1);
  const PreparedPolygon prepared(polygon);
  const Dcel cells = to_dcel(voronoi(part_of(flat, 0, 20)));
  const SlabMap slabs(cells);
  const TrapezoidalMap trapezoids(cells);
  expect_isolated([&](unsigned threads) {
    const LocateOptions options = {.threads = threads};
    return std::tuple(
        locate_each(hull, solid.view(), options), polyhedron.locate_each(solid.view(), options),
        locate_each(polygon, flat.view(), options), prepared.locate_each(flat.view(), options),
        slabs.locate_each(flat.view(), options), trapezoids.locate_each(flat.view(), options));
  });
}

TEST(CallersTaskGroup, DoesNotReachSearches) {
  const NamedPoints points = cloud(PointSet::cube, 8200, 2);
  const NamedPoints boxes = cloud(PointSet::cube, 40, 4);
  const PointView<double> queries = part_of(points, 0, 40);
  expect_isolated([&](unsigned threads) {
    const SearchOptions options = {.threads = threads};
    const KdTree<double> tree = kd_tree(points.view(), options);
    return std::tuple(tree.nearest_each(queries, options), tree.k_nearest_each(queries, 3, options),
                      tree.count_in_ball_each(queries, 0.05, options),
                      tree.report_in_ball_each(queries, 0.05, options),
                      quadtree(points.view(), options).report_each(boxes.view(), options),
                      range_tree(points.view(), options).count_each(boxes.view(), options));
  });
}

/// How many of a loop's tasks ran just once, when the first to start calls `disturb`.
std::size_t tasks_done(std::size_t count, const std::function<void()>& disturb) {
  std::vector<std::atomic<int>> runs(count);
  std::atomic_flag disturbed;
  detail::parallel_for(count, arena_size, [&](std::size_t i) {
    if (!disturbed.test_and_set()) disturb();
    ++runs[i];
  });
  return static_cast<std::size_t>(std::count(runs.begin(), runs.end(), 1));
}

TEST(CallersTaskGroup, CancelledMidwayLeavesKeelsGroupRunning) {
  in_task([](tbb::task_group_context& group) {
    const auto cancel_callers = [&] {
      group.cancel_group_execution();
      EXPECT_FALSE(tbb::is_current_task_group_canceling());
    };
    EXPECT_EQ(tasks_done(1000, cancel_callers), 1000);
  });
}

// A progress callback could do this, meaning to cancel its own group.
TEST(CallersTaskGroup, CancellingKeelsOwnGroupLosesNoWork) {
  in_task([](tbb::task_group_context& /*group*/) {
    EXPECT_EQ(tasks_done(1000, [] { tbb::task::current_context()->cancel_group_execution(); }),
              1000);
  });
}

TEST(CallersTaskGroup, IsNotCancelledByAnExceptionThatItCatches) {
  in_task([](tbb::task_group_context& group) {
    EXPECT_THROW(tasks_done(1000, [] { throw Stopped("stopped"); }), Stopped);
    EXPECT_FALSE(group.is_group_execution_cancelled());
  });
}

}  // namespace
}  // namespace keel::test

#endif
