#include <gtest/gtest.h>

#include "keel/delaunay/with_kernel.hpp"
#include "keel/rational.hpp"
#include "oracle/cgal_delaunay.hpp"
#include "support/delaunay_checks.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"

namespace keel::test {
namespace {

void expect_delaunay(const NamedPoints& points, const SimplexSet& expected) {
  EXPECT_EQ(delaunay_fault(points, expected), "") << to_string(points).substr(0, 2000);
}

void expect_cgal_delaunay(const NamedPoints& points) {
  expect_delaunay(points, simplex_set(points.dimension == 2 ? cgal_delaunay_2(points.view())
                                                            : cgal_delaunay_3(points.view())));
}

template <Coordinate T>
void expect_delaunay_as(const NamedPoints& points, const SimplexSet& expected) {
  const auto other = converted<T>(points);
  if (!other) return;
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(points.dimension)) {
    const auto result = delaunay(other->view(), {.algorithm = algorithm});
    EXPECT_EQ(simplex_set(result.simplices()), expected) << name_of(algorithm) << to_string(points);
    EXPECT_EQ(validate_delaunay(other->view(), result).problem, "") << to_string(points);
  }
}

TEST(DelaunayDegeneracy, FamiliesMatchBruteForce) {
  for (std::size_t dimension = 1; dimension <= 5; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, dimension <= 2 ? 12 : 9)) {
      expect_delaunay(points, brute_force_delaunay(points));
    }
  }
}

TEST(DelaunayDegeneracy, ScaleAndCoordinateTypeChangeNothing) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 12, 2)) {
      const SimplexSet expected = simplex_set(delaunay(points.view()).simplices());
      const ExponentRange range = exact_scalings(points);
      // In between lie the scales at which products start to underflow and to overflow.
      for (const int exponent : {range.lowest, -260, -95, 100, 254, range.highest}) {
        if (const auto moved = scaled(points, exponent)) expect_delaunay(*moved, expected);
      }
      expect_delaunay_as<float>(points, expected);
      expect_delaunay_as<std::int32_t>(points, expected);
      expect_delaunay_as<std::int64_t>(points, expected);
      expect_delaunay_as<Rational>(points, expected);
      expect_delaunay_as<BigInt>(points, expected);
    }
  }
}

TEST(DelaunayDegeneracy, LargerFamiliesMatchCgal) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, dimension == 2 ? 100 : 30, 3)) {
      const Triangulation<double> result = delaunay(points.view());
      if (static_cast<std::size_t>(result.dimension()) == dimension) {
        expect_cgal_delaunay(points);
      } else {
        expect_delaunay(points, simplex_set(result.simplices()));
      }
    }
  }
}

TEST(DelaunayDegeneracy, FullGrids) {
  Random random(1);
  expect_cgal_delaunay(full_grid(2, 30));
  expect_cgal_delaunay(permuted(full_grid(2, 17), random));
  expect_cgal_delaunay(permuted(full_grid(3, 6), random));
  const NamedPoints tesseracts = permuted(full_grid(4, 3), random);
  const SimplexSet simplices = simplex_set(delaunay(tesseracts.view()).simplices());
  EXPECT_EQ(simplices.size(), 16 * 24);
  expect_delaunay(tesseracts, simplices);
}

TEST(DelaunayDegeneracy, ManyCosphericalPoints) {
  Random random(2);
  for (NamedPoints points :
       {lattice_sphere(2, 5L * 5 * 13 * 17 * 29 * 37), lattice_sphere(3, 101)}) {
    ASSERT_GT(points.size(), 150);
    expect_cgal_delaunay(permuted(points, random));
    points.add(std::vector<double>(points.dimension, 0));
    expect_cgal_delaunay(points);
  }
}

TEST(DelaunayDegeneracy, MapCoordinates) {
  struct Survey {
    double east, north, step;
  };
  // Metres in a UTM zone, and degrees. No step is a double, so the grids are a few ulps off.
  for (const Survey survey :
       {Survey{500'000.37, 5'412'345.91, 0.01}, Survey{-122.4194, 37.7749, 1e-7}}) {
    NamedPoints points = full_grid(2, 18);
    for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
      points.coordinates[i] =
          (i % 2 == 0 ? survey.east : survey.north) + survey.step * points.coordinates[i];
    }
    expect_cgal_delaunay(points);
  }
}

TEST(DelaunayDegeneracy, SegmentsAmongTheFamilies) {
  Random random(3);
  for (const NamedPoints& points : degenerate_families(2, 30, 4)) {
    std::vector<IndexPair> segments(24);
    for (IndexPair& segment : segments) {
      for (Index& end : segment) end = static_cast<Index>(random.index(points.size()));
    }
    EXPECT_EQ(constrained_fault(points, segments), "") << to_string(points);
    EXPECT_EQ(constrained_fault(points, without_crossings(points, segments)), "")
        << to_string(points);
  }
}

TEST(DelaunayDegeneracy, LocationAmongTheFamilies) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 14, 5)) {
      const PointView<double> some(points[0], 8, dimension);
      EXPECT_EQ(location_fault(delaunay(some), points), "") << to_string(points);
      if (dimension != 2) continue;
      EXPECT_EQ(location_fault(sweep_triangulation(some), points), "") << to_string(points);
    }
  }
}

// The families must be hard enough to expose rounding, and rounding must never crash or hang.
TEST(DelaunayDegeneracy, PlainDoublesFailEveryAlgorithm) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    for (const DelaunayAlgorithm algorithm : delaunay_algorithms(dimension)) {
      int failures = 0;
      for (const NamedPoints& points : degenerate_families(dimension, 30, 6)) {
        try {
          const auto result =
              delaunay(points.view(), PlainDoubleKernel(), {.algorithm = algorithm});
          failures += validate_delaunay(points.view(), result) ? 0 : 1;
        } catch (const Error&) {
          ++failures;
        }
      }
      EXPECT_GT(failures, 0) << name_of(algorithm);
    }
  }
}

}  // namespace
}  // namespace keel::test
