// Planes, mass, bounds, contact and Minkowski sums.

#include <gtest/gtest.h>

#include <cmath>

#include "keel/convex/bounds.hpp"
#include "keel/convex/mesh.hpp"
#include "keel/convex/minkowski.hpp"
#include "keel/generate.hpp"
#include "keel/hull/mass.hpp"
#include "support/exact_points.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/shape_checks.hpp"

namespace keel::test {
namespace {

using Triple = std::array<double, 3>;

Hull<double> hull_of_named(const NamedPoints& points) { return convex_hull(points.view()); }

NamedPoints lattice_points(Random& random, std::size_t dimension, std::size_t most) {
  NamedPoints points{"lattice", dimension};
  points.coordinates.resize(dimension * (1 + random.index(most)));
  for (double& x : points.coordinates) x = random.integer(-2, 2);
  return points;
}

NamedPoints moved_far(NamedPoints points) {
  for (double& x : points.coordinates) x += 1e9;
  return points;
}

std::array<NamedPoints, 2> halves(const NamedPoints& points) {
  std::array<NamedPoints, 2> parts;
  parts.fill({points.name, points.dimension});
  for (std::size_t i = 0; i < points.size(); ++i) {
    parts[i % 2].add({points[i], points[i] + points.dimension});
  }
  return parts;
}

TEST(DegenerateShapes, HavePlanesMassAndBounds) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 8)) {
      ASSERT_EQ(solid_fault(points), "") << to_string(points);
      ASSERT_EQ(bounds_fault(points), "") << to_string(points);
    }
  }
}

TEST(DegenerateShapes, CollideAndAddUp) {
  for (std::size_t d = 2; d <= 3; ++d) {
    for (const NamedPoints& points : degenerate_families(d, 10)) {
      const auto [a, b] = halves(points);
      ASSERT_EQ(contact_fault(a, {}, b, {}), "") << to_string(points);
      ASSERT_EQ(contact_fault(a, turning_pose(d, 1), b, turning_pose(d, 1)), "")
          << to_string(points);
      ASSERT_EQ(minkowski_fault(a, b), "") << to_string(points);
    }
  }
}

TEST(Shapes, AgreeWithRationalsOnTurnedAndDistantLattices) {
  Random random(1);
  for (std::uint64_t round = 0; round < 30; ++round) {
    const NamedPoints plain = lattice_points(random, 2 + round % 2, 10);
    const NamedPoints other = lattice_points(random, plain.dimension, 8);
    for (const NamedPoints& points : {plain, turned(plain, round), moved_far(turned(plain))}) {
      ASSERT_EQ(solid_fault(points), "") << to_string(points);
      ASSERT_EQ(bounds_fault(points), "") << to_string(points);
      ASSERT_EQ(minkowski_fault(points, other), "") << to_string(points) << to_string(other);
    }
  }
}

TEST(Mass, OfABoxFarFromTheOrigin) {
  NamedPoints box = full_grid(3, 2);
  for (std::size_t i = 0; i < box.coordinates.size(); ++i) {
    box.coordinates[i] *= std::array{1.0, 2.0, 6.0}[i % 3];
  }
  const MassProperties mass = mass_properties(hull_of_named(moved_far(box)));
  EXPECT_EQ(mass.centroid, std::vector({1e9 + 0.5, 1e9 + 1, 1e9 + 3}));
  EXPECT_EQ(mass.inertia, (std::array<Triple, 3>{{{40, 0, 0}, {0, 37, 0}, {0, 0, 5}}}));
}

TEST(Mass, OfAFlatHullIsTakenWithinItsFlat) {
  const std::vector<Triple> trapezium = {{0, 0, 0}, {6, 0, 6}, {3, 3, 3}, {0, 3, 0}};
  EXPECT_EQ(mass_properties(convex_hull(trapezium)).centroid,
            std::vector({7.0 / 3, 4.0 / 3, 7.0 / 3}));
  EXPECT_EQ(mass_properties(convex_hull(std::vector<Triple>{{0, 0, 0}, {2, 4, 6}})).centroid,
            std::vector({1.0, 2.0, 3.0}));
  EXPECT_TRUE(throws_mentioning([] { mass_properties(Hull<double>()); }, {"no points"}));
}

TEST(Planes, HoldRationalPointsThatNoDoubleEquals) {
  const Rational third(1, 3);
  const ExactRows corners = {{0, 0}, {third, 0}, {third, third}, {0, third * third}};
  const std::vector<double> planes = enclosing_planes(convex_hull(corners));
  ASSERT_EQ(planes.size(), 12U);
  for (std::size_t at = 0; at < planes.size(); at += 3) {
    ExactRow heights;
    for (const ExactRow& corner : corners)
      heights.push_back(evaluated(exact_row(&planes[at], 3), corner));
    EXPECT_TRUE(std::ranges::max(heights) <= 0 && std::ranges::max(heights) > -1e-15);
  }
}

TEST(Bounds, TheBallOfCosphericalPointsAndOfManyDimensions) {
  EXPECT_EQ(bounds_fault({"sphere", 4, generate_points(PointSet::sphere, 300, 4)}), "");
  EXPECT_EQ(bounds_fault(full_grid(6, 2)), "");
  EXPECT_EQ(bounds_fault(generic_points(12, 40)), "");
}

