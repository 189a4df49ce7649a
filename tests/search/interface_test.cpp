#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <limits>
#include <thread>

#include "keel/rational.hpp"
#include "keel/search.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using Indices = std::vector<Index>;
using Counts = std::vector<std::size_t>;
using Pairs = std::vector<std::array<double, 2>>;
using Boxes = std::vector<std::array<double, 4>>;

const Pairs five = {{0, 0}, {8, 0}, {8, 6}, {0, 6}, {8, 0}};

std::array<RangeSearch<double>, 3> each_structure(PointView<double> points, unsigned threads = 0) {
  return {kd_tree(points, {threads}), quadtree(points, {threads}), range_tree(points, {threads})};
}

PointView<double> view_of(const Pairs& points) { return {points[0].data(), points.size(), 2}; }

TEST(SearchInterface, BoxesAreClosed) {
  for (const RangeSearch<double>& structure : each_structure(view_of(five))) {
    EXPECT_EQ(structure.ambient_dimension(), 2);
    EXPECT_EQ(structure.report({0, 0}, {8, 0}), (Indices{0, 1, 4}));
    const Boxes boxes = {{1, 1, 7, 5}, {8, -0.0, 9, 6}, {8, 6, 0, 0}};
    EXPECT_EQ(structure.count_each(boxes), (Counts{0, 3, 0}));
    EXPECT_EQ(structure.report_each(boxes), (IndexTable{{}, {1, 2, 4}, {}}));
  }
}

TEST(SearchInterface, TiesGoToTheLowestIndex) {
  const KdTree<double> tree = kd_tree(five);
  EXPECT_EQ(tree.nearest({5, 3}), 1);
  EXPECT_EQ(tree.k_nearest({5, 3}, 99), (Indices{1, 2, 4, 0, 3}));
  EXPECT_EQ(tree.nearest_each(five), (Indices{0, 1, 2, 3, 1}));
  EXPECT_EQ(tree.k_nearest_each(Pairs{{4, 3}, {9, 0}}, 2), (IndexTable{{0, 1}, {1, 4}}));
  EXPECT_EQ(tree.k_nearest_each(Pairs{{4, 3}, {9, 0}}, 0), (IndexTable{{}, {}}));
  EXPECT_EQ(tree.count_in_ball({4, 3}, 5), 5);
  EXPECT_EQ(tree.report_in_ball({8, 0}, 0), (Indices{1, 4}));
  EXPECT_EQ(tree.count_in_ball_each(five, 6.0F), (Counts{2, 3, 3, 2, 3}));
}

TEST(SearchInterface, NarrowTypesAreWidened) {
  const float tiny = std::numeric_limits<float>::denorm_min();
  const std::vector<std::array<float, 2>> floats = {{tiny, 0}, {0, 0}};
  const std::vector<std::array<std::int32_t, 2>> ints = {{0, 0}, {2147483647, 0}};
  EXPECT_EQ(kd_tree(floats).nearest_each(ints), (Indices{1, 0}));
  EXPECT_EQ(quadtree(ints).report(floats[0], ints[1]), Indices{1});
  const std::vector<std::vector<BigInt>> big = {{BigInt(1) << 2000, 1}, {BigInt(1) << 2000, 0}};
  EXPECT_EQ(kd_tree(big).nearest({0, Rational(1, 3)}), 1);
  EXPECT_EQ(range_tree(big).count(big[1], big[0]), 2);
  static_assert(!std::convertible_to<double, RadiusOf<std::int64_t>>);
}

TEST(SearchInterface, AStructureOutlivesItsInputAndItsMoves) {
  Pairs points = five;
  KdTree<double> tree = kd_tree(points);
  points.assign(5, {-1, -1});
  const KdTree<double> moved = std::move(tree);  // NOLINT(performance-move-const-arg)
  EXPECT_EQ(moved.nearest({8, 5}), 2);
  EXPECT_EQ(tree.nearest({8, 5}), 2);  // NOLINT(bugprone-use-after-move)
}

TEST(SearchInterface, NoPointsAndNoQueries) {
  for (const RangeSearch<double>& structure : each_structure({})) {
    EXPECT_EQ(structure.count({0, 0}, {1, 1}), 0);
    EXPECT_EQ(structure.report_each(Boxes{{0, 0, 1, 1}}).size(), 1);
    EXPECT_EQ(structure.count_each(Boxes{}), Counts{});
  }
  const KdTree<double> none = kd_tree(PointView<double>());
  EXPECT_EQ(none.k_nearest({1, 2, 3}, 2), Indices{});
  EXPECT_EQ(none.count_in_ball({1}, 2), 0);
  EXPECT_EQ(none.nearest_each(Pairs{}), Indices{});
  EXPECT_TRUE(throws_mentioning([&] { none.nearest({1, 2}); }, {"no points"}));
  EXPECT_TRUE(throws_mentioning([&] { none.nearest_each(five); }, {"no points"}));
  EXPECT_TRUE(throws_mentioning([&] { none.count_each(generic_points(3, 1).view()); }, {"odd"}));
}

