// The filters of the default path in 3D, at the edges of their bounds.

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <numeric>

#include "detail/simd_targets.hpp"
#include "hull/tuned/polyhedron/builder.hpp"
#include "hull/tuned/polyhedron/column_sieve.hpp"
#include "keel/generate.hpp"
#include "kernel/stage.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

namespace solid = detail::polyhedron;
using solid::Vector3;

class PolyhedronFilters : public testing::Test {
 protected:
  void TearDown() override { detail::use_simd_target(detail::simd_targets().front()); }
};

/// How often each stage was the one to decide.
struct Decided {
  int quickly = 0;
  int precisely = 0;
  int exactly = 0;
  int against_the_rounded_height = 0;
};

/// Checks every stage's verdict on each later point against the plane of the first three.
void expect_true_verdicts(const NamedPoints& points, Decided& decided) {
  solid::Triangle triangle{};
  triangle.corners = {0, 1, 2};
  triangle.normal = solid::CrossProduct(solid::difference(points[1], points[0]),
                                        solid::difference(points[2], points[0]))
                        .scaled();
  const Index only = 0;
  const solid::Cone cone{&triangle, {&only, 1}, points[0]};
  solid::Batch batch{};
  const std::size_t count = points.size() - 3;
  for (std::size_t i = 0; i < 3 * count; ++i) batch.coordinates[i % 3][i / 3] = points[3][i];
  const solid::BatchTests tests = solid::BatchTests::best();
  const solid::Verdicts quick = tests.quick(cone, batch, count);
  solid::Verdicts precise{0, ~solid::BatchMask{0}};
  if (tests.precise != nullptr) {
    const solid::PrecisePlane plane = tests.precise_plane(points[0], points[1], points[2]);
    precise = tests.precise(cone, &plane, batch, (solid::BatchMask{1} << count) - 1);
  }
  for (std::size_t i = 0; i < count; ++i) {
    const double* point = points[3 + i];
    const Sign exact = ExactKernel<double>::orient3d(points[0], points[1], points[2], point);
    const auto decides = [&](const solid::Verdicts& verdicts) {
      if (((verdicts.in_doubt >> i) & 1U) != 0) return false;
      EXPECT_EQ(((verdicts.outside >> i) & 1U) != 0, exact == Sign::positive)
          << 3 + i << " of " << to_string(points);
      return true;
    };
    const bool quickly = decides(quick);
    const bool precisely = decides(precise);
    ++(quickly ? decided.quickly : precisely ? decided.precisely : decided.exactly);
    EXPECT_EQ(solid::side_of(points.view(), triangle, point), exact) << to_string(points);
    const double height = solid::dot(triangle.normal, solid::difference(point, points[0]));
    decided.against_the_rounded_height += detail::sign_of(height) != exact ? 1 : 0;
  }
}

/// A triangle, and points from 0 to 2^10 ulps off its plane, near it and far from it.
NamedPoints ulps_off_a_plane(Random& random, double size, double offset) {
  NamedPoints points{"ulps off a plane", 3, std::vector<double>(9)};
  for (double& x : points.coordinates) x = offset + size * random.real(-1, 1);
  for (int i = 0; i < 44; ++i) {
    std::vector<double> point(points[0], points[0] + 3);
    for (std::size_t k = 1; k < 3; ++k) {
      const double weight = random.real(-1, 1) / (i % 2 == 0 ? 1 : size);
      for (std::size_t j = 0; j < 3; ++j) point[j] += weight * (points[k][j] - points[0][j]);
    }
    point[0] = nudged(point[0], random.integer(-1, 1) * (1 << (i / 4)));
    points.add(point);
  }
  return points;
}

