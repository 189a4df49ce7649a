#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <limits>

#include "inputs.hpp"
#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "keel/rational.hpp"
#include "support/brute_force_hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

PointView<double> slice(const NamedPoints& points, std::size_t begin, std::size_t end) {
  return {points[begin], end - begin, points.dimension};
}

testing::AssertionResult is_hull_of(const Hull<double>& hull, PointView<double> points) {
  const auto batch = convex_hull(points);
  if (!same_listing(hull, batch) || hull.point_count() != points.size() ||
      hull.ambient_dimension() != points.dimension()) {
    return testing::AssertionFailure() << "after " << points.size() << " points: " << shape_of(hull)
                                       << " is not " << shape_of(batch);
  }
  for (const Index v : hull.vertices()) {
    if (!std::equal(points[v], points[v] + points.dimension(), hull.point(v))) {
      return testing::AssertionFailure() << "vertex " << v << " has other coordinates";
    }
  }
  return testing::AssertionSuccess();
}

/// Inserts batches of this size, and compares with the batch hull after every so many.
void expect_follows(const NamedPoints& points, std::size_t batch = 1, std::size_t every = 1) {
  OnlineHull online(points.dimension);
  for (std::size_t begin = 0, round = 1; begin < points.size(); begin += batch, ++round) {
    const std::size_t end = std::min(begin + batch, points.size());
    online.insert(slice(points, begin, end));
    if (round % every != 0 && end < points.size()) continue;
    const auto hull = online.hull();
    ASSERT_TRUE(is_hull_of(hull, slice(points, 0, end))) << points.name;
    ASSERT_EQ(online.dimension(), hull.dimension());
    ASSERT_EQ(online.point_count(), end);
  }
}

TEST(OnlineHull, PassesFromEmptyThroughFlatToFull) {
  OnlineHull online(3);
  EXPECT_EQ(online.hull().dimension(), -1);
  EXPECT_EQ(online.hull().ambient_dimension(), 3U);
  std::vector<int> dimensions;
  const std::vector<std::array<float, 3>> points{{1, 0, 0}, {1, 0, 0}, {0, 0, 0}, {6, 0, 0},
                                                 {0, 1, 0}, {0, 2, 0}, {0, 0, 1}};
  for (const auto& point : points) {
    online.insert(point);
    dimensions.push_back(online.dimension());
  }
  EXPECT_EQ(dimensions, (std::vector{0, 0, 1, 1, 2, 2, 3}));
  EXPECT_EQ(online.hull().vertices(), (IndexRow{2, 3, 5, 6}));
  EXPECT_DOUBLE_EQ(online.hull().volume(), 2);
}

TEST(OnlineHull, IsTheBatchHullAfterEveryInsertion) {
  Random random(4);
  for (std::size_t dimension = 1; dimension <= 5; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 16)) expect_follows(points);
    for (std::size_t side = 2; side < 6; ++side) {
      const NamedPoints points = crowded(random, 120 / dimension, dimension, side);
      expect_follows(points);
      expect_follows(sorted(points));
      expect_follows(points, 7);
    }
  }
}

TEST(OnlineHull, MatchesBruteForce) {
  Random random(6);
  for (std::size_t round = 0; round < 60; ++round) {
    const NamedPoints points = crowded(random, 12, 2 + round % 3, 3);
    OnlineHull online(points.dimension);
    online.insert(points.view());
    ASSERT_EQ(shape_of(online.hull()), brute_force_hull(points.view())) << to_string(points);
  }
}

// Long enough to start again from the vertices, and to leave the mesh for the batch hull.
TEST(OnlineHull, FollowsLongInputs) {
  for (const std::size_t dimension : {2U, 3U, 4U}) {
    for (const PointSet set : {PointSet::gauss, PointSet::grid, PointSet::shell}) {
      const NamedPoints points = drawn(set, 2500, dimension);
      expect_follows(points, 1, 1999);
      expect_follows(sorted(points), 1, 1999);
      expect_follows(points, 1100);
    }
  }
  expect_follows(skew_arcs(2048), 1, 500);
}

