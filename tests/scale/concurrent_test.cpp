// Whole calls at once, on shared input. These earn their keep under ThreadSanitizer.

#include <gtest/gtest.h>

#include <array>
#include <concepts>

#include "keel/arrangement.hpp"
#include "keel/delaunay.hpp"
#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "keel/overlay.hpp"
#include "keel/polygon.hpp"
#include "keel/voronoi.hpp"
#include "support/joined_thread.hpp"
#include "support/polygon_shapes.hpp"

namespace keel::test {
namespace {

/// The threads go first, so that they meet whatever is worked out on first use.
template <std::invocable Call>
void expect_alike_on_threads(const Call& call) {
  std::array<decltype(call()), 3> answers;
  {
    std::array<JoinedThread, answers.size()> threads;
    for (std::size_t i = 0; i < threads.size(); ++i) {
      threads[i] = start_thread([&, i] { answers[i] = call(); });
    }
  }
  const auto alone = call();
  for (const auto& answer : answers) EXPECT_TRUE(answer == alone);
}

TEST(Concurrent, HullsAndTriangulations) {
  for (const std::size_t dimension : {2U, 3U, 4U}) {
    const std::size_t count = dimension == 4 ? 60 : 2000;
    const std::vector<double> data = generate_points(PointSet::grid, count, dimension);
    const PointView<double> points(data.data(), count, dimension);
    expect_alike_on_threads([&] { return convex_hull(points).facets(); });
    expect_alike_on_threads([&] { return IndexTable(delaunay(points).simplices()); });
  }
}

TEST(Concurrent, OneCallsLimitDoesNotReachAnother) {
  const std::vector<double> data = generate_points(PointSet::sphere, 300, 4);
  const PointView<double> points(data.data(), 300, 4);
  const JoinedThread limited = start_thread([&] {
    for (int round = 0; round < 20; ++round) {
      EXPECT_THROW(convex_hull(points, {.limits = {.max_facets = 500}}), FacetLimitExceeded);
    }
  });
  for (int round = 0; round < 5; ++round) EXPECT_EQ(convex_hull(points).vertices().size(), 300);
}

TEST(Concurrent, CallsThatShareConstructedPoints) {
  const Polygon other = star(60, 3);
  const Polygon crossed = overlay(star(60, 1), other, SetOperation::exclusive_or);
  expect_alike_on_threads([&] { return IndexTable(triangulate(crossed).triangles()); });
  expect_alike_on_threads([&] { return overlay(crossed, other, SetOperation::unite); });

  const std::vector<double> data = generate_points(PointSet::ball, 60, 2);
  const Dcel cells = to_dcel(voronoi(PointView<double>(data.data(), 60, 2)));
  const Arrangement lines = arrangement(PointView<double>(data.data(), 20, 3));
  for (const Dcel& dcel : {cells, lines.dcel()}) {
    expect_alike_on_threads([&] {
      EXPECT_TRUE(validate_dcel(dcel));
      return dcel.point(0).rounded();
    });
  }
}

}  // namespace
}  // namespace keel::test
