#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "inputs.hpp"
#include "keel/detail/select.hpp"
#include "keel/hull.hpp"
#include "support/brute_force_hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

void expect_all_list_as_default(const NamedPoints& points) {
  const auto expected = convex_hull(points.view());
  for (const HullAlgorithm algorithm : hull_algorithms(points.dimension)) {
    EXPECT_TRUE(same_listing(convex_hull(points.view(), {.algorithm = algorithm}), expected))
        << name_of(algorithm) << " on " << points.name << " in " << points.dimension << "D";
  }
}

TEST(Algorithms, MatchBruteForceOnCrowdedPoints) {
  Random random(1);
  for (std::size_t round = 0; round < 300; ++round) {
    const std::size_t dimension = 2 + round % 3;
    const NamedPoints points =
        crowded(random, 1 + random.index(44 / dimension), dimension, 2 + random.index(4));
    const HullShape expected = brute_force_hull(points.view());
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      ASSERT_EQ(shape_of(convex_hull(points.view(), {.algorithm = algorithm})), expected)
          << name_of(algorithm) << " on " << to_string(points);
    }
  }
}

// Enough points for several of Chan's rounds, the median of medians and deep merges.
TEST(Algorithms, AgreeOnLargerSets) {
  for (const PointSet set : point_sets()) {
    expect_all_list_as_default(drawn(set, 700, 2));
    expect_all_list_as_default(drawn(set, 300, 3));
    expect_all_list_as_default(drawn(set, 60, 4));
  }
  for (const NamedPoints& points :
       {doubling_curve(200, 2), doubling_curve(60, 3), cone_over_circle(200), skew_arcs(200),
        full_grid(3, 7), full_grid(4, 3), full_grid(6, 2)}) {
    expect_all_list_as_default(points);
  }
}

TEST(Algorithms, AreListedForTheirDimensions) {
  const auto names = [](std::size_t dimension) {
    std::string text;
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      EXPECT_EQ(hull_algorithm_named(name_of(algorithm)), algorithm);
      text.append(name_of(algorithm)).append(" ");
    }
    return text;
  };
  EXPECT_EQ(names(2),
            "auto graham jarvis monotone-chain incremental quickhull mergehull chan "
            "kirkpatrick-seidel double-description ");
  EXPECT_EQ(names(3), "auto jarvis incremental quickhull mergehull double-description ");
  EXPECT_EQ(names(1), "auto jarvis incremental quickhull double-description ");
  EXPECT_EQ(names(25), names(1));
}

TEST(Algorithms, OneThatLacksTheDimensionNamesThoseThatFit) {
  const auto run = [](HullAlgorithm algorithm, std::size_t dimension) {
    return [=] { convex_hull(generic_points(dimension, 9).view(), {.algorithm = algorithm}); };
  };
  EXPECT_TRUE(throws_mentioning(
      run(HullAlgorithm::chan, 3),
      {"chan", "dimension 3", "auto, jarvis, incremental, quickhull, mergehull, double-desc"}));
  EXPECT_TRUE(throws_mentioning(
      run(HullAlgorithm::mergehull, 4),
      {"mergehull", "dimension 4", "auto, jarvis, incremental, quickhull, double-description"}));
  EXPECT_TRUE(throws_mentioning(run(HullAlgorithm::graham, 1), {"graham", "dimension 1"}));
}

// McIlroy's adversary (1999) fixes the items' values only as they are compared, so that every pivot
// is as bad as it can be. Plain quickselect needs about n^2 / 4 comparisons against it.
TEST(Selection, StaysLinearAgainstAnAdversary) {
  constexpr std::size_t count = 4000;
  std::vector<std::size_t> value(count, count);
  std::size_t fixed = 0;
  std::size_t comparisons = 0;
  const auto compare = [&](std::size_t item, std::size_t pivot) {
    ++comparisons;
    if (value[pivot] == count) value[pivot] = fixed++;
    return value[item] < value[pivot] ? Sign::negative : Sign::positive;
  };
  std::vector<std::size_t> items(count);
  std::iota(items.begin(), items.end(), 0);
  detail::select_rank(std::span(items), count / 2, compare);
  EXPECT_LT(comparisons, 30 * count);
  for (std::size_t i = 0; i < count; ++i) {
    ASSERT_EQ(value[items[i]] < value[items[count / 2]], i < count / 2);
  }
}

}  // namespace
}  // namespace keel::test
