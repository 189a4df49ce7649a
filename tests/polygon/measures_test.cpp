#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "keel/hull.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "keel/polygon.hpp"
#include "keel/polygon/exact.hpp"
#include "support/polygons.hpp"

namespace keel::test {
namespace {

Rational plain_shoelace(std::span<const ExactPoint> ring) {
  Rational sum;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto a = exact_coordinates(ring[i]);
    const auto b = exact_coordinates(ring[(i + 1) % ring.size()]);
    sum += (a[0] - b[0]) * (a[1] + b[1]);
  }
  return sum / 2;
}

void expect_measures_by_definition(const Polygon& polygon) {
  Rational total;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const Rational signed_area = plain_shoelace(polygon.ring(r));
    EXPECT_EQ(static_cast<int>(ring_orientation(polygon.ring(r))), signed_area.sign());
    total += abs(signed_area) * (polygon.is_hole(r) ? -1 : 1);
  }
  EXPECT_TRUE(exact_area(polygon) == total) << listing_of(polygon);
  EXPECT_EQ(area(polygon), to_double(total)) << listing_of(polygon);
}

TEST(DegeneratePolygonMeasures, FollowTheDefinitionAtEveryScale) {
  for (const auto& family : {degenerate_polygons(), invalid_polygons()}) {
    for (const NamedPolygon& named : family) {
      for (const NamedPolygon& variant : variants_of(named)) {
        expect_measures_by_definition(variant.polygon);
      }
    }
  }
}

TEST(PolygonMeasures, KnownAreas) {
  EXPECT_EQ(area(Polygon()), 0);
  EXPECT_EQ(area(polygon_from("0 0, 0 3, 3 3, 3 0 / 1 1, 1 2, 2 1 | 5 5, 7 5, 5 7")), 10.5);
  const Polygon square = polygon_from("0 0, 1 0, 1 1, 0 1");
  EXPECT_EQ(area(rescaled(square, 512)), std::numeric_limits<double>::infinity());
  EXPECT_EQ(area(rescaled(square, -537)), std::numeric_limits<double>::denorm_min());
}

TEST(PolygonMeasures, AnyExponentsAndConstructedPoints) {
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    const int range = round % 2 == 0 ? 1023 : 3;
    std::vector<ExactPoint> ring;
    for (int i = 0; i < 6; ++i) {
      const double x = random.with_exponent(-range - 50, range);
      ring.emplace_back(x, random.with_exponent(-range - 50, range));
    }
    if (round % 4 == 1) ring.push_back(line_crossing(ring[0], ring[1], ring[2], ring[3]));
    expect_measures_by_definition(Polygon(ring));
  }
}

TEST(PolygonMeasures, ASumThatCancelsBeyondItsBoundsIsWorkedOut) {
  const Rational far = to_rational(0x1p400) / 3;
  const Polygon polygon = mapped(polygon_from("0 0, 0 1, 1 0"), {1, 0, far, 0, 1, far});
  EXPECT_EQ(area(polygon), 0.5);
  EXPECT_EQ(ring_orientation(polygon.ring(0)), Sign::negative);
}

TEST(PolygonMeasures, Convexity) {
  for (const char* text : {"0 0, 1 0, 0 1", "0 0, 0 2, 2 2, 2 0, 0 0", "1 0, 2 0, 2 0, 0 2, 0 0"}) {
    for (const auto& [name, polygon] : variants_of({text, polygon_from(text)})) {
      EXPECT_TRUE(is_convex(polygon)) << name;
    }
  }
  for (const auto& [name, polygon] : invalid_polygons()) EXPECT_FALSE(is_convex(polygon)) << name;
  EXPECT_FALSE(is_convex(Polygon()));
  EXPECT_FALSE(is_convex(polygon_from("0 0, 9 0, 0 9 / 1 1, 2 1, 1 2")));
}

TEST(PolygonMeasures, ConvexMeansSimpleAndAsLargeAsTheHull) {
  Random random(2);
  int convex = 0;
  for (int round = 0; round < 1000; ++round) {
    const Polygon polygon = random_rings(random, 1, 6, 4);
    std::vector<std::array<double, 2>> points;
    for (const ExactPoint& point : polygon.points()) points.push_back(point.rounded());
    const bool expected = is_simple(polygon) && area(polygon) > convex_hull(points).volume() - 0.25;
    ASSERT_EQ(is_convex(polygon), expected) << listing_of(polygon);
    convex += expected ? 1 : 0;
  }
  EXPECT_GT(convex, 100);
}

}  // namespace
}  // namespace keel::test
