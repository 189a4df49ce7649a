#include <gtest/gtest.h>

#include <bit>
#include <functional>
#include <initializer_list>

#include "inputs.hpp"
#include "keel/hull/with_kernel.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"
#include "support/unreliable_kernel.hpp"

namespace keel::test {
namespace {

/// Whether the call returned. If it did not, it must have blamed the kernel.
bool gives_indices(const NamedPoints& points, const std::function<std::vector<Index>()>& call) {
  try {
    for (const Index vertex : call()) EXPECT_LT(vertex, points.size());
    return true;
  } catch (const Error& error) {
    EXPECT_TRUE(mentions(error.what(), {"contradict"}));
    return false;
  }
}

std::size_t refusals(const NamedPoints& points, const UnreliableKernel& kernel) {
  std::size_t count = 0;
  for (const HullAlgorithm algorithm : hull_algorithms(points.dimension)) {
    SCOPED_TRACE(std::string(name_of(algorithm)) + " on " + points.name);
    const auto hull = [&] {
      return convex_hull(points.view(), kernel, {.algorithm = algorithm}).vertices();
    };
    if (!gives_indices(points, hull)) ++count;
  }
  if (points.dimension == 2) {
    EXPECT_TRUE(gives_indices(points, [&] { return simple_polyline_hull(points.view(), kernel); }));
    EXPECT_TRUE(gives_indices(points, [&] { return lower_hull(points.view(), kernel); }));
    EXPECT_TRUE(gives_indices(points, [&] { return upper_hull(points.view(), kernel); }));
  }
  return count;
}

TEST(InexactKernel, IsRightOnEasyInput) {
  for (const std::size_t dimension : {2U, 3U, 4U}) {
    const NamedPoints points = generic_points(dimension, 60);
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      EXPECT_TRUE(
          same_listing(convex_hull(points.view(), UnreliableKernel(), {.algorithm = algorithm}),
                       convex_hull(points.view())))
          << name_of(algorithm);
    }
  }
}

TEST(InexactKernel, RoundingNeverCrashesOrHangsAnAlgorithm) {
  std::size_t count = 0;
  for (const std::size_t dimension : {2U, 3U, 4U}) {
    for (const NamedPoints& points : degenerate_families(dimension, 80 / dimension)) {
      count += refusals(points, UnreliableKernel());
    }
  }
  EXPECT_GT(count, 0U);
}

TEST(InexactKernel, ArbitrarySignsNeverCrashOrHangAnAlgorithm) {
  std::size_t count = 0;
  Random random(5);
  for (std::size_t round = 0; round < 300; ++round) {
    const std::size_t dimension = 2 + round % 3;
    const NamedPoints points =
        crowded(random, 100 / dimension, dimension, round % 2 == 0 ? 5 : 999);
    count += refusals(points, {{}, std::uint64_t{1} << random.index(11)});
  }
  EXPECT_GT(count, 0U);
}

}  // namespace
}  // namespace keel::test
