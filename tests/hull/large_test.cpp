// A seeded differential run on 10^4 to 10^6 points, as shipped: each instruction set and several
// thread counts against CGAL. Case i has the seed i, and the sizes take turns. By default
// only the smallest run; KEEL_LARGE_CASES asks for that many of all sizes.

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdlib>

#include "detail/simd_targets.hpp"
#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "oracle/cgal_hull.hpp"
#include "support/hull_reference.hpp"

namespace keel::test {
namespace {

std::vector<std::uint64_t> large_cases() {
  const char* asked = std::getenv("KEEL_LARGE_CASES");
  if (asked == nullptr) return {0, 5, 10};
  std::vector<std::uint64_t> cases(std::stoul(asked));
  for (std::size_t i = 0; i < cases.size(); ++i) cases[i] = i;
  return cases;
}

NamedPoints large_input(std::uint64_t seed) {
  Random random(seed);
  constexpr std::array<std::size_t, 5> counts = {10'000, 30'000, 100'000, 300'000, 1'000'000};
  const std::size_t count = counts[seed % counts.size()];
  const std::size_t dimension = count < 20'000 && seed % 4 == 3 ? 4 : 2 + random.index(2);
  PointSet set = point_sets()[random.index(point_sets().size())];

  // The oracle works out every facet in big integers, so it is spared the largest hulls.
  const double most_vertices = dimension == 2 ? 1e5 : dimension == 3 ? 4e4 : 300;
  const double share = std::min(0.5, most_vertices / static_cast<double>(count));
  if (set == PointSet::sphere && static_cast<double>(count) > most_vertices) set = PointSet::alpha;
  NamedPoints points{std::string(name_of(set)), dimension,
                     generate_points(set, count, dimension, {.seed = seed, .alpha = share})};

  if (random.index(3) > 0) {
    const int grid_bits = random.integer(3, 50);
    const double offset = random.index(2) == 0 ? 0 : std::ldexp(1, random.integer(0, 45));
    const int exponent = random.index(3) > 0 ? 0 : random.integer(-1040, 960);
    points = distorted(points, grid_bits, offset, exponent);
    points.name += " on " + std::to_string(grid_bits) + " bits, plus " + std::to_string(offset) +
                   ", times 2^" + std::to_string(exponent);
  }
  return random.index(4) == 0 ? sorted(points) : points;
}

class Large : public testing::TestWithParam<std::uint64_t> {
 protected:
  void TearDown() override { detail::use_simd_target(detail::simd_targets().front()); }
};

TEST_P(Large, AgreesWithCgal) {
  const NamedPoints points = large_input(GetParam());
  SCOPED_TRACE(std::to_string(points.size()) + " points in " + std::to_string(points.dimension) +
               "D: " + points.name);
  const auto first = convex_hull(points.view());
  ASSERT_EQ(HullReference(points.view(), cgal_hull(points.view())).listing_fault(first), "");
  const auto as_float = converted<float>(points);
  for (const std::string& target : detail::simd_targets()) {
    detail::use_simd_target(target);
    for (const unsigned threads : {1U, 2U, 5U}) {
      SCOPED_TRACE(target + " on " + std::to_string(threads) + " threads");
      EXPECT_TRUE(same_listing(convex_hull(points.view(), {.threads = threads}), first));
      if (!as_float) continue;
      EXPECT_TRUE(same_listing(convex_hull(as_float->view(), {.threads = threads}), first));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Case, Large, testing::ValuesIn(large_cases()),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace keel::test
