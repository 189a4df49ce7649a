// The same input gives the same result on every instruction set and any number of threads.

#include <gtest/gtest.h>

#include "detail/simd_targets.hpp"
#include "keel/detail/hull/tuning.hpp"
#include "keel/generate.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"

namespace keel::test {
namespace {

class Determinism : public testing::Test {
 protected:
  void TearDown() override { detail::use_simd_target(detail::simd_targets().front()); }

  template <Coordinate T>
  static void expect_one_result(PointView<T> points, const detail::HullTuning& tuning,
                                bool with_boundary = true) {
    const auto hull_on = [&](const std::string& target, unsigned threads, bool boundary) {
      detail::use_simd_target(target);
      return detail::exact_hull(points, {.threads = threads, .boundary_points = boundary}, tuning);
    };
    const auto scalar = hull_on("scalar", 1, with_boundary);
    const auto expect_same = [&](const std::string& target, unsigned threads, bool boundary) {
      SCOPED_TRACE(target + " on " + std::to_string(threads) + " threads");
      const auto hull = hull_on(target, threads, boundary);
      EXPECT_TRUE(same_listing(hull, scalar));
      EXPECT_TRUE(hull.simplices() == scalar.simplices());
      EXPECT_TRUE(!boundary || hull.boundary_points() == scalar.boundary_points());
    };
    for (const std::string& target : detail::simd_targets()) expect_same(target, 1, false);
    for (const unsigned threads : {0U, 2U, 7U}) {
      expect_same(detail::simd_targets().front(), threads, with_boundary && threads != 2);
    }

    // Errors common to all targets would show against a run that discards nothing.
    detail::HullTuning plain;
    plain.discard_from = plain.sieve_from = max_points;
    const auto whole =
        detail::exact_hull(points, {.threads = 1, .boundary_points = with_boundary}, plain);
    EXPECT_TRUE(same_listing(whole, scalar));
    EXPECT_TRUE(!with_boundary || whole.boundary_points() == scalar.boundary_points());
  }

  /// Threads for as few points as the SIMD pass takes.
  static detail::HullTuning early_threads() {
    detail::HullTuning tuning;
    tuning.threads_from = tuning.sieve_from = tuning.discard_from;
    tuning.region_from = 16;
    return tuning;
  }

  /// Enough for both, and no multiple of a vector's length.
  static std::size_t enough() { return early_threads().discard_from + 501; }
};

TEST_F(Determinism, TheTargetsEndWithScalar) {
  EXPECT_EQ(detail::simd_targets().back(), "scalar");
  EXPECT_THROW(detail::use_simd_target("abacus"), Error);
}

TEST_F(Determinism, OnGeneratedSets) {
  for (const std::size_t dimension : {2U, 3U, 4U}) {
    for (const PointSet set : point_sets()) {
      if (dimension == 4 && (set == PointSet::sphere || set == PointSet::alpha)) continue;
      SCOPED_TRACE(std::string(name_of(set)) + " in " + std::to_string(dimension) + "D");
      const std::vector<double> data = generate_points(set, enough(), dimension);
      expect_one_result(PointView(data.data(), enough(), dimension), early_threads());
    }
  }
}

TEST_F(Determinism, OnDegenerateFamilies) {
  for (const std::size_t dimension : {2U, 3U}) {
    for (const NamedPoints& points : degenerate_families(dimension, 301)) {
      SCOPED_TRACE(points.name);
      expect_one_result(points.view(), detail::HullTuning::eager());
    }
  }
}

TEST_F(Determinism, WhenQuickhullIsGivenUpAtOnce) {
  detail::HullTuning impatient;
  impatient.quickhull_budget = 0;
  for (const NamedPoints& points : degenerate_families(3, 100)) {
    EXPECT_TRUE(
        same_listing(detail::exact_hull(points.view(), {}, impatient), convex_hull(points.view())))
        << points.name;
  }
}

TEST_F(Determinism, OnOtherTypesAndStrides) {
  for (const std::size_t dimension : {2U, 3U}) {
    NamedPoints points{"ball", dimension + 1,
                       generate_points(PointSet::ball, enough(), dimension + 1)};
    for (double& value : points.coordinates) value = static_cast<int>(value * 1000);
    const auto expect_packed_and_strided = [&]<Coordinate T>(const NamedPointsOf<T>& typed) {
      expect_one_result(PointView(typed[0], enough(), dimension), early_threads());
      expect_one_result(PointView(typed[0] + 1, enough(), dimension, typed.view().stride_bytes()),
                        early_threads());
    };
    expect_packed_and_strided(points);
    expect_packed_and_strided(converted<float>(points).value());
    expect_packed_and_strided(converted<std::int32_t>(points).value());
    expect_packed_and_strided(converted<std::int64_t>(points).value());
  }
}

TEST_F(Determinism, AtTheSizeWhereThreadsStartByThemselves) {
  const std::size_t count = 2 * detail::HullTuning{}.threads_from + 3;
  for (const auto& [set, dimension] :
       {std::pair{PointSet::ball, 2U}, {PointSet::sphere, 2U}, {PointSet::ball, 3U}}) {
    SCOPED_TRACE(std::string(name_of(set)) + " in " + std::to_string(dimension) + "D");
    const std::vector<double> data = generate_points(set, count, dimension);
    expect_one_result(PointView(data.data(), count, dimension), {}, /*with_boundary=*/false);
  }
}

}  // namespace
}  // namespace keel::test
