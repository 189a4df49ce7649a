#include <gtest/gtest.h>

#include <cmath>
#include <functional>

#include "keel/search/with_kernel.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"
#include "support/search_checks.hpp"

namespace keel::test {
namespace {

constexpr std::size_t many = 1 << 13;
constexpr double log_many = 13;

NamedPoints planar(const std::string& name, const std::function<std::vector<double>(double)>& at) {
  NamedPoints points = {name, 2};
  for (std::size_t i = 0; i < many; ++i) points.add(at(static_cast<double>(i)));
  return points;
}

/// The orders and repeats that make a naive tree deep.
std::vector<NamedPoints> awkward_sets() {
  using Row = std::vector<double>;
  return {generic_points(2, many),
          planar("diagonal",
                 [](double i) {
                   return Row{i, i};
                 }),
          planar("vertical",
                 [](double i) {
                   return Row{1, -i};
                 }),
          planar("organ pipe",
                 [](double i) {
                   return Row{std::min(i, many - i), 0};
                 }),
          planar("one point",
                 [](double /*i*/) {
                   return Row{1, 2};
                 }),
          planar("six points", [](double i) {
            return Row{std::fmod(i, 2), std::fmod(i, 3)};
          })};
}

class SearchCost : public testing::Test {
 protected:
  /// The calls of the kernel since the last time.
  double spent() { return static_cast<double>(std::exchange(counts_, {}).total()); }

  std::array<RangeSearch<double>, 3> all_three(const NamedPoints& points) const {
    return {kd_tree(points.view(), kernel_), quadtree(points.view(), kernel_),
            range_tree(points.view(), kernel_)};
  }

  PredicateCounts counts_;
  CountingKernel kernel_{counts_};
};

TEST_F(SearchCost, BuildingTakesNLogNAndAPointBoxLogN) {
  for (const NamedPoints& points : awkward_sets()) {
    const auto structures = all_three(points);
    EXPECT_LT(spent(), 40 * many * log_many) << points.name;
    for (const RangeSearch<double>& structure : structures) {
      for (std::size_t i = 0; i < many; i += 511) {
        const std::span<const double> at(points[i], 2);
        EXPECT_GE(structure.count(at, at), 1);
        EXPECT_LT(spent(), 50 * log_many) << points.name;
      }
    }
  }
}

TEST_F(SearchCost, CountingDoesNotVisitThePointsInside) {
  const auto [kd, quad, range] = all_three(generic_points(2, many));
  spent();
  const std::array<double, 2> low = {-0.9, -0.8};
  const std::array<double, 2> high = {0.8, 0.9};
  const std::size_t inside = range.count(low, high);
  EXPECT_GT(inside, many / 2);
  EXPECT_LE(spent(), 4 * (log_many + 1));
  EXPECT_EQ(kd.count(low, high), inside);
  EXPECT_LT(spent(), 80 * std::sqrt(many));
  EXPECT_EQ(quad.count(low, high), inside);
  EXPECT_LT(spent(), 80 * std::sqrt(many));
}

TEST_F(SearchCost, NearestPointsTakeLogNAlsoAmongCopies) {
  for (const NamedPoints& points : awkward_sets()) {
    const KdTree<double> tree = kd_tree(points.view(), kernel_);
    spent();
    for (std::size_t i = 0; i < many; i += 511) {
      // Among the six points, this is equally far from four.
      const std::array<double, 2> query = {points[i][0] + 0.5, points[i][1] + 0.5};
      tree.nearest(query);
      EXPECT_LT(spent(), 150 * log_many) << points.name;
      tree.k_nearest(query, 8);
      EXPECT_LT(spent(), 250 * log_many) << points.name;
    }
  }
}

// Entering children by the side of the split, and not by distance, would make this linear.
TEST_F(SearchCost, AQueryFarFromALineTakesRootN) {
  const KdTree<double> tree = kd_tree(awkward_sets()[1].view(), kernel_);
  spent();
  EXPECT_EQ(tree.nearest({0, many}), many / 2);
  EXPECT_LT(spent(), 40 * std::sqrt(many));
}

TEST_F(SearchCost, ABallTakesCopiesOnItsBoundaryAtOnce) {
  const KdTree<double> tree = kd_tree(awkward_sets()[4].view(), kernel_);
  spent();
  EXPECT_EQ(tree.count_in_ball({4, 6}, 5), many);
  EXPECT_EQ(tree.count_in_ball({4, 6}, nudged(5, -1)), 0);
  EXPECT_LT(spent(), 20);
}

TEST_F(SearchCost, AUsersKernelGivesTheSameAnswers) {
  Random random(1);
  for (const NamedPoints& points : degenerate_families(2, 60)) {
    for (const RangeSearch<double>& structure : all_three(points)) {
      EXPECT_EQ(box_search_fault(points.view(), structure, random, 4), "") << to_string(points);
    }
    const KdTree<double> tree = kd_tree(points.view(), kernel_);
    EXPECT_EQ(distance_search_fault(points.view(), tree, random, 4), "") << to_string(points);
  }
}

TEST(SearchChecks, FailTheAnswersForOtherPoints) {
  const NamedPoints points = full_grid(2, 6);
  NamedPoints moved = points;
  for (double& x : moved.coordinates) x = nudged(x, 1);
  Random random(1);
  EXPECT_NE(box_search_fault(points.view(), quadtree(moved.view()), random, 50), "");
  EXPECT_NE(distance_search_fault(points.view(), kd_tree(moved.view()), random, 50), "");
}

}  // namespace
}  // namespace keel::test
