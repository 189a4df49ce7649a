#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <limits>

#include "inputs.hpp"
#include "keel/hull.hpp"
#include "keel/hull/chains.hpp"
#include "support/brute_force_hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/simple_polyline.hpp"

namespace keel::test {
namespace {

using Pixels = std::vector<std::array<std::int32_t, 2>>;

TEST(Chains, RunLeftToRightAndShareOutVerticalEdges) {
  const Pixels square{{2, 2}, {0, 0}, {1, 0}, {2, 0}, {0, 2}, {1, 1}, {0, 0}, {0, 1}};
  EXPECT_EQ(lower_hull(square), (IndexRow{1, 3, 0}));
  EXPECT_EQ(upper_hull(square), (IndexRow{1, 4, 0}));
}

TEST(Chains, TakeNoPointsOnePointAndALine) {
  const std::vector<std::pair<Pixels, IndexRow>> cases{
      {{}, {}}, {{{3, 4}, {3, 4}}, {0}}, {{{2, 2}, {1, 1}, {0, 0}, {0, 0}}, {2, 0}}};
  for (const auto& [points, expected] : cases) {
    EXPECT_EQ(lower_hull(points), expected);
    EXPECT_EQ(upper_hull(points), expected);
    EXPECT_EQ(simple_polyline_hull(points), expected);
  }
}

TEST(Chains, TogetherAreTheHull) {
  for (const NamedPoints& points : degenerate_families(2, 40)) {
    IndexRow cycle = lower_hull(points.view());
    const IndexRow upper = upper_hull(points.view());
    if (upper.size() > 2) cycle.insert(cycle.end(), upper.rbegin() + 1, upper.rend() - 1);
    EXPECT_EQ(cycle, convex_hull(points.view()).vertices()) << points.name;
  }
}

TEST(Chains, RefuseBadPoints) {
  const NamedPoints solid = generic_points(3, 5);
  const NamedPoints broken{"", 2, {0, 0, 1, std::numeric_limits<double>::quiet_NaN()}};
  EXPECT_TRUE(throws_mentioning([&] { lower_hull(solid.view()); }, {"2 coordinates", "have 3"}));
  EXPECT_TRUE(throws_mentioning([&] { upper_hull(broken.view()); }, {"point 1", "NaN"}));
  EXPECT_TRUE(throws_mentioning([&] { simple_polyline_hull(broken.view()); }, {"point 1", "NaN"}));
}

TEST(Melkman, MatchesBruteForceOnCrowdedPolylines) {
  Random random(3);
  for (int round = 0; round < 1000; ++round) {
    const NamedPoints line = simple_polyline_from(crowded(random, 60, 2, 2 + random.index(7)));
    IndexRow vertices = simple_polyline_hull(line.view());
    ASSERT_EQ(vertices, convex_hull(line.view()).vertices()) << to_string(line);
    std::ranges::sort(vertices);
    ASSERT_EQ(vertices, brute_force_hull(line.view()).vertices) << to_string(line);
  }
}

TEST(Melkman, TakesTheDegenerateFamilies) {
  for (const NamedPoints& points : degenerate_families(2, 40)) {
    for (const NamedPoints& line : {simple_polyline_from(points), sorted(points)}) {
      EXPECT_EQ(simple_polyline_hull(line.view()), convex_hull(line.view()).vertices())
          << to_string(line);
    }
  }
}

TEST(Melkman, TakesAClosedRingFromAnyStartInEitherDirection) {
  Pixels ring{{0, 0}, {2, 0}, {4, 0}, {4, 4}, {3, 4}, {3, 1}, {1, 1}, {1, 4}, {0, 4}, {0, 2}};
  for (std::size_t turn = 0; turn < 2 * ring.size(); ++turn) {
    if (turn == ring.size()) std::ranges::reverse(ring);
    std::ranges::rotate(ring, ring.begin() + 1);
    Pixels closed = ring;
    closed.push_back(ring.front());
    EXPECT_EQ(simple_polyline_hull(closed), convex_hull(closed).vertices());
  }
}

}  // namespace
}  // namespace keel::test
