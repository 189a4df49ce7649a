#include <gtest/gtest.h>
#include <pthread.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>

#include "inputs.hpp"
#include "keel/hull.hpp"
#include "keel/hull/chains.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"
#include "support/simple_polyline.hpp"

namespace keel::test {
namespace {

using Pieces = std::multiset<IndexRow>;

/// Replays the steps as a player would, and checks each as it comes.
class Replay : public HullObserver {
 public:
  explicit Replay(const NamedPoints& points) : points_(points) {}

  void on_step(HullStep step, std::span<const Index> indices) override {
    ++counts[step];
    IndexRow row;
    for (const Index index : indices) {
      ASSERT_LT(index, points_.size());
      row.push_back(first_equal(index));
    }
    if (row.size() == 3) std::ranges::rotate(row, std::ranges::min_element(row));
    switch (step) {
      case HullStep::consider:
        ASSERT_EQ(row.size(), 1U);
        in_hand_ = row[0];
        gone_.clear();
        break;
      case HullStep::discard:
        EXPECT_FALSE(row.empty());
        break;
      case HullStep::tangent:
        EXPECT_EQ(row.size(), 2U);
        break;
      case HullStep::push:
      case HullStep::add_facet:
        EXPECT_EQ(row.size(), points_.dimension);
        pieces.insert(row);
        break;
      case HullStep::visible:
        EXPECT_EQ(side(row, in_hand_), Sign::positive);
        for (std::size_t i = 0; i < 3; ++i) gone_.insert({row[i], row[(i + 1) % 3]});
        [[fallthrough]];
      case HullStep::pop:
        ASSERT_TRUE(pieces.contains(row)) << to_string(row) << " was never added";
        pieces.erase(pieces.find(row));
        break;
      case HullStep::horizon:
        EXPECT_TRUE(gone_.contains(row) && !gone_.contains({row[1], row[0]}));
        break;
    }
  }

  Sign side(const IndexRow& triangle, Index point) const {
    return ExactKernel<double>::orient3d(points_[triangle[0]], points_[triangle[1]],
                                         points_[triangle[2]], points_[point]);
  }

  Pieces pieces;
  std::map<HullStep, std::size_t> counts;

 private:
  Index first_equal(Index point) const {
    Index first = 0;
    while (!std::equal(points_[point], points_[point] + points_.dimension, points_[first])) ++first;
    return first;
  }