TEST(OnlineHull, AFailedInsertionChangesNothing) {
  const NamedPoints points = generic_points(2, 10);
  OnlineHull online(2);
  online.insert(slice(points, 0, 5));
  const NamedPoints broken{"", 2, {9, 9, 0, std::numeric_limits<double>::infinity()}};
  const std::vector<std::vector<double>> ragged{{9, 9}, {1}};
  EXPECT_TRUE(throws_mentioning([&] { online.insert(broken.view()); }, {"point 1", "infinite"}));
  EXPECT_TRUE(throws_mentioning([&] { online.insert({std::nan(""), 0}); }, {"NaN"}));
  EXPECT_TRUE(throws_mentioning([&] { online.insert({9, 9, 9}); }, {"3 coordinates", "with 2"}));
  EXPECT_TRUE(throws_mentioning([&] { online.insert(ragged); }, {"point 1"}));
  EXPECT_TRUE(throws_mentioning(
      [&] { online.insert(PointView<double>(points[0], max_points - 4, 2)); }, {"limit"}));
  online.insert(std::vector<std::vector<double>>());
  online.insert(slice(points, 5, 10));
  EXPECT_TRUE(is_hull_of(online.hull(), points.view()));
  EXPECT_TRUE(throws_mentioning([] { OnlineHull<double>(0); }, {"dimension", "not 0"}));
}

TEST(OnlineHull, CopiesAndResultsStandAlone) {
  for (const std::size_t dimension : {2U, 3U}) {
    const NamedPoints points = generic_points(dimension, 60);
    OnlineHull online(dimension);
    online.insert(slice(points, 0, 20));
    const auto early = online.hull();
    OnlineHull copy(1);
    copy = online;
    online.insert(slice(points, 20, 60));
    const OnlineHull moved = std::move(online);
    copy.insert(slice(points, 20, 30));
    EXPECT_TRUE(is_hull_of(early, slice(points, 0, 20)));
    EXPECT_TRUE(is_hull_of(copy.hull(), slice(points, 0, 30)));
    EXPECT_TRUE(is_hull_of(moved.hull(), points.view()));
  }
}

TEST(OnlineHull, KeepsWhatDoublesWouldRound) {
  constexpr std::int64_t far = std::int64_t{1} << 62;
  OnlineHull<std::int64_t> integers(2);
  integers.insert({0, 0});
  integers.insert({far, far});
  integers.insert({far - 1, far - 2});
  EXPECT_EQ(integers.hull().vertices(), (IndexRow{0, 2, 1}));

  OnlineHull<Rational> rationals(2);
  rationals.insert({0, 0});
  rationals.insert({1, Rational(1, 3)});
  rationals.insert({3, 1});
  EXPECT_EQ(rationals.hull().vertices(), (IndexRow{0, 2}));
}

TEST(MergeHulls, IsTheHullOfBothInputs) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 14)) {
      const std::size_t count = points.size();
      for (const std::size_t cut :
           {std::size_t{0}, std::min<std::size_t>(2, count), count / 2, count}) {
        const auto merged =
            merge_hulls(convex_hull(slice(points, 0, cut)), convex_hull(slice(points, cut, count)));
        ASSERT_TRUE(is_hull_of(merged, points.view())) << points.name;
      }
    }
  }
}

TEST(MergeHulls, NeedsOneDimension) {
  const auto flat = convex_hull(generic_points(2, 5).view());
  const auto solid = convex_hull(generic_points(3, 5).view());
  EXPECT_TRUE(throws_mentioning([&] { merge_hulls(flat, solid); }, {"with 2", "with 3"}));
  EXPECT_TRUE(same_listing(merge_hulls(Hull<double>(), solid), solid));
  EXPECT_EQ(merge_hulls(Hull<double>(), Hull<double>()).dimension(), -1);
}

}  // namespace
}  // namespace keel::test
