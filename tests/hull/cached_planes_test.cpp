// Quickhull's cached planes, at the edge of their bounds.

#include <gtest/gtest.h>

#include <cmath>

#include "support/cached_sides.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using detail::any_dimension;

template <std::size_t D>
CachedSides expect_cached_sides(const NamedPoints& points) {
  CachedSides sides = check_cached_sides<D>(points.view());
  EXPECT_EQ(sides.fault, "") << to_string(points);
  return sides;
}

/// Adds points from 0 to 2^12 ulps off the flat of points `first` to d - 1, near them and far off.
void add_around_flat(NamedPoints& points, Random& random, std::size_t first, double size) {
  const std::size_t d = points.dimension;
  for (int i = 0; i < 26; ++i) {
    std::vector<double> point(points[first], points[first] + d);
    for (std::size_t k = first + 1; k < d; ++k) {
      const double weight = random.real(-1, 1) / (i % 2 == 0 ? 1 : size);
      for (std::size_t j = 0; j < d; ++j) point[j] += weight * (points[k][j] - points[first][j]);
    }
    point[0] = nudged(point[0], random.integer(-1, 1) * (1 << (i / 2)));
    points.add(point);
  }
}

/// A facet of the given size, and points around its plane.
NamedPoints around_a_plane(Random& random, std::size_t d, double size, double offset) {
  NamedPoints points{"around a plane", d, std::vector<double>(d * d)};
  for (double& x : points.coordinates) x = offset + size * random.real();
  add_around_flat(points, random, 0, size);
  return points;
}

template <std::size_t D>
void expect_cached_planes_exact(std::size_t d) {
  Random random(d);
  int misleading = 0;
  for (int round = 0; round < 15; ++round) {
    NamedPoints points =
        around_a_plane(random, d, std::ldexp(1, -10 * (round % 3)), round % 5 == 0 ? 7 : 0);
    expect_cached_sides<D>(points);
    // With a point well off the plane, doubles can invert a simplex.
    points.add(std::vector<double>(d, -0.5));
    misleading += expect_cached_sides<D>(points).misleading;
  }
  EXPECT_GT(misleading, 0) << "no point came near enough to need the bound, in dimension " << d;
}

TEST(CachedPlanes, AreExactWhereTheirHeightsAreNot) {
  expect_cached_planes_exact<3>(3);
  expect_cached_planes_exact<4>(4);
  expect_cached_planes_exact<8>(8);
  expect_cached_planes_exact<any_dimension>(4);
  expect_cached_planes_exact<any_dimension>(9);
}

TEST(CachedPlanes, TellADeterminantOfOneFromZeroOnGridsOfEverySize) {
  int misleading = 0;
  // Neighbouring Fibonacci pairs span an area of 1, however long they grow.
  for (double a = 1, b = 2; b < 0x1p40; b += std::exchange(a, b)) {
    NamedPoints points{"thin lattice triangle", 3, {0, 0, 0, a, b, a, b, a + b, b}};
    for (const double lift : {-1, 0, 1}) {
      points.add({b, a, b + lift});
      points.add({-b, a + b, lift - b});
    }
    misleading += expect_cached_sides<3>(points).misleading;
    points.add({b, 0, -b});
    expect_cached_sides<any_dimension>(points);
  }
  EXPECT_GT(misleading, 0);
}

TEST(CachedPlanes, TrustNoGridWithAnOutlier) {
  // The outlier's weight makes these determinants smaller than any of the grid's own.
  NamedPoints points{"grid and outliers", 3, {0, 0, 0, 1, 0, 0, 0, 1, 0, 1e30, 1e30, 1}};
  points.add({1e30, 1e30, -1});
  const NamedPoints grid = full_grid(3, 3);
  points.coordinates.insert(points.coordinates.end(), grid.coordinates.begin(),
                            grid.coordinates.end());
  expect_cached_sides<3>(points);
  expect_cached_sides<any_dimension>(points);
}

/// A facet whose first vertices are marked in all coordinates, and then `others` ordinary points.
NamedPoints with_marked_facet(std::size_t d, const std::vector<double>& marks, std::size_t others) {
  NamedPoints points = generic_points(d, d + others, marks.size());
  for (std::size_t i = 0; i < marks.size(); ++i)
    std::fill_n(&points.coordinates[i * d], d, marks[i]);
  return points;
}

template <std::size_t D>
void expect_exact_with_outliers(std::size_t d) {
  Random random(d);
  int misleading = 0;
  for (const std::vector<double>& marks : std::vector<std::vector<double>>{
           {100}, {-1e9}, {1e30}, {1.7e308}, {1e30, -1e30}, {1e9, 3.4e38}}) {
    SCOPED_TRACE(std::to_string(d) + "D, marked by " + std::to_string(marks.back()));
    NamedPoints points = with_marked_facet(d, marks, 20);
    const std::uint64_t exact_tests = expect_cached_sides<D>(points).exact_tests;
    if (marks.size() == 1 || D != any_dimension) {
      EXPECT_EQ(exact_tests, 0U);
    }
    add_around_flat(points, random, marks.size(), 1);
    points.add(std::vector<double>(d, -marks[0] / 2));
    misleading += expect_cached_sides<D>(points).misleading;
  }
  EXPECT_GT(misleading, 0) << d;
}

TEST(CachedPlanes, ThroughOutliersDecideGenericPointsAndAreExactOnTheRest) {
  expect_exact_with_outliers<4>(4);
  expect_exact_with_outliers<8>(8);
  expect_exact_with_outliers<any_dimension>(9);
}

TEST(CachedPlanes, ThroughOutliersOnlyAreRoundedFromExactOnes) {
  Random random(1);
  for (std::size_t round = 0; round < 10; ++round) {
    NamedPoints points = generic_points(4, 60, random.bits());
    // Each vertex is far out on its own axis, or all on one.
    for (std::size_t i = 0; i < 4; ++i) points.coordinates[4 * i + i * (round % 2)] = 1e9;
    EXPECT_EQ(expect_cached_sides<4>(points).exact_tests, 0U);
    for (int ulps = -3; ulps <= 3; ++ulps) {
      std::vector<double> middle(4);
      for (std::size_t j = 0; j < 4; ++j) middle[j] = points[0][j] / 2 + points[1][j] / 2;
      middle[0] = nudged(middle[0], ulps);
      points.add(middle);
    }
    EXPECT_GT(expect_cached_sides<4>(points).exact_tests, 0U);
  }
}

}  // namespace
}  // namespace keel::test
