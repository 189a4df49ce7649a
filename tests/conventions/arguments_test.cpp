// Structures are built by their constructors, and a query takes a point of any type.

#include <gtest/gtest.h>

#include <cmath>
#include <type_traits>

#include "keel/arrangement.hpp"
#include "keel/search/with_kernel.hpp"
#include "keel/voronoi.hpp"
#include "support/expect_error.hpp"
#include "support/kernels.hpp"

namespace keel::test {
struct Town {
  float east;
  float north;
};
}  // namespace keel::test

template <>
struct keel::PointTraits<keel::test::Town> {
  static constexpr std::size_t dimension = 2;
  static float get(const test::Town& town, std::size_t axis) {
    return axis == 0 ? town.east : town.north;
  }
};

namespace keel::test {
namespace {

const std::vector<Town> towns{{0, 0}, {4, 0}, {0, 4}, {5, 5}};

static_assert(AnyPoint<Town> && AnyPoint<std::vector<int>> && !AnyPoint<std::vector<Town>>);
static_assert(PointRangeOf<std::vector<Town>, double> &&
              !PointRangeOf<std::vector<Town>, std::int64_t>);
static_assert(DoubleKernel<CountingKernel> && !DoubleKernel<FilteredKernel<float>>);
static_assert(std::is_same_v<decltype(KdTree(towns)), KdTree<double>>);
static_assert(std::is_same_v<decltype(Quadtree(towns, {.threads = 1})), Quadtree<double>>);
static_assert(!std::is_convertible_v<std::vector<Town>, RangeTree<double>>);

TEST(Structures, AreBuiltByTheirConstructors) {
  const SearchOptions options{.threads = 1};
  const KdTree tree(towns, options);
  EXPECT_EQ(tree.nearest({4, 4}), 3U);
  EXPECT_EQ(KdTree(tree).count_in_ball({0, 0}, 4), 3U);
  for (const auto& search :
       std::vector<RangeSearch<double>>{tree, Quadtree(towns), RangeTree(towns)}) {
    EXPECT_EQ(search.report({0, 0}, {4, 3}), (std::vector<Index>{0, 1}));
  }
  const std::vector<std::array<std::int64_t, 3>> solid{{1, 2, 3}};
  EXPECT_EQ(KdTree<std::int64_t>(solid).nearest({0, 0, 0}), 0U);
  EXPECT_TRUE(throws_mentioning([&] { Quadtree{solid}; }, {"quadtree", "2 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { RangeTree{solid}; }, {"range tree", "2 coordinates"}));
}

TEST(Structures, TakeAKernelAfterThePoints) {
  PredicateCounts counts;
  const CountingKernel kernel(counts);
  for (const auto& search : std::vector<RangeSearch<double>>{
           KdTree(towns, kernel), Quadtree(towns, kernel), RangeTree(towns, kernel)}) {
    counts = {};
    EXPECT_EQ(search.count({0, 0}, {4, 3}), 2U);
    EXPECT_GT(counts.comparisons, 0U);
  }
}

TEST(QueryPoints, OfAnyTypeFindTheNearestSite) {
  const Voronoi diagram = voronoi(towns);
  EXPECT_EQ(diagram.nearest_site(Town{3, 0}), 1U);
  EXPECT_EQ(diagram.nearest_site(std::vector<int>{0, 3}), 2U);
  EXPECT_EQ(diagram.nearest_site({4, 4.5}), 3U);
  EXPECT_EQ(diagram.nearest_site<float>({4, 4}), 3U);
  EXPECT_EQ(diagram.nearest_site(midpoint({0, 0}, {4, 0})), 0U);
  EXPECT_TRUE(throws_mentioning([&] { diagram.nearest_site({1, 2, 3}); }, {"3 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { diagram.nearest_site({0.0, std::nan("")}); }, {"query"}));
}

TEST(QueryPoints, OfAnyTypeAreCornersOfABox) {
  const std::vector<int> high{9, 9};
  const ClippedVoronoi cells = clip(voronoi(towns), Town{-1, -2}, high);
  const ClippedArrangement faces =
      clip(arrangement(std::vector<std::array<int, 3>>{{1, 0, 0}}), {-1, -2.0}, high);
  for (const std::vector<ExactPoint>& vertices : {cells.vertices, faces.vertices}) {
    EXPECT_EQ(vertices[0], ExactPoint(-1, -2));
    EXPECT_EQ(vertices[2], ExactPoint(9, 9));
  }
}

}  // namespace
}  // namespace keel::test
