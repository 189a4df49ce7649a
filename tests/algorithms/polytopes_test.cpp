#include <gtest/gtest.h>

#include "keel/detail/hull/double_description.hpp"
#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "kernel/inline_kernel.hpp"
#include "support/hull_shape.hpp"
#include "support/polytopes.hpp"

namespace keel::test {
namespace {

void expect_polytope(const NamedPoints& points, int dimension, std::size_t facets) {
  const auto hull = convex_hull(points.view());
  EXPECT_EQ(hull.dimension(), dimension);
  EXPECT_EQ(hull.vertices().size(), points.size());
  EXPECT_EQ(hull.facets().size(), facets);
  EXPECT_TRUE(same_listing(
      convex_hull(points.view(), {.algorithm = HullAlgorithm::double_description}), hull));

  OnlineHull online(points.dimension);
  for (std::size_t i = 0; i < points.size(); ++i) {
    online.insert(std::span(points[i], points.dimension));
  }
  EXPECT_EQ(online.dimension(), dimension);
  EXPECT_TRUE(same_listing(online.hull(), hull));
}

TEST(DegeneratePolytopes, TenCube) { expect_polytope(ten_cube(), 10, 20); }
TEST(DegeneratePolytopes, CutPolytopeOfK6) { expect_polytope(cuts_of_k6(), 15, 368); }
TEST(DegeneratePolytopes, PermutationMatrices) { expect_polytope(permutation_matrices(), 16, 25); }

TEST(DegeneratePolytopes, PointsInsideCostDoubleDescriptionLittle) {
  NamedPoints points = ten_cube();
  Random random(1);
  for (int i = 0; i < 20 * 10; ++i) points.coordinates.push_back(random.real());
  const detail::InlineKernel<double> kernel;
  const auto work_for = [&](std::size_t count) {
    detail::DoubleDescription<detail::InlineKernel<double>> hull(
        kernel, PointView<double>(points[0], count, 10));
    EXPECT_TRUE(hull.run(100'000'000));
    return hull.work();
  };
  ASSERT_LT(work_for(1044), 2 * work_for(1024));
  const auto hull = convex_hull(points.view());
  EXPECT_EQ(hull.vertices().size(), 1024U);
  EXPECT_EQ(hull.facets().size(), 20U);
}

}  // namespace
}  // namespace keel::test
