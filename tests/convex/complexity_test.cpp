// The bounds, by counting predicates on polygons of n vertices.

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <utility>

#include "convex/half_planes.hpp"
#include "convex/slabs.hpp"
#include "convex/sweep.hpp"
#include "keel/detail/convex/extreme.hpp"
#include "keel/detail/convex/separating_edge.hpp"
#include "keel/detail/convex/shortest_path.hpp"
#include "keel/hull.hpp"
#include "support/kernels.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

class ConvexCost : public testing::TestWithParam<std::size_t> {
 public:
  static std::array<double, 2> on_circle(double turns, double radius) {
    const double angle = 2 * std::numbers::pi * turns;
    return {radius * std::cos(angle), radius * std::sin(angle)};
  }

  double share(std::size_t i) const { return static_cast<double>(i) / static_cast<double>(n); }

  Hull<double> regular_polygon(double turned) const {
    std::vector<std::array<double, 2>> points;
    for (std::size_t i = 0; i < n; ++i) points.push_back(on_circle(share(i) + turned, 1));
    return convex_hull(points);
  }

  /// The calls since the last time.
  std::uint64_t spent() { return std::exchange(counts, {}).total(); }

  std::size_t n = std::size_t{1} << GetParam();
  std::size_t log_n = GetParam();
  PredicateCounts counts;
  CountingKernel kernel{counts};
  Hull<double> hull = regular_polygon(0);
  detail::ConvexPolygon<double> polygon{hull};
};

TEST_P(ConvexCost, PointQueriesAreLogarithmic) {
  ASSERT_EQ(polygon.size(), n);
  for (int step = 0; step < 97; ++step) {
    const auto near = on_circle(step / 97.0, 0.9);
    const auto far = on_circle(step / 97.0, 1.5);
    EXPECT_EQ(detail::locate_by_wedges(kernel, polygon, near.data()), Location::inside);
    EXPECT_LE(spent(), log_n + 3);
    EXPECT_EQ(detail::locate_by_half_planes(kernel, hull, near.data()), Location::inside);
    EXPECT_EQ(spent(), n);
    EXPECT_TRUE(detail::find_tangents(kernel, n, polygon, far.data()));
    EXPECT_LE(spent(), 3 * log_n + 3);
    const Index extreme = detail::extreme_by_search(kernel, polygon, far.data());
    EXPECT_LE(spent(), 3 * log_n + 6);
    EXPECT_EQ(extreme, detail::extreme_by_scan(kernel, hull, far.data()));
    spent();
  }
}

TEST_P(ConvexCost, APathTakesLogarithmicallyManyPredicates) {
  const std::array from = {-2.0, 0.1};
  const std::array to = {2.0, 0.2};
  const auto turns = detail::shortest_detour(kernel, polygon, from.data(), to.data());
  EXPECT_GT(turns.value_or(std::vector<std::size_t>()).size(), n / 8);
  EXPECT_LE(spent(), 6 * log_n + 10);
}

TEST_P(ConvexCost, CalipersAreLinear) {
  detail::diameter_by_calipers(kernel, polygon);
  EXPECT_LE(spent(), 4 * n);
  detail::narrowest_strip(kernel, polygon);
  EXPECT_LE(spent(), 3 * n);
  detail::smallest_box(kernel, polygon);
  EXPECT_LE(spent(), 7 * n);
}

TEST_P(ConvexCost, TwoPolygonsTakeLinearTime) {
  const Hull<double> turned = regular_polygon(share(1) / 2);
  const detail::ConvexPolygon other(turned);
  EXPECT_TRUE(detail::polygons_collide(kernel, polygon, other));
  EXPECT_LE(spent(), 9 * n);
  EXPECT_EQ(detail::intersect_by_sweep(kernel, polygon, other).corners().size(), 2 * n);
  EXPECT_LE(spent(), 36 * n);
  EXPECT_EQ(detail::intersect_by_slabs(kernel, polygon, other).corners().size(), 2 * n);
  EXPECT_LE(spent(), 40 * n);
}

TEST_P(ConvexCost, HalfPlanesTakeNLogN) {
  NamedPoints rows{"tangents of a circle", 3};
  for (std::size_t i = 0; i < n; ++i) {
    const auto normal = on_circle(share(i), 1);
    rows.add({normal[0], normal[1], -1});
  }
  Random random(1);
  for (const NamedPoints& order : {rows, sorted(rows), permuted(rows, random)}) {
    const auto boundary = detail::HalfPlaneIntersection(kernel, order.view()).run();
    EXPECT_EQ(boundary.value_or(detail::RegionBoundary()).rows.size(), n);
    EXPECT_LE(spent(), 2 * n * log_n + 2 * n);
  }
}

INSTANTIATE_TEST_SUITE_P(LogN, ConvexCost, testing::Values(6, 12));

}  // namespace
}  // namespace keel::test
