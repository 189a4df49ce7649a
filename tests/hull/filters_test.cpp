// Each filter of the tuned path, at the edge of its bound.

#include <gtest/gtest.h>

#include <cmath>
#include <filesystem>
#include <functional>
#include <numeric>

#include "detail/simd_targets.hpp"
#include "hull/tuned/region.hpp"
#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "kernel/inline_kernel.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

using Coordinates = std::vector<double>;

/// The last point that passes on the way from the region's centre to a point that does not.
Coordinates last_passing(Coordinates in, Coordinates out,
                         const std::function<bool(const Coordinates&)>& passes) {
  for (int step = 0; step < 64; ++step) {
    Coordinates middle = in;
    for (std::size_t j = 0; j < in.size(); ++j) middle[j] = std::midpoint(in[j], out[j]);
    (passes(middle) ? in : out) = middle;
  }
  return in;
}

/// Pushes against every facet, by the shortest way. Returns the least share of a way that was left.
double expect_strictly_inside(const Hull<double>& hull, const Coordinates& centre,
                              const std::function<bool(const Coordinates&)>& passes) {
  std::vector<Hyperplane> planes;
  for (std::size_t f = 0; f < hull.facets().size(); ++f) planes.push_back(hull.hyperplane(f));
  double least_left = 1;
  for (const Hyperplane& plane : planes) {
    const Coordinates normal = plane.normal();
    const auto depth = [&](const Coordinates& point) {
      return -std::inner_product(point.begin(), point.end(), normal.begin(), plane.offset());
    };
    Coordinates beyond = centre;
    for (std::size_t j = 0; j < centre.size(); ++j) beyond[j] += 2 * depth(centre) * normal[j];
    const Coordinates last = last_passing(centre, beyond, passes);
    for (const Hyperplane& other : planes) EXPECT_EQ(other.side(last.data()), Sign::negative);
    least_left = std::min(least_left, depth(last) / depth(centre));
  }
  return least_left;
}

/// A tilted cube's corners, or else random points of the set; then moved and scaled.
Hull<double> placed_hull(std::size_t d, std::optional<PointSet> set, double offset, int exponent) {
  Coordinates coordinates = set ? generate_points(*set, 30, d) : Coordinates();
  for (unsigned corner = 0; corner < 1U << d && !set; ++corner) {
    for (unsigned j = 0; j < d; ++j) coordinates.push_back((corner >> j) & 1U);
    double& x = coordinates[corner * d];
    double& y = coordinates[corner * d + 1];
    std::tie(x, y) = std::pair(4 * x - 3 * y, 3 * x + 4 * y);
  }
  for (double& x : coordinates) x = std::ldexp(x + offset, exponent);
  return convex_hull(PointView<double>(coordinates.data(), coordinates.size() / d, d));
}

void expect_fit_inside(const Hull<double>& hull, bool should_touch) {
  const std::optional<detail::InteriorRegion> fit = detail::fit_region(hull, 1);
  ASSERT_TRUE(fit);
  const detail::InteriorRegion& region = *fit;
  const Coordinates centre(region.centre.data(), region.centre.data() + region.dimension);
  const auto passes_vectors = [&](const Coordinates& point) {
    Coordinates copies;
    for (int i = 0; i < 64; ++i) copies.insert(copies.end(), point.begin(), point.end());
    std::uint64_t outside = 0;
    detail::mark_outside(region, copies.data(), 1, &outside);
    return outside != ~std::uint64_t{0};
  };
  for (const std::string& target : detail::simd_targets()) {
    detail::use_simd_target(target);
    const double left = expect_strictly_inside(hull, centre, passes_vectors);
    EXPECT_LT(left, should_touch ? 0x1p-30 : 1) << target;
    for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
      Coordinates point = centre;
      point.back() = bad;
      EXPECT_FALSE(passes_vectors(point)) << target;
    }
  }
  detail::use_simd_target(detail::simd_targets().front());
}

TEST(InteriorRegion, ComesUpToTheBoundaryAndNeverReachesIt) {
  for (const std::size_t d : {3U, 4U}) {
    for (const int exponent : {0, -1000, 960}) {
      expect_fit_inside(placed_hull(d, std::nullopt, 0, exponent), true);
      expect_fit_inside(placed_hull(d, std::nullopt, 0x1p44, exponent), false);
    }
  }
  for (const PointSet set : {PointSet::sphere, PointSet::far, PointSet::grid}) {
    expect_fit_inside(placed_hull(4, set, 0, 0), false);
  }
}

TEST(ThreadPoolDeathTest, SmallCallsStartNoThread) {
  if (!std::filesystem::exists("/proc/self/task")) GTEST_SKIP() << "threads cannot be counted here";
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // a fresh process, with no pool yet
  const auto threads_started = [] {
    const auto count = [] {
      return std::ranges::distance(std::filesystem::directory_iterator("/proc/self/task"));
    };
    const auto before = count();
    for (const std::size_t d : {3U, 4U}) {
      const Coordinates points = generate_points(PointSet::sphere, 1000, d);
      convex_hull(PointView<double>(points.data(), 1000, d), {.threads = 8});
    }
    return static_cast<int>(count() - before);
  };
  EXPECT_EXIT(std::_Exit(threads_started()), testing::ExitedWithCode(0), "");
}

}  // namespace
}  // namespace keel::test