TEST(Bounds, TheBoxOfARegularTetrahedronTouchesOnlyItsEdges) {
  const NamedPoints tetrahedron = {"", 3, {0, 0, 0, 1, 1, 0, 1, 0, 1, 0, 1, 1}};
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    EXPECT_NEAR(smallest_box(hull_of_named(turned(tetrahedron, seed))).volume, 1, 1e-12);
  }
  EXPECT_NEAR(narrowest_slab(hull_of_named(turned(tetrahedron))).width, 1, 1e-15);
}

TEST(Bounds, NoTurnOfTheBoxIsSmaller) {
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    const NamedPoints points = generic_points(3, 3 + seed, seed);
    const double volume = smallest_box(hull_of_named(points)).volume;
    for (std::uint64_t turn = 1; turn <= 6; ++turn) {
      EXPECT_NEAR(smallest_box(hull_of_named(turned(points, turn))).volume, volume, 1e-9) << seed;
    }
  }
}

TEST(Bounds, AFlatBoxIsTheSmallestRectangle) {
  const NamedPoints plate = turned({"", 3, {0, 0, 0, 8, 0, 0, 8, 2, 0, 0, 2, 0, 9, 1, 0}});
  const BoundingBox box = smallest_box(hull_of_named(plate));
  EXPECT_NEAR(box.half_sizes[0], 4.5, 1e-9);
  EXPECT_NEAR(box.half_sizes[1], 1, 1e-9);
  EXPECT_NEAR(box.half_sizes[2], 0, 1e-13);
}

TEST(Contact, AgreesWithRationalsInPosesThatTouch) {
  Random random(2);
  for (std::uint64_t round = 0; round < 240; ++round) {
    const std::size_t d = 2 + round % 2;
    const NamedPoints a = round % 5 == 0 ? full_grid(d, 2) : lattice_points(random, d, 6);
    const NamedPoints b = lattice_points(random, d, 5);
    const Pose pose_a = round % 3 == 0 ? turning_pose(d, round) : Pose();
    Pose pose_b = round % 7 < 2 ? turning_pose(d, round) : Pose();
    for (double& x : pose_b.translation)
      x = random.integer(-2, 2) * (random.index(4) == 0 ? 0.1 : 1);
    if (round % 11 == 0) pose_b.rotation[0] = {0, 0, 0};
    ASSERT_EQ(contact_fault(a, pose_a, b, pose_b), "") << round;
    // Undoing the gap or the overlap leaves them within rounding of touching.
    const Contact found = contact(hull_of_named(a), pose_a, hull_of_named(b), pose_b);
    for (std::size_t k = 0; k < d; ++k) {
      pose_b.translation[k] += (found.penetration - found.distance) * found.normal[k];
    }
    ASSERT_EQ(contact_fault(a, pose_a, b, pose_b), "") << round;
  }
}

TEST(Contact, KeepsItsPrecisionFarFromTheOrigin) {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const std::size_t d = 2 + seed % 2;
    const NamedPoints a = turned(full_grid(d, 2), seed);
    const NamedPoints b = generic_points(d, 9, seed);
    const Contact near = contact(hull_of_named(a), {}, hull_of_named(b), {});
    const Contact far = contact(hull_of_named(moved_far(a)), {}, hull_of_named(moved_far(b)), {});
    EXPECT_NEAR(far.penetration, near.penetration, 1e-5);
    for (std::size_t k = 0; k < d; ++k) {
      EXPECT_NEAR(far.on_b[k] - far.on_a[k], (far.distance - far.penetration) * far.normal[k],
                  1e-4);
    }
  }
}

TEST(Contact, OneUlpDecidesWhetherCubesMeet) {
  const Hull<double> cube = hull_of_named(full_grid(3, 2));
  for (const double y : {0.0, 0.1, 1.0}) {
    const Contact touching = contact(cube, {}, cube, {.translation = {1, y, 0.3}});
    EXPECT_TRUE(touching.meet && touching.penetration == 0);
    const Contact apart = contact(cube, {}, cube, {.translation = {nudged(1, 1), y, 0.3}});
    EXPECT_TRUE(!apart.meet && apart.distance == 0x1p-52 && apart.normal == Triple({1, 0, 0}));
  }
}

TEST(Contact, RefusesWhatItCannotPose) {
  const Hull<double> cube = hull_of_named(full_grid(3, 2));
  const Hull<double> higher = hull_of_named(full_grid(4, 2));
  EXPECT_TRUE(throws_mentioning(
      [&] {
        collide(cube, {}, cube, {.translation = {0, HUGE_VAL, 0}});
      },
      {"second pose", "infinite"}));
  EXPECT_TRUE(throws_mentioning([&] { contact(higher, {}, higher, {}); }, {"2 or 3"}));
  EXPECT_TRUE(throws_mentioning([&] { contact(cube, {}, higher, {}); }, {"3 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { contact(cube, {}, Hull<double>(), {}); }, {"no points"}));
}

TEST(MinkowskiComplexity, TakesAFewPairsForEachVertex) {
  for (const std::size_t d : {2U, 3U}) {
    for (const std::size_t count : {100U, 2000U}) {
      const auto sphere = [&](std::uint64_t seed) {
        return hull_of_named({"", d, generate_points(PointSet::sphere, count, d, {.seed = seed})});
      };
      const MinkowskiSum sum = minkowski_sum(sphere(1), sphere(2));
      EXPECT_EQ(sum.terms.size(), sum.hull.vertices().size());
      EXPECT_LE(sum.terms.size(), (d == 2 ? 2 : 5) * count);
    }
  }
}

}  // namespace
}  // namespace keel::test
