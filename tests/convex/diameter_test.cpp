// The diameter where huge markers for missing values swamp the other coordinates.

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <numeric>

#include "convex/exact_far_pairs.hpp"
#include "keel/convex.hpp"
#include "keel/generate.hpp"
#include "keel/rational.hpp"
#include "kernel/stage.hpp"
#include "support/kernels.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

struct Marking {
  PointSet set;
  std::size_t dimension;
  std::vector<double> markers;  // the k-th goes into 5% of column k modulo `columns`
  std::size_t columns;

  NamedPoints points(std::size_t count) const {
    NamedPoints marked{std::string(name_of(set)) + " in " + std::to_string(dimension) + "D with " +
                           std::to_string(markers.size()) + " markers",
                       dimension, generate_points(set, count, dimension)};
    Random random(count);
    for (std::size_t k = 0; k < markers.size(); ++k) {
      for (std::size_t i = 0; i < count / 20; ++i) {
        marked.coordinates[random.index(count) * dimension + k % columns] = markers[k];
      }
    }
    return marked;
  }
};

std::vector<Marking> markings() {
  return {{PointSet::cube, 4, {-3.4e38}, 1},
          {PointSet::gauss, 9, {1e30}, 1},
          {PointSet::sphere, 5, {std::numeric_limits<double>::max()}, 1},
          {PointSet::grid, 4, {-3.4e38}, 1},
          {PointSet::gauss, 4, {-3.4e38, 3.4e38}, 1},
          {PointSet::cube, 4, {-3.4e38, 1e20}, 2},
          {PointSet::gauss, 6, {-3.4e38, -3.4e38, -3.4e38}, 3}};
}

IndexPair farthest_of_all_pairs(const NamedPoints& points) {
  IndexPair best = {0, 0};
  for (Index j = 1; j < points.size(); ++j) {
    for (Index i = 0; i < j; ++i) {
      const Sign gain = ExactKernel<double>::compare_distance(points[i], points[j], points[best[0]],
                                                              points[best[1]], points.dimension);
      if (gain == Sign::positive || (gain == Sign::zero && i < best[0])) best = {i, j};
    }
  }
  return best;
}

template <Kernel K>
IndexPair by_exact_search(const K& kernel, const NamedPoints& points) {
  std::vector<Index> names(points.size());
  std::iota(names.begin(), names.end(), 0);
  return detail::ExactFarPairSearch(kernel, points.view(), names).run();
}

TEST(DiameterWithMarkers, MatchesAllPairs) {
  std::vector<Marking> cases = markings();
  cases.push_back({PointSet::sphere, 3, {-3.4e38}, 1});
  cases.push_back({PointSet::grid, 4, {}, 1});
  for (const Marking& marking : cases) {
    const NamedPoints points = marking.points(160);
    const IndexPair right = farthest_of_all_pairs(points);
    EXPECT_EQ(diameter(points.view()).pair, right) << points.name;
    EXPECT_EQ(by_exact_search(detail::CancellingKernel<double>(), points), right) << points.name;
    const std::vector<Rational> exact(points.coordinates.begin(), points.coordinates.end());
    EXPECT_EQ(diameter(PointView<Rational>(exact.data(), points.size(), points.dimension)).pair,
              right)
        << points.name;
  }
}

TEST(DiameterWithMarkers, TakesAFewComparisonsAPoint) {
  for (const Marking& marking : markings()) {
    for (const std::size_t count : {500U, 2000U, 8000U}) {
      const NamedPoints points = marking.points(count);
      const detail::StageCounts before = detail::stage_counts();
      const IndexPair pair = diameter(points.view()).pair;
      EXPECT_LE(detail::stage_counts().on_heap - before.on_heap, 8 * count) << points.name;
      if (count > 2000 && marking.markers.size() > 1) continue;
      PredicateCounts counts;
      EXPECT_EQ(by_exact_search(CountingKernel(counts), points), pair) << points.name;
      EXPECT_LE(counts.total(), 16 * count) << points.name;
    }
  }
}

TEST(CancellingKernel, IsExactWithinAnUlpOfATie) {
  Random random(1);
  for (const int exponent : {0, -520, 505}) {
    for (int round = 0; round < 3000; ++round) {
      // The second step is the first with its axes exchanged, and one end moved by an ulp or none.
      const double marker = round % 2 == 0 ? 0 : -3.4e38;
      const auto draw = [&] {
        return std::ldexp(random.real(-4, 4), exponent - random.integer(0, 3));
      };
      const std::array a{draw(), draw(), draw(), marker};
      const std::array b{draw(), draw(), draw(), draw()};
      const std::array c{a[1], a[2], a[0], marker};
      const std::array d{nudged(b[1], random.integer(-2, 2)), b[2], b[0], b[3]};
      ASSERT_EQ(detail::CancellingKernel<double>::compare_distance(a.data(), b.data(), c.data(),
                                                                   d.data(), 4),
                ExactKernel<double>::compare_distance(a.data(), b.data(), c.data(), d.data(), 4))
          << exponent << ", " << round;
    }
  }
}

}  // namespace
}  // namespace keel::test
