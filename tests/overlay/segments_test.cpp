#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <map>
#include <set>

#include "keel/kernel/exact_coordinates.hpp"
#include "keel/segments/with_kernel.hpp"
#include "oracle/cgal_overlay.hpp"
#include "support/expect_error.hpp"
#include "support/kernels.hpp"
#include "support/named_points.hpp"
#include "support/overlay_checks.hpp"
#include "support/sorting_allowance.hpp"

namespace keel::test {
namespace {

using SegmentRows = std::vector<std::array<double, 4>>;
using PairList = std::vector<std::array<Index, 2>>;

NamedPoints random_segments(Random& random, int count, const std::function<double()>& coordinate) {
  NamedPoints rows{"random segments", 4};
  for (int i = 4 * random.integer(count / 2, count); i > 0; --i) {
    rows.coordinates.push_back(coordinate());
  }
  return rows;
}

std::string fault_of_rows(const NamedPoints& rows) {
  const std::string fault = segments_fault(detail::exact_segments(rows.view()));
  return fault.empty() ? fault : fault + '\n' + to_string(rows);
}

TEST(Segments, TwoAreDisjointOrShareAPointOrAnOverlap) {
  using enum SegmentIntersection::Kind;
  const ExactSegment slant = {ExactPoint(3, 1), ExactPoint(0, 0)};
  const SegmentIntersection crossing = intersect_segments(slant, {{{1, 5}, {1, -5}}});
  EXPECT_EQ(crossing.kind, point);
  EXPECT_EQ(crossing.first, ExactPoint(Rational(1), Rational(1, 3)));
  EXPECT_EQ(orient2d(slant[0], slant[1], crossing.last), Sign::zero);
  const SegmentIntersection shared = intersect_segments(slant, {{{6, 2}, crossing.first}});
  EXPECT_EQ(shared.kind, overlap);
  EXPECT_EQ(shared.first, crossing.first);
  EXPECT_EQ(shared.last, slant[0]);
  EXPECT_EQ(intersect_segments(slant, {{{6, 2}, {9, 3}}}, PlainDoubleKernel()).kind, disjoint);
}

TEST(Segments, TakesRowsOfAnyCoordinateType) {
  const PairList first_two = {{0, 1}};
  EXPECT_EQ(all_intersections(std::vector<std::vector<float>>{{0, 0, 2, 2}, {0, 2, 2, 0}}).pairs,
            first_two);
  // As doubles, all three would meet.
  constexpr std::int64_t big = std::int64_t{1} << 62;
  const std::vector<std::array<std::int64_t, 4>> wide = {
      {0, 0, big + 1, 0}, {big + 1, -1, big + 1, 1}, {big + 2, -1, big + 2, 1}};
  EXPECT_EQ(all_intersections(wide).pairs, first_two);
  const std::vector<std::array<Rational, 4>> thirds = {{0, 0, 3, 1}, {1, Rational(1, 3), 1, 2}};
  EXPECT_EQ(any_intersection(thirds).value().point, ExactPoint(thirds[1][0], thirds[1][1]));
  EXPECT_TRUE(all_intersections(SegmentRows{}).points.empty());
  EXPECT_FALSE(any_intersection(SegmentRows{}));
}

TEST(Segments, NamesABadRow) {
  const SegmentRows rows = {{0, 0, 1, 1}, {0, 0, 1, std::numeric_limits<double>::infinity()}};
  EXPECT_TRUE(throws_mentioning([&] { all_intersections(rows); }, {"segment 1", "infinite"}));
  EXPECT_TRUE(throws_mentioning([] { any_intersection(std::vector<std::array<int, 2>>(2)); },
                                {"4 numbers", "have 2"}));
}

TEST(Segments, AgreeWithCgal) {
  Random random(1);
  for (const int grid : {12, 1 << 30}) {
    NamedPoints rows{"segments of some length", 4};
    std::set<std::array<Rational, 2>> expected;
    while (rows.size() < 80) {
      std::vector<double> row(4);
      for (double& x : row) x = random.integer(0, grid) / 8.0;
      if (row[0] == row[2] && row[1] == row[3]) continue;
      rows.add(row);
      expected.insert({{row[0], row[1]}, {row[2], row[3]}});
    }
    for (const ExactPoint& point : all_intersections(rows.view()).points) {
      expected.insert(exact_coordinates(point));
    }
    std::set<std::array<Rational, 2>> peer;
    const std::vector<CgalJob::Points> points = cgal_sweep(rows.view(), true).result();
    for (const auto& [x, y] : points[0]) peer.insert({Rational(x), Rational(y)});
    EXPECT_GT(peer.size(), 500);
    EXPECT_TRUE(peer == expected) << grid;
  }
}

TEST(Segments, TakeNLogNPredicates) {
  constexpr int n = 4096;
  std::map<std::string, SegmentRows> inputs;
  Random random(2);
  for (double i = 0; i < n; ++i) {
    const double x = random.real(0, 64);
    const double y = random.real(0, 64);
    inputs["short"].push_back({x, y, x + random.real(-1, 1), y + random.real(-1, 1)});
    inputs["stacked"].push_back({x, i, 100 + y, i});
    inputs["upright"].push_back({0, 2 * i, 0, 2 * i + 1});
    inputs["through one point"].push_back({-n, -i, n, i});
    inputs["repeated"].push_back({0, 0, 3, 1});
    inputs["all crossing"].push_back({0, i, 1, -i * i});
  }
  for (const auto& [name, rows] : inputs) {
    PredicateCounts counts;
    EXPECT_EQ(any_intersection(rows, CountingKernel(counts)).has_value(),
              name != "stacked" && name != "upright");
    if (name != "all crossing") {
      const Intersections found = all_intersections(rows, CountingKernel(counts), {.pairs = false});
      EXPECT_EQ(found.segments, all_intersections(rows, {.pairs = false}).segments) << name;
    }
    EXPECT_GT(counts.total(), n) << name;
    EXPECT_LT(counts.total(), 10 * sorting_allowance * n * std::log2(n)) << name;
  }
  const Intersections star = all_intersections(inputs["through one point"], {.pairs = false});
  EXPECT_EQ(star.pair_count, n * (n - 1) / 2);
  EXPECT_EQ(star.points, std::vector{ExactPoint(0, 0)});
}

TEST(DegenerateSegments, NamedCases) {
  const std::vector<NamedPoints> cases = {
      {"points", 4, {1, 1, 1, 1, 1, 1, 1, 1, -0.0, 0, 0, -0.0, 0, 0, 2, 2}},
      {"upright overlaps", 4, {0, 0, 0, 4, 0, 1, 0, 2, 0, 2, 0, 6, 0, 6, 0, 7, -1, 3, 2, 4}},
      {"overlaps through a crossing", 4, {0, 0, 6, 2, 9, 3, -3, -1, 1, 4, 1, -4, 1, 1, 1, 0}},
      {"an end at a crossing", 4, {0, 0, 2, 2, 0, 2, 2, 0, 1, 1, 5, 1, 1, 1, 1, 1, 1, -3, 1, 1}},
      {"three through a third", 4, {0, 0, 1, 1, 0, 1, 1, -1, -1, 1, 1, 0}},
      {"parted before they cross", 4, {0, 0, 9, 5, 0, 5, 9, 0, 1, 2, 2, 3, 3, 2, 3, 3}},
      {"extended past a crossing", 4, {0, 0, 2, 0, 1, 0, 9, 0, 0, 3, 8, -1}},
      {"window", 4, {0, 1, 3, 1, 0, 2, 3, 2, 1, 0, 1, 3, 2, 0, 2, 3, 0, 0, 3, 3}}};
  Random random(3);
  for (const NamedPoints& rows : cases) {
    const ExponentRange range = exact_scalings(rows);
    for (const int exponent : {0, range.lowest, range.highest}) {
      EXPECT_EQ(fault_of_rows(permuted(scaled(rows, exponent).value(), random)), "");
    }
  }
}

TEST(DegenerateSegments, OnGridsAndUlpsOffThem) {
  Random random(4);
  for (int round = 0; round < 400; ++round) {
    const auto on_grid = [&] { return random.integer(0, 2 + round % 5); };
    const auto near_grid = [&] { return nudged(0.1 * (1 + on_grid()), random.integer(-1, 1)); };
    ASSERT_EQ(fault_of_rows(random_segments(random, 16, on_grid)), "");
    ASSERT_EQ(fault_of_rows(random_segments(random, 3, on_grid)), "");
    if (round % 3 == 0) {
      ASSERT_EQ(fault_of_rows(random_segments(random, 12, near_grid)), "");
    }
    if (round % 20 == 0) {
      const auto wild = [&] { return random.with_exponent(-1000, 1023); };
      ASSERT_EQ(fault_of_rows(random_segments(random, 7, wild)), "");
    }
  }
}

TEST(DegenerateSegments, BetweenConstructedPoints) {
  Random random(5);
  for (int round = 0; round < 30; ++round) {
    const NamedPoints rows = random_segments(random, 8, [&] { return random.integer(0, 5); });
    std::vector<ExactSegment> segments = detail::exact_segments(rows.view());
    const std::vector<ExactPoint> points = all_intersections(segments).points;
    for (std::size_t i = 0; i < std::min<std::size_t>(6, points.size()); ++i) {
      segments.push_back({points[i], points[random.index(points.size())]});
    }
    ASSERT_EQ(segments_fault(segments), "") << to_string(rows);
  }
}

}  // namespace
}  // namespace keel::test
