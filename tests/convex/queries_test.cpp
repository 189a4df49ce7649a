// Worked examples of the queries in the light header: results, ties and errors.

#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <limits>

#include "keel/convex.hpp"
#include "keel/generate.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using Points2 = std::vector<std::array<double, 2>>;
using Points3 = std::vector<std::array<double, 3>>;
using IndexPair = std::array<Index, 2>;
using Turns = std::vector<Index>;

Hull<double> square_hull() { return convex_hull(Points2{{2, 2}, {0, 2}, {1, 1}, {0, 0}, {2, 0}}); }

Turns turns_of(const std::optional<Path>& path) { return path ? path->turns : Turns{99}; }

TEST(ConvexQueries, FlatHullsHaveAnInside) {
  const auto triangle = convex_hull(Points3{{0, 0, 0}, {4, 0, 4}, {0, 4, 0}});
  EXPECT_EQ(locate(triangle, {1, 1, 1}), Location::inside);
  EXPECT_EQ(locate(triangle, {2, 2, 2}), Location::boundary);
  EXPECT_EQ(locate(triangle, {1, 1, std::nextafter(1.0, 2.0)}), Location::outside);
  EXPECT_EQ(locate(convex_hull(Points2{{0, 1}}), {-0.0, 1}), Location::inside);
  EXPECT_EQ(locate(Hull<double>(), {0, 0, 0}), Location::outside);
}

TEST(ConvexQueries, TakeAnyKindOfPoint) {
  const Hull<double> square = square_hull();
  EXPECT_EQ(locate(square, std::array{1.0F, 2.0F}), Location::boundary);
  EXPECT_EQ(locate(square, std::vector{1, 1}, {HullLocateAlgorithm::wedges}), Location::inside);
  EXPECT_EQ(locate(square, std::array{3.0, 1.0}), Location::outside);
}

TEST(ConvexQueries, IntegersBeyondDoubles) {
  using Limits = std::numeric_limits<std::int64_t>;
  constexpr std::int64_t low = Limits::min();
  constexpr std::int64_t top = Limits::max();
  const auto hull =
      convex_hull(std::vector<std::array<std::int64_t, 2>>{{low, low}, {top, top}, {low + 1, top}});
  EXPECT_EQ(locate(hull, {top - 1, top - 1}), Location::boundary);
  EXPECT_EQ(locate(hull, {top, top - 1}), Location::outside);
  EXPECT_EQ(extreme_vertex(hull, {low, 0}), 0U);
  const std::vector<std::array<std::int64_t, 3>> close = {
      {top, top, top}, {top - 1, top, top}, {top, top - 2, top}, {top, top - 1, top}};
  EXPECT_EQ(diameter(close).pair, (IndexPair{1, 2}));
  EXPECT_DOUBLE_EQ(diameter(close).distance, std::sqrt(5.0));
}

TEST(ConvexQueries, TiesFollowTheRules) {
  const Hull<double> square = square_hull();
  EXPECT_EQ(extreme_vertex(square, {1, 0}), 0U);
  EXPECT_EQ(extreme_vertex(square, {-1, 0}), 1U);
  EXPECT_EQ(tangents(square, {-1, 0}), (Tangents{.left = 1, .right = 4}));
  EXPECT_EQ(horizon(square, {-1, 0}), (IndexTable{{1}, {4}}));
  EXPECT_EQ(diameter(square).pair, (IndexPair{0, 3}));
  EXPECT_EQ(width(square).edge, (IndexPair{3, 4}));
  EXPECT_EQ(width(square).vertex, 0U);
  EXPECT_EQ(turns_of(shortest_path(square, {-1, 1}, {3, 1})), (Turns{3, 4}));
  EXPECT_EQ(turns_of(shortest_path(square, {3, 1}, {-1, 1})), (Turns{0, 1}));
}

TEST(ConvexQueries, SmallestRectangleIsTilted) {
  const Rectangle<double> box =
      minimum_area_rectangle(convex_hull(Points2{{0, 0}, {4, 4}, {2, 4}, {0, 1}}));
  EXPECT_EQ(box.edge, (IndexPair{0, 1}));
  EXPECT_EQ(Points2(box.corners.begin(), box.corners.end()),
            (Points2{{0, 0}, {4, 4}, {3, 5}, {-1, 1}}));
  EXPECT_EQ(box.area, 8);
}

TEST(ConvexQueries, PathsThatDoublesCannotTellApart) {
  const auto wall = convex_hull(Points2{{0, -1}, {0, 1}});
  EXPECT_EQ(turns_of(shortest_path(wall, {-1, 0x1p-1074}, {1, 0})), Turns{1});
  EXPECT_EQ(turns_of(shortest_path(wall, {-1, -0x1p-1074}, {1, 0})), Turns{0});
  EXPECT_EQ(turns_of(shortest_path(wall, {0, 0}, {1, 0})), Turns{});
  EXPECT_FALSE(shortest_path(square_hull(), {1, 1}, {5, 5}));
}

