// The default path in 3D on input that is shaped like real files, against the randomized
// incremental algorithm, which shares none of its code.

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "keel/detail/hull/tuning.hpp"
#include "keel/generate.hpp"
#include "support/expect_error.hpp"
#include "support/hull_shape.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

void expect_right_in_every_tuning(const NamedPoints& points) {
  const auto expected = convex_hull(points.view(), {.algorithm = HullAlgorithm::incremental});
  EXPECT_TRUE(same_listing(convex_hull(points.view()), expected)) << points.name;
  for (const unsigned threads : {1U, 2U, 5U}) {
    EXPECT_TRUE(same_listing(
        detail::exact_hull(points.view(), {.threads = threads}, detail::HullTuning::eager()),
        expected))
        << points.name << " on " << threads << " threads";
  }
}

NamedPoints generated_3d(PointSet set, std::size_t count) {
  return {std::string(name_of(set)), 3, generate_points(set, count, 3)};
}

NamedPoints turned_3d(NamedPoints points, bool to_floats) {
  points.name += to_floats ? ", turned in floats" : ", turned";
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double x = points[i][0];
    const double y = points[i][1];
    const double z = points[i][2];
    const std::array turned{(2 * x + 3 * y + 6 * z) / 7, (3 * x - 6 * y + 2 * z) / 7,
                            (6 * x + 2 * y - 3 * z) / 7};
    for (std::size_t j = 0; j < 3; ++j) {
      // Through the exponent, as optimizers have been seen to drop a cast to float and back.
      int exponent = 0;
      const double mantissa = std::rint(std::ldexp(std::frexp(turned[j], &exponent), 24));
      points.coordinates[3 * i + j] = to_floats ? std::ldexp(mantissa, exponent - 24) : turned[j];
    }
  }
  return points;
}

TEST(Polyhedron, OfMachinedPartsAsStoredAndTurned) {
  NamedPoints lattice{"lattice", 3};
  NamedPoints cylinder{"cylinder", 3};
  NamedPoints sheet{"sheet", 3};
  for (int i = 0; i < 512; ++i) {
    const std::div_t place = std::div(i, 64);
    const std::div_t in_layer = std::div(place.rem, 8);
    lattice.add({0.1 * in_layer.rem, 0.1 * in_layer.quot, 0.1 * place.quot});
    cylinder.add({std::cos(place.rem * 0.098), std::sin(place.rem * 0.098), 0.3 * place.quot});
    sheet.add({0.1 * place.rem, 0.7 * place.quot, 0.25});
  }
  Random random(1);
  for (const NamedPoints& part : {lattice, cylinder, sheet, generated_3d(PointSet::shell, 512)}) {
    expect_right_in_every_tuning(part);
    expect_right_in_every_tuning(permuted(part, random));
    expect_right_in_every_tuning(turned_3d(part, false));
    expect_right_in_every_tuning(turned_3d(part, true));
  }
}

TEST(Polyhedron, NamesTheLowestIndexAmongTheRepeatsOfATriangleSoup) {
  Random random(2);
  for (const std::size_t distinct : {4U, 9U, 150U}) {
    const NamedPoints corners = generated_3d(PointSet::sphere, distinct);
    NamedPoints soup{"soup", 3};
    for (int i = 0; i < 900; ++i) {
      const double* corner = corners[random.index(distinct)];
      soup.add({corner[0], corner[1],
                std::abs(corner[2]) < 0.3 ? (i % 2 == 0 ? 0.0 : -0.0) : corner[2]});
    }
    expect_right_in_every_tuning(soup);
  }
}

TEST(Polyhedron, FindsTheFewPointsOffALineOrAPlaneThatNoSampleMeets) {
  for (const std::size_t off : {1U, 2U, 998U}) {
    NamedPoints points{"one place", 3, std::vector<double>(3000, 1)};
    points.coordinates[3 * off] = 2;
    expect_right_in_every_tuning(points);
    for (std::size_t axis = 0; axis < 2; ++axis) {
      Random random(off);
      for (std::size_t i = 0; i < points.size(); ++i) {
        points.coordinates[3 * i + axis] = random.integer(-99, 99);
        points.coordinates[3 * i + 2] = points[i][0] + 2 * points[i][1];
      }
      expect_right_in_every_tuning(points);
      points.coordinates[3 * off + 2] += 0x1p-40;
      expect_right_in_every_tuning(points);
    }
  }
}

TEST(Polyhedron, WithMarksForMissingValues) {
  for (const double mark : {1e9, -1e30, double{std::numeric_limits<float>::max()},
                            std::numeric_limits<double>::max(), 1e-300}) {
    NamedPoints points = generated_3d(PointSet::sphere, 200);
    std::fill_n(&points.coordinates[0], 3, mark);
    expect_right_in_every_tuning(points);
    for (std::size_t i = 5; i < points.coordinates.size(); i += 67) points.coordinates[i] = mark;
    expect_right_in_every_tuning(points);
  }
}

TEST(Polyhedron, AtTheEndsOfTheRangeOfItsBounds) {
  const NamedPoints points = distorted(generated_3d(PointSet::shell, 100), 6, 0, 0);
  for (const int exponent : {-1060, -251, -245, -243, 298, 299, 300, 1020}) {
    expect_right_in_every_tuning(scaled(points, exponent).value());
  }
  for (const int spread : {240, 270, 280}) {
    NamedPoints stretched = points;
    for (std::size_t i = 0; i < stretched.coordinates.size(); ++i) {
      stretched.coordinates[i] = std::ldexp(stretched.coordinates[i], i % 7 < 3 ? spread : -spread);
    }
    expect_right_in_every_tuning(stretched);
  }
}

TEST(Polyhedron, NamesAPointThatIsNotFiniteThoughTheSieveDropsItsNeighbours) {
  NamedPoints points = generated_3d(PointSet::cube, 20'000);
  for (const double bad : {std::nan(""), -HUGE_VAL}) {
    points.coordinates[3 * 12'345 + 2] = bad;
    EXPECT_TRUE(throws_mentioning([&] { convex_hull(points.view()); }, {"12345"}));
  }
}

}  // namespace
}  // namespace keel::test