/// Three integer vectors of about `bits` bits with determinant 1 give heights of a few units, which
/// is 2^(-3 bits) of their terms. A first corner just off the origin makes the differences inexact.
NamedPoints units_off_a_lattice_plane(Random& random, int bits, bool off_the_origin) {
  std::array<Vector3, 3> basis{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for (std::size_t i = 0; solid::sum_of_sizes(basis[i]) < std::ldexp(1, bits); i = (i + 1) % 3) {
    const Vector3 other = basis[(i + 1 + random.index(2)) % 3];
    for (std::size_t j = 0; j < 3; ++j) basis[i][j] += other[j];
  }
  NamedPoints points{"units off a lattice plane", 3, {0, 0, 0}};
  for (double& x : points.coordinates)
    x = off_the_origin ? std::ldexp(random.real(), -2 * bits) : 0;
  const auto add = [&](int first, int second, int third) {
    for (std::size_t j = 0; j < 3; ++j) {
      points.coordinates.push_back(first * basis[0][j] + second * basis[1][j] +
                                   third * basis[2][j]);
    }
  };
  add(1, 0, 0);
  add(0, 1, 0);
  for (int i = 0; i < 15; ++i) add(random.integer(-3, 3), random.integer(-3, 3), i % 5 - 2);
  return points;
}

TEST_F(PolyhedronFilters, TheQuickTestIsRightWithinUlpsOfAPlane) {
  for (const std::string& target : detail::simd_targets()) {
    detail::use_simd_target(target);
    Random random(1);
    Decided decided;
    for (int round = 0; round < 90; ++round) {
      const NamedPoints points =
          ulps_off_a_plane(random, std::ldexp(1, -10 * (round % 3)), round % 5 == 0 ? 7 : 0);
      // Out to both ends of the range of sizes that the bounds allow.
      expect_true_verdicts(scaled(points, std::array{0, 0, -200, 290}[random.index(4)]).value(),
                           decided);
    }
    EXPECT_GT(decided.quickly, 500) << target;
    EXPECT_GT(decided.against_the_rounded_height, 50) << target;
    if (solid::BatchTests::best().precise == nullptr) continue;
    EXPECT_GT(decided.precisely, 20 * decided.exactly) << target;
  }
}

TEST_F(PolyhedronFilters, ThePreciseTestIsRightOnBothSidesOfItsBound) {
  for (const std::string& target : detail::simd_targets()) {
    detail::use_simd_target(target);
    if (solid::BatchTests::best().precise == nullptr) continue;
    Random random(2);
    for (int bits = 24; bits <= 44; ++bits) {
      Decided decided;
      for (int round = 0; round < 8; ++round) {
        expect_true_verdicts(units_off_a_lattice_plane(random, bits, round % 2 == 0), decided);
      }
      // The bound, 2^-98, lies at about 33 bits.
      if (bits <= 30) {
        EXPECT_GT(decided.precisely, 80) << target << ", " << bits << " bits";
      } else if (bits >= 38) {
        EXPECT_GT(decided.exactly, 80) << target << ", " << bits << " bits";
      }
    }
  }
}

TEST_F(PolyhedronFilters, NoExactArithmeticForAFaceAlongTheAxesOrForAFarCorner) {
  const NamedPoints floor{"floor", 3, {0.1, 0.7, 0.3, 5.3, 0.2, 0.3, 0.9, 4.1, 0.3, 1.7, 1.3, 0.3}};
  const NamedPoints spike{
      "spike", 3, {1e30, 1e30, 1e30, 0.3, 0.2, 0.7, 0.9, 0.1, 0.3, 0.1, 1.3, 0.6}};
  for (const auto& [points, side] : {std::pair{floor, Sign::zero}, {spike, Sign::negative}}) {
    ASSERT_EQ(ExactKernel<double>::orient3d(points[0], points[1], points[2], points[3]), side);
    const detail::StageCounts before = detail::stage_counts();
    EXPECT_EQ(solid::side_in_doubt({points[0], points[1], points[2]}, points[3]), side);
    EXPECT_EQ(detail::stage_counts().on_stack, before.on_stack) << points.name;
    EXPECT_EQ(detail::stage_counts().on_heap, before.on_heap) << points.name;
  }
}

class FittedSieve {
 public:
  FittedSieve(const NamedPoints& sample, std::size_t cells) : hull_(convex_hull(sample.view())) {
    solid::Builder builder;
    fits_ = builder.triangulate(sample.view(), 1, {}) == solid::Outcome::built &&
            sieve_.fit(builder.mesh(), sample.view(), cells, 1);
    for (std::size_t f = 0; f < hull_.facets().size(); ++f) planes_.push_back(hull_.hyperplane(f));
  }

  bool fits() const { return fits_; }
  const Hull<double>& hull() const { return hull_; }

  bool passes(const Vector3& point) const {
    return sieve_.survivors(PointView<double>(point.data(), 1, 3), 0) == 0;
  }

  bool is_strictly_inside(const Vector3& point) const {
    return std::ranges::all_of(planes_, [&](const Hyperplane& plane) {
      return plane.side(point.data()) == Sign::negative;
    });
  }

  /// How far along the segment the last point that passes lies, and that point.
  std::pair<double, Vector3> last_passing(const Vector3& in, const double* out) const {
    const auto along = [&](double share) {
      return Vector3{std::lerp(in[0], out[0], share), std::lerp(in[1], out[1], share),
                     std::lerp(in[2], out[2], share)};
    };
    double share = 0;
    for (int bit = -1; bit < 24; ++bit) {
      if (passes(along(share + std::ldexp(1, -bit)))) share += std::ldexp(1, -bit);
    }
    return {share, along(share)};
  }

 private:
  Hull<double> hull_;
  std::vector<Hyperplane> planes_;
  solid::ColumnSieve sieve_;
  bool fits_ = false;
};

/// Pushes from the middle toward every vertex and facet. Returns the greatest share of a way made.
double expect_sieve_inside(const NamedPoints& sample, std::size_t cells) {
  const FittedSieve sieve(sample, cells);
  EXPECT_TRUE(sieve.fits()) << sample.name;
  if (!sieve.fits()) return 0;
  const Hull<double>& hull = sieve.hull();
  const auto mean_of = [&](std::span<const Index> corners) {
    Vector3 mean{};
    for (const Index corner : corners) {
      for (std::size_t j = 0; j < 3; ++j)
        mean[j] += sample[corner][j] / static_cast<double>(corners.size());
    }
    return mean;
  };
  // Off the middle, where a box has the border between two cells.
  Vector3 start = mean_of(hull.vertices());
  for (std::size_t j = 0; j < 3; ++j) start[j] = std::lerp(start[j], sample[0][j], 1.0 / 16);
  EXPECT_TRUE(sieve.passes(start)) << sample.name;
  double farthest = 0;
  for (const auto facet : hull.facets()) {
    EXPECT_FALSE(sieve.passes(mean_of(facet.first(1))));
    for (const Vector3& goal : {mean_of(facet), mean_of(facet.first(1))}) {
      const auto [share, last] = sieve.last_passing(start, goal.data());
      EXPECT_TRUE(sieve.is_strictly_inside(last)) << to_string(sample);
      farthest = std::max(farthest, share);
    }
  }
  for (std::size_t axis = 0; axis < 3; ++axis) {
    for (const double bad : {std::nan(""), -std::nan(""), HUGE_VAL, -HUGE_VAL, 1e308, -1e308}) {
      Vector3 point = start;
      point[axis] = bad;
      EXPECT_FALSE(sieve.passes(point)) << sample.name << ", " << bad;
    }
  }
  return farthest;
}

TEST_F(PolyhedronFilters, TheSieveComesUpToTheBoundaryAndNeverReachesIt) {
  NamedPoints box{"box", 3};
  for (unsigned i = 0; i < 24; ++i) box.coordinates.push_back((i / 3 >> (i % 3)) & 1U);
  NamedPoints slab{"thin and slanted", 3, generate_points(PointSet::ball, 20, 3)};
  for (std::size_t i = 0; i < slab.size(); ++i) {
    slab.coordinates[3 * i + 1] = 0.7 * slab[i][0] - 0.4 * slab[i][2] + 0x1p-14 * slab[i][1];
  }
  for (const std::string& target : detail::simd_targets()) {
    SCOPED_TRACE(target);
    detail::use_simd_target(target);
    for (const int exponent : {0, -900, 900}) {
      EXPECT_GT(expect_sieve_inside(scaled(box, exponent).value(), 8), 0.9);
    }
    EXPECT_GT(expect_sieve_inside(distorted(box, 0, 0x1p40, 0), 256), 0.995);
    EXPECT_GT(expect_sieve_inside(slab, 64), 0.9);
    EXPECT_GT(expect_sieve_inside({"far", 3, generate_points(PointSet::far, 20, 3)}, 33), 0.9);
  }
}

// A floor and a roof that are level in the sieve's frame leave only its margin to spare.
TEST_F(PolyhedronFilters, TheSieveKeepsEveryPointOfALevelFace) {
  for (int height = 1; height < 40; ++height) {
    NamedPoints octahedron_cut_level{"two squares and a wider one between", 3};
    for (const double z : {-height, 0, height}) {
      const double reach = z == 0 ? 300 : 100;
      for (const double x : {-reach, reach}) {
        for (const double y : {-reach, reach}) octahedron_cut_level.add({x, y, z});
      }
    }
    const FittedSieve sieve(octahedron_cut_level, 16);
    ASSERT_TRUE(sieve.fits());
    for (const double z : {-height, height}) {
      EXPECT_FALSE(sieve.passes({7, 11, z}));
      EXPECT_TRUE(sieve.passes({7, 11, 0.9 * z}));
    }
  }
}

}  // namespace
}  // namespace keel::test
