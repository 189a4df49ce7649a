#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "support/families.hpp"
#include "support/hull_shape.hpp"

// Polytopes with few facets, whose boundaries have far too many simplices.

namespace keel::test {
namespace {

/// For each cut of the complete graph on 6 nodes, which of the 15 edges it cuts.
NamedPoints cuts_of_k6() {
  NamedPoints cuts{"cuts", 15};
  for (unsigned side = 0; side < 32; ++side) {
    for (unsigned a = 0; a < 6; ++a) {
      for (unsigned b = 0; b < a; ++b) cuts.coordinates.push_back(((side >> a) ^ (side >> b)) & 1U);
    }
  }
  return cuts;
}

NamedPoints permutation_matrices() {
  NamedPoints matrices{"permutations", 25};
  std::array<int, 5> order{0, 1, 2, 3, 4};
  do {
    for (const int one : order) {
      for (int column = 0; column < 5; ++column) matrices.coordinates.push_back(column == one);
    }
  } while (std::ranges::next_permutation(order).found);
  return matrices;
}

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

TEST(DegeneratePolytopes, TenCube) { expect_polytope(full_grid(10, 2), 10, 20); }
TEST(DegeneratePolytopes, CutPolytopeOfK6) { expect_polytope(cuts_of_k6(), 15, 368); }
TEST(DegeneratePolytopes, PermutationMatrices) { expect_polytope(permutation_matrices(), 16, 25); }

}  // namespace
}  // namespace keel::test
