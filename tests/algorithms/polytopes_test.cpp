#include <gtest/gtest.h>

#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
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

}  // namespace
}  // namespace keel::test