  const NamedPoints& points_;
  Index in_hand_ = 0;
  Pieces gone_;  // the edges of the triangles that the point in hand sees
};

Pieces pieces_of(const IndexTable& table) {
  const IndexRows rows = rows_of(table);
  return {rows.begin(), rows.end()};
}

std::vector<NamedPoints> watched_inputs(std::size_t dimension) {
  std::vector<NamedPoints> inputs = degenerate_families(dimension, 30);
  inputs.push_back(drawn(PointSet::alpha, 100, dimension));
  Random random(2);
  for (int i = 0; i < 30; ++i)
    inputs.push_back(crowded(random, 40, dimension, 3 + random.index(5)));
  std::erase_if(inputs, [&](const NamedPoints& points) {
    return convex_hull(points.view()).dimension() < static_cast<int>(dimension);
  });
  return inputs;
}

TEST(Observer, PushesLessPopsAreTheEdges) {
  for (const NamedPoints& points : watched_inputs(2)) {
    const auto expected = convex_hull(points.view());
    for (const HullAlgorithm algorithm : hull_algorithms(2)) {
      SCOPED_TRACE(std::string(name_of(algorithm)) + " on " + points.name);
      Replay replay(points);
      EXPECT_TRUE(same_listing(
          convex_hull(points.view(), {.algorithm = algorithm, .observer = &replay}), expected));
      EXPECT_EQ(replay.pieces, pieces_of(expected.facets()));
    }
  }
}

TEST(Observer, SeesTheTangentsAndBridges) {
  const NamedPoints points = generic_points(2, 50);
  const auto tangents = [&](HullAlgorithm algorithm) {
    Replay replay(points);
    convex_hull(points.view(), {.algorithm = algorithm, .observer = &replay});
    return replay.counts[HullStep::tangent];
  };
  const std::size_t edges = convex_hull(points.view()).facets().size();
  EXPECT_EQ(tangents(HullAlgorithm::incremental), 2 * 49U);
  EXPECT_EQ(tangents(HullAlgorithm::mergehull), 2 * 49U);
  EXPECT_EQ(tangents(HullAlgorithm::jarvis), edges);
  EXPECT_GT(tangents(HullAlgorithm::chan), edges);
  EXPECT_GE(tangents(HullAlgorithm::kirkpatrick_seidel), edges / 3);
  EXPECT_LE(tangents(HullAlgorithm::kirkpatrick_seidel), edges);
}

TEST(Observer, FollowsTheChainsAndMelkman) {
  for (const NamedPoints& points : watched_inputs(2)) {
    Replay both(points);
    lower_hull(points.view(), &both);
    upper_hull(points.view(), &both);
    EXPECT_EQ(both.pieces, pieces_of(convex_hull(points.view()).facets())) << points.name;

    const NamedPoints polyline = simple_polyline_from(points);
    Replay replay(polyline);
    const std::vector<Index> cycle = simple_polyline_hull(polyline.view(), &replay);
    EXPECT_EQ(replay.pieces, pieces_of(detail::edges_of_cycle(cycle))) << points.name;
  }
}

TEST(Observer, QuickhullInSpaceLeavesAClosedSurfaceRoundAllPoints) {
  for (const NamedPoints& points : watched_inputs(3)) {
    for (const HullAlgorithm algorithm : {HullAlgorithm::quickhull, HullAlgorithm::automatic}) {
      SCOPED_TRACE(points.name);
      Replay replay(points);
      const auto hull = convex_hull(points.view(), {.algorithm = algorithm, .observer = &replay});
      EXPECT_TRUE(same_listing(hull, convex_hull(points.view())));
      EXPECT_EQ(replay.counts[HullStep::add_facet], replay.counts[HullStep::horizon] + 4);
      Pieces edges;
      Pieces reversed;
      for (const IndexRow& triangle : replay.pieces) {
        for (std::size_t i = 0; i < 3; ++i) {
          edges.insert({triangle[i], triangle[(i + 1) % 3]});
          reversed.insert({triangle[(i + 1) % 3], triangle[i]});
        }
        for (const Index v : hull.vertices()) ASSERT_NE(replay.side(triangle, v), Sign::positive);
      }
      EXPECT_EQ(edges, reversed);
      EXPECT_GE(replay.pieces.size(), hull.simplices().size());
    }
  }
}

/// How far apart on the stack the steps are reported.
class StackGauge : public HullObserver {
 public:
  void on_step(HullStep /*step*/, std::span<const Index> /*points*/) override {
    const auto frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    low_ = std::min(low_, frame);
    high_ = std::max(high_, frame);
  }
  std::uintptr_t bytes() const { return high_ - low_; }

 private:
  std::uintptr_t low_ = UINTPTR_MAX;
  std::uintptr_t high_ = 0;
};

// A call for each of 1,000 points would take 32 kB at the very least.
TEST(Recursion, IsShallowOnQuickhullsWorstCase) {
  const NamedPoints parabola = doubling_curve(1000, 2);
  for (const HullAlgorithm algorithm : hull_algorithms(2)) {
    if (algorithm == HullAlgorithm::double_description) continue;  // reports only its result
    StackGauge gauge;
    const auto hull = convex_hull(parabola.view(), {.algorithm = algorithm, .observer = &gauge});
    EXPECT_EQ(hull.vertices().size(), 1000U);
    EXPECT_LT(gauge.bytes(), 24000U) << name_of(algorithm);
  }
}

// A call for each facet would overrun this stack.
TEST(Recursion, FitsASmallStackInSpace) {
  const auto run = [](void* /*argument*/) -> void* {
    const NamedPoints cone = cone_over_circle(20000);
    const NamedPoints sphere = sorted(drawn(PointSet::sphere, 2000, 3));
    for (const HullAlgorithm algorithm : hull_algorithms(3)) {
      const bool quadratic = algorithm == HullAlgorithm::jarvis ||
                             algorithm == HullAlgorithm::quickhull ||
                             algorithm == HullAlgorithm::double_description;
      const NamedPoints& points = quadratic ? sphere : cone;
      EXPECT_EQ(
          convex_hull(points.view(), {.algorithm = algorithm, .threads = 1}).vertices().size(),
          points.size());
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  ASSERT_EQ(pthread_attr_setstacksize(&attributes, std::size_t{256} << 10U), 0);
  pthread_t thread{};
  ASSERT_EQ(pthread_create(&thread, &attributes, run, nullptr), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

}  // namespace
}  // namespace keel::test
