#include "keel/hull/workspace.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "kernel/stage.hpp"
#include "scale/allocations.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"

namespace keel::test {
namespace {

NamedPoints workspace_input(PointSet set, std::size_t count, std::size_t dimension) {
  return {std::string(name_of(set)), dimension,
          generate_points(set, count, dimension, {.seed = count})};
}

/// Of all shapes, and of sizes up to `most` in no order.
std::vector<NamedPoints> assorted_inputs(std::size_t dimension, std::size_t most) {
  std::vector<NamedPoints> inputs = degenerate_families(dimension, 40);
  for (const std::size_t count : {std::size_t{5}, most, std::size_t{1}, most / 3}) {
    for (const PointSet set : {PointSet::ball, PointSet::sphere, PointSet::grid, PointSet::shell}) {
      inputs.push_back(workspace_input(set, count, dimension));
    }
  }
  NamedPoints& level = inputs.emplace_back(workspace_input(PointSet::ball, most, dimension));
  for (std::size_t i = 0; i < level.size(); ++i) level.coordinates[dimension * i] = 0.3;
  return inputs;
}

/// Whether the call went without allocating, or else needed a predicate's last stage.
template <Coordinate T>
bool assign_without_allocating(Hull<double>& hull, PointView<T> points, HullWorkspace& workspace) {
  const std::uint64_t on_heap = detail::stage_counts().on_heap;
  const std::size_t before = allocations_made();
  hull = convex_hull(points, workspace);
  return allocations_made() == before || detail::stage_counts().on_heap != on_heap;
}

/// Quickhull's bounds hold between about 2^-250 and 2^300, after scaling.
bool has_moderate_sizes(const NamedPoints& points) {
  return std::ranges::all_of(points.coordinates,
                             [](double x) { return x == 0 || std::abs(std::ilogb(x)) < 200; });
}

TEST(Workspace, AllocatesNothingAfterTheFirstHull) {
  if (!counts_allocations()) GTEST_SKIP() << "allocations cannot be counted in this build";
  for (const std::size_t dimension : {2U, 3U}) {
    for (const auto& [first, most] : {std::pair{3U, 1024U}, {20'000U, 20'000U}}) {
      HullWorkspace workspace;
      const std::size_t before = allocations_made();
      Hull<double> hull =
          convex_hull(workspace_input(PointSet::cube, first, dimension).view(), workspace);
      ASSERT_GT(allocations_made(), before + 10);
      for (const NamedPoints& points : assorted_inputs(dimension, most)) {
        if (points.size() == 0 || points.size() > most || !has_moderate_sizes(points)) continue;
        SCOPED_TRACE(points.name + ", " + std::to_string(points.size()));
        EXPECT_TRUE(assign_without_allocating(hull, points.view(), workspace));
        EXPECT_TRUE(same_listing(hull, convex_hull(points.view())));
        if (const auto floats = converted<float>(points)) {
          EXPECT_TRUE(assign_without_allocating(hull, floats->view(), workspace));
        }
      }
    }
  }
}

TEST(Workspace, LeavesEarlierResultsWholeAndDerivesNothingFromThem) {
  std::vector<NamedPoints> inputs;
  for (const std::size_t dimension : {3U, 2U, 4U, 1U, 3U}) {
    for (const std::size_t count : {30U, 0U, 8U, 2U, 1100U}) {
      inputs.push_back(workspace_input(PointSet::ball, count, dimension));
    }
  }
  std::vector<Hull<double>> kept;
  {
    HullWorkspace workspace;
    for (const NamedPoints& points : inputs) {
      const Hull<double> hull = convex_hull(points.view(), workspace);
      const Hull<double> expected = convex_hull(points.view());
      EXPECT_EQ(hull.volume(), expected.volume());
      EXPECT_EQ(hull.boundary_measure(), expected.boundary_measure());
      EXPECT_EQ(hull.simplices(), expected.simplices());
      EXPECT_EQ(hull.neighbours(), expected.neighbours());
      EXPECT_EQ(hull.point_count(), points.size());
      if (hull.dimension() < 1) continue;
      EXPECT_TRUE(hull.hyperplane(0) == expected.hyperplane(0));
      EXPECT_EQ(hull.affine_hull().size(), expected.affine_hull().size());
      EXPECT_EQ(*hull.point(hull.vertices().back()), *points[hull.vertices().back()]);
    }
    for (const NamedPoints& points : inputs) kept.push_back(convex_hull(points.view(), workspace));
  }
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    EXPECT_TRUE(same_listing(kept[i], convex_hull(inputs[i].view())));
    EXPECT_EQ(kept[i].volume(), convex_hull(inputs[i].view()).volume());
  }
}

TEST(Workspace, TakesOptionsAndServesOnAfterErrorsAndMoves) {
  const NamedPoints points = workspace_input(PointSet::grid, 300, 3);
  const Hull<double> expected = convex_hull(points.view(), {.boundary_points = true});
  HullWorkspace workspace;
  NamedPoints bad = points;
  bad.coordinates[std::size_t{3} * 41] = std::nan("");
  EXPECT_TRUE(throws_mentioning([&] { convex_hull(bad.view(), workspace); }, {"point 41"}));
  EXPECT_THROW(convex_hull(points.view(), workspace, {.limits = {.max_facets = 3}}),
               FacetLimitExceeded);
  EXPECT_EQ(convex_hull(points.view(), workspace, {.boundary_points = true}).boundary_points(),
            expected.boundary_points());
  EXPECT_EQ(convex_hull(converted<std::int64_t>(points).value().view(), workspace).facets(),
            expected.facets());
  HullWorkspace moved = std::exchange(workspace, {});
  EXPECT_TRUE(same_listing(convex_hull(points.view(), moved), expected));
  EXPECT_TRUE(same_listing(convex_hull(points.view(), workspace), expected));
}

TEST(Workspace, ServesOnAfterRunningOutOfMemoryAnywhere) {
  if (!counts_allocations()) GTEST_SKIP() << "allocations cannot be made to fail in this build";
  const NamedPoints points = workspace_input(PointSet::sphere, 50, 3);
  const Hull<double> expected = convex_hull(points.view());
  for (std::size_t granted = 0; granted == 0 || FailingAllocation::has_struck(); ++granted) {
    HullWorkspace workspace;
    try {
      const FailingAllocation failing(granted, false);
      convex_hull(points.view(), workspace);
    } catch (const OutOfMemory&) {
      EXPECT_TRUE(same_listing(convex_hull(points.view(), workspace), expected));
    }
  }
}

}  // namespace
}  // namespace keel::test
