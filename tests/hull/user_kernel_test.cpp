// convex_hull on a kernel that the user supplies.

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "keel/generate.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"
#include "support/user_kernel_hulls.hpp"

namespace keel::test {
namespace {

TEST(UserKernel, NeedOnlyBeRightOnTheInputAtHand) {
  for (std::size_t dimension = 1; dimension <= 5; ++dimension) {
    const NamedPoints points = generic_points(dimension, 30);
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      // These ask on which side of a hyperplane its own points lie, which rounding gets wrong.
      if (algorithm == HullAlgorithm::jarvis || algorithm == HullAlgorithm::double_description)
        continue;
      EXPECT_TRUE(same_listing(plain_double_hull(points.view(), {.algorithm = algorithm}),
                               convex_hull(points.view())))
          << name_of(algorithm) << " in " << dimension << "D";
    }
  }
}

/// The counts are not atomic, so calls from other threads would make two runs differ.
TEST(UserKernel, SeesEveryPointWhateverTheThreads) {
  const NamedPoints points = generic_points(2, 70'000);
  PredicateCounts alone;
  PredicateCounts threaded;
  counted_hull(points.view(), alone, {.threads = 1});
  const Hull<double> hull = counted_hull(points.view(), threaded, {.threads = 4});
  EXPECT_TRUE(same_listing(hull, convex_hull(points.view())));
  EXPECT_GE(alone.predicates, points.size() - 2);
  EXPECT_EQ(threaded.total(), alone.total());
}

TEST(UserKernel, IsAskedAboutNLogNTimesWhenAllPointsAreExtreme) {
  for (const std::size_t dimension : {2U, 3U}) {
    const auto calls_per_n_log_n = [&](std::size_t count) {
      const std::vector<double> data = generate_points(PointSet::sphere, count, dimension);
      PredicateCounts counts;
      counted_hull({data.data(), count, dimension}, counts);
      const auto n = static_cast<double>(count);
      return static_cast<double>(counts.total()) / (n * std::log2(n));
    };
    EXPECT_LT(calls_per_n_log_n(8000), 1.25 * calls_per_n_log_n(500)) << dimension;
  }
}

TEST(UserKernel, IsNeverGivenANan) {
  NamedPoints points = generic_points(3, 20);
  points.coordinates[3 * 17 + 1] = std::numeric_limits<double>::quiet_NaN();
  PredicateCounts counts;
  EXPECT_TRUE(throws_mentioning([&] { counted_hull(points.view(), counts); }, {"point 17"}));
  EXPECT_EQ(counts.total(), 0U);
}

}  // namespace
}  // namespace keel::test