TEST(ConvexQueries, SkewSegmentsOneUlpApart) {
  const auto first = convex_hull(Points3{{0, 0, 0}, {2, 2, 2}});
  const auto at = [](double z) { return convex_hull(Points3{{0, 2, 1}, {2, 0, z}}); };
  EXPECT_TRUE(collide(first, at(1)));
  EXPECT_FALSE(separating_plane(first, at(1)));
  EXPECT_FALSE(collide(first, at(std::nextafter(1.0, 2.0))));
  EXPECT_TRUE(separating_plane(first, at(std::nextafter(1.0, 2.0))));
}

TEST(ConvexQueries, DiameterOfASphereMatchesAllPairs) {
  for (const std::size_t dimension : {3U, 5U, 20U}) {
    const std::vector<double> data = generate_points(PointSet::sphere, 700, dimension);
    const PointView<double> points(data.data(), 700, dimension);
    IndexPair best = {0, 0};
    for (Index i = 0; i < points.size(); ++i) {
      for (Index j = i + 1; j < points.size(); ++j) {
        const Sign gain = ExactKernel<double>::compare_distance(
            points[i], points[j], points[best[0]], points[best[1]], dimension);
        if (gain == Sign::positive) best = {i, j};
      }
    }
    EXPECT_EQ(diameter(points).pair, best);
  }
}

TEST(ConvexQueries, IgnoreTheRoundingMode) {
  const auto hull = convex_hull(Points2{{0.1, 0.2}, {1.7, 0.3}, {0.9, 1.3}});
  const auto measure = [&] {
    return std::array{diameter(hull).distance, width(hull).length,
                      minimum_area_rectangle(hull).area,
                      shortest_path(hull, {-1, 0.5}, {3, 0.5}).value_or(Path()).length};
  };
  const auto expected = measure();
  for (const int mode : {FE_UPWARD, FE_DOWNWARD}) {
    std::fesetround(mode);
    const auto found = measure();
    EXPECT_EQ(std::fegetround(), mode);
    std::fesetround(FE_TONEAREST);
    EXPECT_EQ(found, expected);
  }
}

TEST(ConvexQueries, BadArgumentsAreNamed) {
  const Hull<double> square = square_hull();
  const Hull<double> none;
  const auto spatial = convex_hull(Points3{{0, 0, 0}});
  const double nan = std::numeric_limits<double>::quiet_NaN();
  EXPECT_TRUE(throws_mentioning([&] { locate(square, {1, 2, 3}); }, {"locate", "3 coordinates"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        locate(square, {1, nan});
      },
      {"locate: the point: coordinate 1 is NaN"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        locate(spatial, {0, 0, 0}, {HullLocateAlgorithm::wedges});
      },
      {"wedges", "2 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { extreme_vertex(square, {0, -0.0}); }, {"direction is zero"}));
  EXPECT_TRUE(throws_mentioning([&] { extreme_vertex(none, {1, 0}); }, {"no points"}));
  EXPECT_TRUE(throws_mentioning([&] { tangents(spatial, {1, 0}); }, {"tangents", "have 3"}));
  EXPECT_TRUE(throws_mentioning([&] { locate_each(square, Points3(1)); }, {"3 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { diameter(none); }, {"diameter", "no points"}));
  EXPECT_TRUE(throws_mentioning([&] { diameter(Points3{}); }, {"diameter", "no points"}));
  EXPECT_TRUE(throws_mentioning([&] { diameter(Points3{{0, 0, 0}, {0, nan, 0}}); }, {"point 1"}));
  EXPECT_TRUE(throws_mentioning([&] { width(spatial); }, {"width", "2 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { minimum_area_rectangle(none); }, {"no points"}));
  EXPECT_TRUE(throws_mentioning([&] { collide(square, spatial); }, {"have 2", "have 3"}));
  EXPECT_TRUE(throws_mentioning([&] { separating_plane(square, none); }, {"second hull"}));
  EXPECT_TRUE(throws_mentioning([&] { shortest_path(square, {0, 0}, {nan, 0}); }, {"the end"}));
}

TEST(LocateInHull, ABatchOnThreadsMatchesSingleQueries) {
  for (const std::size_t dimension : {2U, 3U}) {
    const NamedPoints queries = full_grid(dimension, 6);
    const auto hull = convex_hull(full_grid(dimension, 4).view());
    std::vector<Location> expected(queries.size());
    for (std::size_t i = 0; i < queries.size(); ++i) {
      expected[i] = locate(hull, std::span(queries.view()[i], dimension));
    }
    EXPECT_EQ(locate_each(hull, queries.view(), {.threads = 3}), expected);
  }
}

TEST(SeparatingPlane, TakesArraysOfItsDimension) {
  const Hyperplane plane =
      separating_plane(convex_hull(Points3{{0, 0, 0}}), convex_hull(Points3{{2, 0, 0}})).value();
  EXPECT_EQ(plane.side(std::array{1.0, 5.0, 7.0}), Sign::zero);
  EXPECT_EQ(plane.side(std::array{2, 0, 0}), Sign::positive);
  EXPECT_TRUE(throws_mentioning(
      [&] {
        plane.side(std::array{1.0, 5.0});
      },
      {"2 coordinates instead of 3"}));
}

}  // namespace
}  // namespace keel::test
