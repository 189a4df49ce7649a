// Worked examples of the queries with rational results, and of rational input.

#include "keel/convex/exact.hpp"

#include <gtest/gtest.h>

#include <limits>

#include "convex/root_sum.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using Rows = std::vector<std::vector<double>>;
using Vectors = ConvexPolyhedron::Vectors;
using RationalPairs = std::vector<std::array<Rational, 2>>;

TEST(Halfspaces, AVertexIsExact) {
  const ConvexPolyhedron triangle = intersect_halfspaces(Rows{{3, 1, -20}, {-1, 0, 0}, {0, -1, 0}});
  EXPECT_EQ(triangle.status, Extent::bounded);
  EXPECT_EQ(triangle.vertices, (Vectors{{0, 0}, {Rational(20, 3), 0}, {0, 20}}));
}

TEST(Halfspaces, AWedgeHasALineAndNoVertex) {
  const ConvexPolyhedron wedge = intersect_halfspaces(Rows{{-1, 0, 0, 5}, {0, -2, 0, 1}});
  EXPECT_EQ(wedge, (ConvexPolyhedron{.status = Extent::unbounded,
                                     .dimension = 3,
                                     .vertices = {},
                                     .base_points = {{5, Rational(1, 2), 0}},
                                     .rays = {{0, 1, 0}, {1, 0, 0}},
                                     .lines = {{0, 0, 1}}}));
}

TEST(Halfspaces, APointIsNotEmpty) {
  Rows rows = {{-1, 0, 0, 1}, {0, -1, 0, 1}, {0, 0, -1, 1}, {1, 1, 1, -3}};
  EXPECT_EQ(intersect_halfspaces(rows).vertices, (Vectors{{1, 1, 1}}));
  EXPECT_EQ(intersect_halfspaces(rows).dimension, 0);
  rows[3][3] = nudged(-3, 1);
  EXPECT_EQ(intersect_halfspaces(rows), ConvexPolyhedron());
}

TEST(Halfspaces, CubeAndCrossPolytopeIn7D) {
  Rows cube;
  for (std::size_t i = 0; i < 14; ++i) {
    cube.emplace_back(8)[i / 2] = i % 2 == 0 ? 1 : -1;
    cube.back()[7] = -1;
  }
  const Vectors corners = intersect_halfspaces(cube).vertices;
  ASSERT_EQ(corners.size(), 128U);
  Vectors cross = corners;
  for (std::vector<Rational>& row : cross) row.emplace_back(-1);
  EXPECT_EQ(intersect_halfspaces(cross).vertices.size(), 14U);
}

TEST(Halfspaces, BadRowsAreNamed) {
  const double infinity = std::numeric_limits<double>::infinity();
  EXPECT_TRUE(throws_mentioning([] { intersect_halfspaces(Rows{{1}}); }, {"at least 2 numbers"}));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        intersect_halfspaces(Rows{{0, 0, 1}, {1, infinity, 0}});
      },
      {"point 1"}));
  EXPECT_TRUE(throws_mentioning([] { upper_envelope(Rows{{1, 2, 3}}); }, {"slope", "3 numbers"}));
}

TEST(Envelopes, LinesThroughOnePointGiveOneVertex) {
  const Rows lines = {{0, 1}, {3, 0}, {-3, 2}, {3, 0}, {3, -1}};
  EXPECT_EQ(upper_envelope(lines).lines, (std::vector<Index>{2, 1}));
  EXPECT_EQ(upper_envelope(lines).vertices, (RationalPairs{{Rational(1, 3), 1}}));
  EXPECT_EQ(lower_envelope(lines).lines, (std::vector<Index>{4, 2}));
}

TEST(RootSums, EqualWithNoEqualTerm) {
  EXPECT_EQ(detail::compare_root_sums({2, 8, 27}, {18, 3, 12}), Sign::zero);
  EXPECT_EQ(detail::compare_root_sums({Rational(1, 2), Rational(1, 2), 0}, {2}), Sign::zero);
}

TEST(RootSums, ApartOnlyAfterManyDigits) {
  const Rational n(BigInt(BigInt(1) << 400));
  EXPECT_EQ(detail::compare_root_sums({n + 1, n + 2}, {n, n + 3}), Sign::positive);
  EXPECT_EQ(detail::compare_root_sums({n, n + 3}, {n + 1, n + 2}), Sign::negative);
}

TEST(RationalQueries, BeyondTheRangeOfDoubles) {
  const Rational huge(BigInt(BigInt(1) << 5000));
  const Rational tiny = 1 / huge;
  const auto sliver = convex_hull(RationalPairs{{0, 0}, {huge, 0}, {1, tiny}});
  EXPECT_EQ(exact_squared_width(sliver), tiny * tiny);
  EXPECT_EQ(minimum_area_rectangle(sliver).area, 1);
  EXPECT_EQ(diameter(sliver).distance, std::numeric_limits<double>::infinity());
  EXPECT_EQ(locate(sliver, {1, tiny / 2}), Location::inside);
  EXPECT_TRUE(separating_plane(sliver, convex_hull(RationalPairs{{2, tiny}})));
  const Vectors speck = {{huge, 0, 0}, {huge, tiny, 0}, {huge, 0, 2 * tiny}};
  EXPECT_EQ(diameter(speck).pair, (std::array<Index, 2>{1, 2}));
}

/// The answers that do not depend on the coordinate type, for the two halves of a set.
template <Coordinate T>
auto answers(const NamedPointsOf<T>& points) {
  const std::size_t half = points.size() / 2;
  const auto a = convex_hull(PointView<T>(points[0], half, 2));
  const auto b = convex_hull(PointView<T>(points[half], half, 2));
  const PointView<T> triples(points[0], points.coordinates.size() / 3, 3);
  const std::optional<Path> path =
      shortest_path(a, std::span(points[half], 2), std::span(points[half + 1], 2));
  return std::tuple(intersect_hulls(a, b),
                    intersect_hulls(a, b, {.algorithm = HullIntersectionAlgorithm::slabs}),
                    exact_squared_width(a), exact_minimum_area_rectangle(a).corners,
                    separating_plane(a, b), path.value_or(Path()).turns, diameter(triples).pair,
                    upper_envelope(points.view()).lines, intersect_halfspaces(triples));
}

template <Coordinate T>
void expect_the_answers_of_doubles() {
  int compared = 0;
  for (const NamedPoints& family : degenerate_families(2, 10)) {
    const std::optional<NamedPointsOf<T>> same = converted<T>(family);
    if (!same || family.size() < 4) continue;
    EXPECT_TRUE(answers(*same) == answers(family)) << to_string(family);
    ++compared;
  }
  EXPECT_GT(compared, 0);
}

TEST(ConvexTypes, AllGiveTheAnswersOfDoubles) {
  expect_the_answers_of_doubles<float>();
  expect_the_answers_of_doubles<std::int64_t>();
  expect_the_answers_of_doubles<Rational>();
}

}  // namespace
}  // namespace keel::test
