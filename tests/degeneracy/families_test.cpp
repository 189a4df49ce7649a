// Every family, in every order, scale and coordinate type, by every algorithm, against brute force.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <limits>

#include "keel/rational.hpp"
#include "support/brute_force_hull.hpp"
#include "support/families.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_reference.hpp"
#include "support/user_kernel_hulls.hpp"

namespace keel::test {
namespace {

enum class Depth { listing, whole_result };

/// The eager default path always has its whole result checked. `depth` is for the other methods,
/// and at the lesser one the named algorithms run in one tuning.
template <Coordinate T>
void expect_every_method(const NamedPointsOf<T>& points, const HullReference& reference,
                         Depth depth, const char* type) {
  for (const HullMethod& method : hull_methods(points.dimension)) {
    const bool tuned = method.algorithm == HullAlgorithm::automatic;
    if (!tuned && !WideCoordinate<T>) continue;  // the others see it only once it is widened
    if (!tuned && method.eager && depth == Depth::listing) continue;
    const auto hull = method(points.view());
    const bool whole = depth == Depth::whole_result || (tuned && method.eager);
    EXPECT_EQ(whole ? reference.fault(hull) : reference.listing_fault(hull), "")
        << method.name() << " on " << type;
  }
}

/// False if the type cannot hold the points.
template <Coordinate T>
bool expect_as(const NamedPoints& points, const HullReference& reference, const char* type) {
  const auto typed = converted<T>(points);
  if (typed) expect_every_method(*typed, reference, Depth::listing, type);
  return typed.has_value();
}

HullReference reference_for(const NamedPoints& points) {
  return {points.view(), brute_force_hull(points.view())};
}

class Families : public testing::TestWithParam<std::size_t> {
 protected:
  /// As many points as brute force takes in a moment.
  static std::vector<NamedPoints> families(std::uint64_t seed) {
    constexpr std::array<std::size_t, 7> count = {0, 12, 32, 20, 13, 11, 10};
    return degenerate_families(GetParam(), count.at(GetParam()), seed);
  }
};

TEST_P(Families, GiveTheWholeResult) {
  for (const NamedPoints& points : families(1)) {
    SCOPED_TRACE(to_string(points));
    expect_every_method(points, reference_for(points), Depth::whole_result, "double");
  }
}

TEST_P(Families, InOtherOrdersAndAtTheEndsOfTheRange) {
  Random random(GetParam());
  for (const NamedPoints& family : families(2)) {
    const ExponentRange range = exact_scalings(family);
    for (const NamedPoints& points :
         {scaled(permuted(family, random), range.lowest).value(),
          scaled(permuted(family, random), range.highest).value(), sorted(family)}) {
      SCOPED_TRACE(to_string(points));
      expect_every_method(points, reference_for(points), Depth::listing, "double");
    }
  }
}

TEST_P(Families, InEveryCoordinateType) {
  std::array<int, 5> held = {};
  for (const NamedPoints& family : families(3)) {
    // Where it can, this makes the lowest bit worth 1, so that the integer types get their turn.
    const NamedPoints points =
        scaled(family, exact_scalings(family).lowest + 1074).value_or(family);
    SCOPED_TRACE(to_string(points));
    const HullReference reference = reference_for(points);
    held[0] += expect_as<float>(points, reference, "float") ? 1 : 0;
    held[1] += expect_as<std::int32_t>(points, reference, "int32") ? 1 : 0;
    held[2] += expect_as<std::int64_t>(points, reference, "int64") ? 1 : 0;
    held[3] += expect_as<BigInt>(points, reference, "BigInt") ? 1 : 0;
    held[4] += expect_as<Rational>(points, reference, "Rational") ? 1 : 0;
  }
  for (const int count : held) EXPECT_GE(count, 10);
}

TEST_P(Families, OnAUsersExactKernel) {
  for (const NamedPoints& points : families(5)) {
    const HullReference reference = reference_for(points);
    for (const HullAlgorithm algorithm : hull_algorithms(points.dimension)) {
      PredicateCounts counts;
      const Hull<double> hull =
          counted_hull(points.view(), counts, {.algorithm = algorithm, .boundary_points = true});
      EXPECT_EQ(reference.fault(hull), "") << name_of(algorithm) << " on " << to_string(points);
      EXPECT_GE(counts.total(), points.size() - 1) << "the kernel was passed over";
    }
  }
}

/// An increasing affine map of each axis changes no face.
template <WideCoordinate T>
void expect_same_faces(const NamedPointsOf<std::int32_t>& points, const HullShape& shape,
                       const T& factor, const T& shift, const char* how) {
  NamedPointsOf<T> image{points.name, points.dimension};
  for (const std::int32_t value : points.coordinates) {
    image.coordinates.emplace_back(factor * value + shift);
  }
  expect_every_method(image, HullReference(image.view(), shape), Depth::listing, how);
}

TEST_P(Families, OnValuesThatNoDoubleHolds) {
  constexpr std::int64_t top = std::numeric_limits<std::int64_t>::max();
  for (const NamedPoints& family : families(4)) {
    const auto points = converted<std::int32_t>(family);
    if (!points) continue;
    SCOPED_TRACE(to_string(family));
    const HullShape shape = brute_force_hull(family.view());
    std::int64_t reach = 1;
    for (const std::int64_t value : points->coordinates) reach = std::max(reach, std::abs(value));
    expect_same_faces<std::int64_t>(*points, shape, top / reach, 0, "int64 over its range");
    expect_same_faces<std::int64_t>(*points, shape, 1, top - reach,
                                    "int64 that round to one value");
    const Rational beyond = BigInt(BigInt(1) << 1100);
    expect_same_faces<Rational>(*points, shape, Rational(1, 3), Rational(1, 7), "thirds");
    expect_same_faces<Rational>(*points, shape, GetParam() % 2 == 0 ? beyond : Rational(1 / beyond),
                                0, "rationals beyond the range of doubles");
  }
}

INSTANTIATE_TEST_SUITE_P(Dimension, Families, testing::Range<std::size_t>(1, 7),
                         testing::PrintToStringParamName());

TEST(FullGrids, HaveOnlyTheirCornersAsVertices) {
  Random random(1);
  for (std::size_t dimension = 1; dimension <= 5; ++dimension) {
    const std::size_t side = dimension <= 3 ? 5 : 3;
    const NamedPoints points = permuted(full_grid(dimension, side), random);
    IndexRows on_facets(2 * dimension);
    for (Index i = 0; i < points.size(); ++i) {
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        if (points[i][axis] == 0) on_facets[2 * axis].push_back(i);
        if (points[i][axis] == static_cast<double>(side - 1)) on_facets[2 * axis + 1].push_back(i);
      }
    }
    const HullShape cube = shape_from_incidences(static_cast<int>(dimension), on_facets);
    ASSERT_EQ(cube.vertices.size(), std::size_t{1} << dimension);
    SCOPED_TRACE(points.name);
    expect_every_method(points, {points.view(), cube}, Depth::whole_result, "double");
  }
}

TEST(FewPoints, AreOrdinary) {
  for (std::size_t dimension = 1; dimension <= 6; ++dimension) {
    for (std::size_t count = 0; count <= dimension + 2; ++count) {
      const NamedPoints points = generic_points(dimension, count);
      SCOPED_TRACE(to_string(points));
      expect_every_method(points, reference_for(points), Depth::whole_result, "double");
    }
  }
}

}  // namespace
}  // namespace keel::test
