// The predicates as a user calls them, on answers known by sight.

#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "keel/kernel.hpp"
#include "support/expect_error.hpp"

namespace keel::test {
namespace {

using Planar = std::array<double, 2>;
using Spatial = std::array<double, 3>;

TEST(Conventions, ALeftTurnIsPositive) {
  EXPECT_EQ(orient2d({0, 0}, {1, 0}, {0, 1}), Sign::positive);
  EXPECT_EQ(orient2d({0, 0}, {0, 1}, {1, 0}), Sign::negative);
  EXPECT_EQ(orient2d({0, 0}, {1, 1}, {3, 3}), Sign::zero);
}

TEST(Conventions, TheUnitAxesArePositive) {
  EXPECT_EQ(orient3d({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}), Sign::positive);
  EXPECT_EQ(orient3d({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, -1}), Sign::negative);
  EXPECT_EQ(orient3d({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {5, 7, 0}), Sign::zero);
  for (std::size_t d = 1; d <= 40; ++d) {
    std::vector<std::vector<double>> simplex(d + 1, std::vector<double>(d));
    for (std::size_t axis = 0; axis < d; ++axis) simplex[axis + 1][axis] = 1;
    EXPECT_EQ(orientation(simplex), Sign::positive) << d;
    std::swap(simplex.front(), simplex.back());
    EXPECT_EQ(orientation(simplex), Sign::negative) << d;
    simplex.front() = simplex.back();
    EXPECT_EQ(orientation(simplex), Sign::zero) << d;
  }
}

TEST(Conventions, InsideIsPositive) {
  EXPECT_EQ(incircle({5, 0}, {0, 5}, {-5, 0}, {1, 1}), Sign::positive);
  EXPECT_EQ(incircle({5, 0}, {0, 5}, {-5, 0}, {3, -4}), Sign::zero);
  EXPECT_EQ(incircle({5, 0}, {0, 5}, {-5, 0}, {4, 4}), Sign::negative);
  EXPECT_EQ(incircle({0, 5}, {5, 0}, {-5, 0}, {1, 1}), Sign::negative);
  const auto in_corner_sphere = [](const Spatial& point) {
    return insphere({0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}, point);
  };
  EXPECT_EQ(in_corner_sphere({1, 1, 1}), Sign::positive);
  EXPECT_EQ(in_corner_sphere({2, 2, 2}), Sign::zero);
  EXPECT_EQ(in_corner_sphere({3, 2, 2}), Sign::negative);
}

Sign order_of_ranks(std::size_t i, std::size_t j) {
  if (i == j) return Sign::zero;
  return i < j ? Sign::negative : Sign::positive;
}

TEST(Orders, Lexicographic) {
  const std::vector<Spatial> rising = {{-1e308, 9, 9}, {-5e-324, 9, 9}, {0, -1, 9},
                                       {-0.0, 0, 0},   {0, 0, 5e-324},  {5e-324, -9, -9}};
  for (std::size_t i = 0; i < rising.size(); ++i) {
    for (std::size_t j = 0; j < rising.size(); ++j) {
      EXPECT_EQ(compare_lexicographic(rising[i], rising[j]), order_of_ranks(i, j)) << i << j;
    }
  }
  EXPECT_EQ(compare_lexicographic(Planar{-0.0, 0}, Planar{0, -0.0}), Sign::zero);
}

TEST(Orders, PolarTellsApartWhatAnglesInDoublesCannot) {
  const std::vector<Planar> rising = {
      {0, 0},           {1, 0},  {1e308, 5e-324},   {1, 1},   {1, 1 + 0x1p-52}, {0, 1},
      {-1e308, 5e-324}, {-1, 0}, {-1e308, -5e-324}, {-1, -1}, {0, -1},          {1e308, -5e-324}};
  for (std::size_t i = 0; i < rising.size(); ++i) {
    for (std::size_t j = 0; j < rising.size(); ++j) {
      EXPECT_EQ(compare_polar({0, 0}, rising[i], rising[j]), order_of_ranks(i, j)) << i << ' ' << j;
    }
  }
  EXPECT_EQ(compare_polar({1, 1}, {2, 3}, {3, 5}), Sign::zero);
  EXPECT_EQ(compare_polar({1, 1}, {2, 3}, {0, -1}), Sign::negative);
}

TEST(Orders, DistanceSurvivesOverflowAndUnderflow) {
  EXPECT_EQ(compare_distance(Planar{1, 1}, Planar{4, 5}, Planar{6, 1}), Sign::zero);
  EXPECT_EQ(compare_distance(Planar{0, 0}, Planar{1e308, 0}, Planar{1e308, 5e-324}),
            Sign::negative);
  EXPECT_EQ(compare_distance(Planar{0, 0}, Planar{5e-324, 5e-324}, Planar{0, 5e-324}),
            Sign::positive);
}

TEST(Orientation, NeedsOnePointMoreThanTheDimension) {
  const std::vector<Spatial> three = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
  EXPECT_TRUE(throws_mentioning([&] { orientation(three); }, {"3", "4"}));
}

TEST(OrientationInFlat, ComparesWithTheFrame) {
  using Points = std::vector<Spatial>;
  const Points frame = {{7, 0, 0}, {7, 1, 0}, {7, 0, 1}};
  EXPECT_EQ(orientation_in_flat(frame, frame), Sign::positive);
  EXPECT_EQ(orientation_in_flat(frame, Points{{7, 5, 5}, {7, 4, 5}, {7, 5, 4}}), Sign::positive);
  EXPECT_EQ(orientation_in_flat(frame, Points{{7, 0, 0}, {7, 0, 1}, {7, 1, 0}}), Sign::negative);
  EXPECT_EQ(orientation_in_flat(frame, Points{{7, 0, 0}, {7, 1, 1}, {7, 3, 3}}), Sign::zero);
  EXPECT_EQ(orientation_in_flat(frame, Points{{7, 0, 0}, {7, 1, 1}, {7, 1, 1 + 0x1p-52}}),
            Sign::positive);

  const Points line = {{3, 6, 9}, {1, 2, 3}};
  EXPECT_EQ(orientation_in_flat(line, Points{{0, 0, 0}, {-1, -2, -3}}), Sign::positive);
  EXPECT_EQ(orientation_in_flat(line, Points{{0, 0, 0}, {2, 4, 6}}), Sign::negative);
}

TEST(OrientationInFlat, RefusesWhatIsNoFrameOrOffTheFlat) {
  using Points = std::vector<Spatial>;
  const Points frame = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
  const Points collinear = {{0, 0, 0}, {1, 0, 0}, {2, 0, 0}};
  const Points lifted = {{0, 0, 0}, {1, 0, 0}, {0, 1, 5e-324}};
  EXPECT_TRUE(throws_mentioning([&] { orientation_in_flat(collinear, frame); }, {"frame"}));
  EXPECT_TRUE(throws_mentioning([&] { orientation_in_flat(frame, lifted); }, {"point 2", "flat"}));
  EXPECT_THROW(orientation_in_flat(frame, Points{{0, 0, 0}, {1, 0, 0}}), Error);
}

}  // namespace
}  // namespace keel::test