TEST(SearchInterface, ErrorsNameThePlace) {
  const double nan = std::nan("");
  const double infinity = HUGE_VAL;
  const Pairs bad = {{0, 0}, {1, nan}};
  const KdTree<double> tree = kd_tree(five);
  const NamedPoints spatial = generic_points(3, 2);
  const std::pair<std::function<void()>, const char*> cases[] = {
      {[&] { kd_tree(bad); }, "point 1: coordinate 1 is NaN"},
      {[&] { quadtree(bad); }, "point 1: coordinate 1 is NaN"},
      {[&] { range_tree(bad); }, "point 1: coordinate 1 is NaN"},
      {[&] { quadtree(spatial.view()); }, "a quadtree needs points with 2 coordinates"},
      {[&] { range_tree(spatial.view()); }, "a range tree needs points with 2 coordinates"},
      {[&] { kd_tree(PointView<double>(nullptr, 1, 2)); }, "null"},
      {[&] { tree.nearest(bad[1]); }, "the query: coordinate 1 is NaN"},
      {[&] { tree.k_nearest({1}, 1); }, "the query has 1 coordinate instead of 2"},
      {[&] { tree.nearest_each(bad); }, "query 1: coordinate 1 is NaN"},
      {[&] { tree.k_nearest_each(spatial.view(), 0); }, "query 0 has 3 coordinates instead of 2"},
      {[&] {
         tree.count(five[0], {infinity, 0});
       },
       "the high corner: coordinate 0 is infinite"},
      {[&] { tree.report({0}, five[0]); }, "the low corner has 1 coordinate"},
      {[&] { tree.count_each(five); }, "box 0 has 2 coordinates instead of 4"},
      {[&] { tree.count_in_ball(bad[1], 1); }, "the centre: coordinate 1 is NaN"},
      {[&] { tree.count_in_ball(five[0], -1); }, "the radius is negative"},
      {[&] { tree.report_in_ball_each(bad, 1); }, "centre 1: coordinate 1 is NaN"},
      {[&] { tree.count_in_ball_each(five, infinity); }, "the radius is NaN or infinite"}};
  for (const auto& [call, message] : cases) EXPECT_TRUE(throws_mentioning(call, {message}));
}

TEST(SearchInterface, TheRoundingModeIsIgnoredAndKept) {
  const Pairs huge = {{1e300, 1e300}, {1e200, 0}, {0, 1e200}};
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const Indices found = kd_tree(huge).k_nearest({0, 5e-324}, 3);
    const int after = std::fegetround();
    std::fesetround(FE_TONEAREST);
    EXPECT_EQ(found, (Indices{2, 1, 0}));
    EXPECT_EQ(after, mode);
  }
}

/// Enough points to be built on several threads, with repeats, and queries of every kind.
class Concurrent : public testing::Test {
 protected:
  Concurrent() {
    for (double& x : points_.coordinates) x = std::floor(50 * x);
    for (double& x : queries_.coordinates) x = std::floor(100 * x) / 2;
    for (std::size_t i = 0; i < queries_.size(); ++i) {
      boxes_.push_back({queries_[i][0], queries_[i][1], queries_[i][0] + 20, queries_[i][1] + 12});
    }
  }

  /// With threads = 1 the pool stays out of it, whose locks ThreadSanitizer cannot see.
  static void on_threads(const std::function<void(SearchOptions)>& check) {
    std::array<std::thread, 4> threads;
    for (std::thread& thread : threads) thread = std::thread(check, SearchOptions{.threads = 1});
    for (std::thread& thread : threads) thread.join();
  }

  /// How a test runs its check.
  using Runner = std::function<void(const std::function<void(SearchOptions)>&)>;

  void check_boxes(unsigned builders, const Runner& run) const {
    const IndexTable expected = kd_tree(points_.view(), {1}).report_each(boxes_, {1});
    for (const RangeSearch<double>& structure : each_structure(points_.view(), builders)) {
      run([&](SearchOptions options) {
        EXPECT_EQ(structure.report_each(boxes_, options), expected);
        const Counts counts = structure.count_each(boxes_, options);
        for (std::size_t i = 0; i < boxes_.size(); ++i) {
          const std::span<const double> box = boxes_[i];
          EXPECT_EQ(structure.count(box.first(2), box.last(2)), expected[i].size());
          EXPECT_EQ(counts[i], expected[i].size());
        }
      });
    }
  }

  void check_distances(unsigned builders, const Runner& run) const {
    const KdTree<double> alone = kd_tree(points_.view(), {1});
    const IndexTable ranked = alone.k_nearest_each(queries_.view(), 40, {1});
    const IndexTable within = alone.report_in_ball_each(queries_.view(), 5, {1});
    const KdTree<double> tree = kd_tree(points_.view(), {builders});
    run([&](SearchOptions options) {
      EXPECT_EQ(tree.k_nearest_each(queries_.view(), 40, options), ranked);
      EXPECT_EQ(tree.report_in_ball_each(queries_.view(), 5, options), within);
      for (std::size_t i = 0; i < queries_.size(); ++i) {
        EXPECT_EQ(tree.nearest(std::span(queries_[i], 2)), ranked[i][0]);
      }
    });
  }

 private:
  NamedPoints points_ = generic_points(2, 9000);
  NamedPoints queries_ = generic_points(2, 100, 2);
  Boxes boxes_;
};

using SearchOnThePool = Concurrent;

TEST_F(Concurrent, BoxQueriesOnOneStructure) { check_boxes(1, on_threads); }

TEST_F(Concurrent, DistanceQueriesOnOneTree) { check_distances(1, on_threads); }

TEST_F(SearchOnThePool, BuildsAndBatchesAsOneThreadDoes) {
  for (const unsigned threads : {0U, 3U}) {
    const Runner run = [threads](const auto& check) { check(SearchOptions{threads}); };
    check_boxes(threads, run);
    check_distances(threads, run);
  }
}

}  // namespace
}  // namespace keel::test
