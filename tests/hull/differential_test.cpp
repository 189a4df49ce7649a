// Every algorithm against CGAL on sets too large for brute force, and against brute force on many
// small ones.

#include <gtest/gtest.h>

#include <array>
#include <sstream>

#include "keel/generate.hpp"
#include "oracle/cgal_hull.hpp"
#include "support/brute_force_hull.hpp"
#include "support/corpus.hpp"
#include "support/families.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_reference.hpp"

namespace keel::test {
namespace {

/// Gift wrapping and double description take time that grows with points times facets.
bool is_quick_enough(const HullMethod& method, const NamedPoints& points, const HullShape& shape) {
  const bool quadratic = method.algorithm == HullAlgorithm::jarvis ||
                         method.algorithm == HullAlgorithm::double_description;
  return !quadratic || points.size() * shape.facets.size() < 50'000;
}

void expect_as_cgal(const NamedPoints& points) {
  const HullShape shape = cgal_hull(points.view());
  const HullReference reference(points.view(), shape);
  for (const HullMethod& method : hull_methods(points.dimension)) {
    if (!is_quick_enough(method, points, shape)) continue;
    EXPECT_EQ(reference.listing_fault(method(points.view())), "")
        << method.name() << " on " << points.name;
  }
}

class AgainstCgal : public testing::TestWithParam<std::size_t> {};

TEST_P(AgainstCgal, OnGeneratedSets) {
  constexpr std::array<std::size_t, 7> counts = {0, 0, 5000, 2500, 100, 32, 18};
  for (const PointSet set : point_sets()) {
    const std::size_t count = counts.at(GetParam());
    expect_as_cgal(
        {std::string(name_of(set)), GetParam(), generate_points(set, count, GetParam())});
  }
}

TEST_P(AgainstCgal, OnDegenerateFamilies) {
  constexpr std::array<std::size_t, 7> counts = {0, 0, 600, 150, 36, 20, 14};
  for (const NamedPoints& points : degenerate_families(GetParam(), counts.at(GetParam()), 5)) {
    if (!cgal_can_read(points.view())) continue;
    expect_as_cgal(points);
  }
}

INSTANTIATE_TEST_SUITE_P(Dimension, AgainstCgal, testing::Range<std::size_t>(2, 7),
                         testing::PrintToStringParamName());

TEST(AgainstCgalOnAMesh, Wuson) {
  KEEL_SKIP_WITHOUT_CORPUS();
  std::istringstream off(contents_of(corpus_path("assimp/Wuson.off")));
  std::string skipped;
  std::size_t count = 0;
  off >> skipped >> count >> skipped >> skipped;
  NamedPoints points{"Wuson", 3, std::vector<double>(3 * count)};
  for (double& value : points.coordinates) off >> value;
  ASSERT_TRUE(off && count == 3205);
  expect_as_cgal(points);
  const HullReference reference(points.view(), cgal_hull(points.view()));
  EXPECT_EQ(reference.fault(HullMethod{}(points.view())), "");
}

/// On a tiny grid nearly every step of an algorithm meets a tie.
TEST(AgainstBruteForce, OnManySmallGrids) {
  Random random(1);
  for (int trial = 0; trial < 600; ++trial) {
    const std::size_t dimension = 2 + random.index(3);
    NamedPoints points = generic_points(dimension, 1 + random.index(14));
    const int last = random.integer(1, 3);
    for (double& value : points.coordinates) value = random.integer(0, last);
    const HullReference reference(points.view(), brute_force_hull(points.view()));
    for (const HullMethod& method : hull_methods(dimension)) {
      ASSERT_EQ(reference.listing_fault(method(points.view())), "")
          << method.name() << " on " << to_string(points);
    }
  }
}

}  // namespace
}  // namespace keel::test
