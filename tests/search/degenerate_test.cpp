#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "support/families.hpp"
#include "support/search_checks.hpp"

namespace keel::test {
namespace {

constexpr std::size_t search_dimensions[] = {1, 2, 3, 5};

TEST(DegenerateSearch, FamiliesInAnyOrder) {
  Random random(1);
  for (const std::size_t dimension : search_dimensions) {
    for (const NamedPoints& points : degenerate_families(dimension, 90)) {
      EXPECT_EQ(search_fault(points.view(), random, 16), "") << to_string(points);
      EXPECT_EQ(search_fault(sorted(points).view(), random, 6), "") << to_string(points);
    }
  }
}

TEST(DegenerateSearch, FamiliesWhoseSquaresOverflowOrUnderflow) {
  Random random(2);
  for (const std::size_t dimension : search_dimensions) {
    for (const NamedPoints& points : degenerate_families(dimension, 50, 2)) {
      const auto [lowest, highest] = exact_scalings(points);
      for (const int exponent : {lowest, -537, -452, 449, 510, highest}) {
        if (const auto moved = scaled(points, exponent)) {
          EXPECT_EQ(search_fault(moved->view(), random, 3), "") << to_string(*moved);
        }
      }
    }
  }
}

TEST(DegenerateSearch, FamiliesInIntegersAndRationals) {
  Random random(3);
  for (const std::size_t dimension : search_dimensions) {
    for (const NamedPoints& points : degenerate_families(dimension, 40, 3)) {
      EXPECT_EQ(integer_search_fault(points, random, 8), "") << to_string(points);
      EXPECT_EQ(rational_search_fault(points, 0, random, 3), "") << to_string(points);
      const int beyond_doubles = random.index(2) == 0 ? -1200 : 1200;
      EXPECT_EQ(rational_search_fault(points, beyond_doubles, random, 1), "") << to_string(points);
    }
  }
}

TEST(DegenerateSearch, IntegersThatRoundToTheSameDouble) {
  using Limits = std::numeric_limits<std::int64_t>;
  const std::int64_t centres[] = {Limits::min() + 9,     Limits::max() - 9,
                                  std::int64_t{1} << 53, std::int64_t{1} << 62,
                                  std::int64_t{1} << 26, 0};
  Random random(4);
  for (int round = 0; round < 40; ++round) {
    const std::int64_t two[] = {centres[random.index(6)], centres[random.index(6)]};
    NamedPointsOf<std::int64_t> points = {"clusters", 2 + random.index(2)};
    points.coordinates.resize(60 * points.dimension);
    for (std::int64_t& x : points.coordinates) x = two[random.index(2)] + random.integer(-9, 9);
    EXPECT_EQ(search_fault(points.view(), random, 8), "") << "round " << round;
  }
}

// Squares just above 2^53, where a sum in doubles loses the 1 that decides.
TEST(DegenerateSearch, LatticesAtTheEdgeOfExactSums) {
  for (const double far : {0x1p26, 94906265.0, 94906266.0, 0x1p27, 0x1p31, 0x1p61, 0x1p62}) {
    const std::vector<std::array<double, 2>> points = {{far, 1}, {far, 0}, {0, far}};
    const KdTree<double> tree = kd_tree(points);
    EXPECT_EQ(tree.k_nearest({0, 0}, 3), (std::vector<Index>{1, 2, 0})) << far;
    EXPECT_EQ(tree.report_in_ball({0, 0}, far), (std::vector<Index>{1, 2})) << far;
  }
}

TEST(SearchProperties, EverySmallSizeAgreesWithBruteForce) {
  Random random(5);
  for (std::size_t count = 0; count <= 70; ++count) {
    const NamedPoints points = generic_points(2, count, count);
    EXPECT_EQ(search_fault(points.view(), random, 6), "") << to_string(points);
  }
}

TEST(SearchProperties, LargerSetsAgreeWithBruteForce) {
  Random random(6);
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    NamedPoints points = generic_points(1 + seed % 4 + seed % 3, 256 + random.index(900), seed);
    // Whole numbers, tenths, or no lattice.
    if (const double steps = 2 + static_cast<double>(random.index(12)); seed < 16) {
      for (double& x : points.coordinates) x = std::floor(x * steps) * (seed < 8 ? 1 : 0.1);
    }
    if (seed % 5 == 0) points = sorted(points);
    EXPECT_EQ(search_fault(points.view(), random, 6), "") << "seed " << seed;
  }
  const NamedPoints wide = generic_points(max_dimension, 40);
  EXPECT_EQ(search_fault(wide.view(), random, 1), "");
}

}  // namespace
}  // namespace keel::test
