// The oracles against each other and against known answers.

#include <gtest/gtest.h>

#include "oracle/cgal_hull.hpp"
#include "support/brute_force_hull.hpp"
#include "support/face_lattice.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

TEST(Oracles, KnowTheCube) {
  const HullShape cube = {3,
                          {0, 2, 6, 8, 18, 20, 24, 26},
                          {{0, 2, 6, 8},
                           {0, 2, 18, 20},
                           {0, 6, 18, 24},
                           {2, 8, 20, 26},
                           {6, 8, 24, 26},
                           {18, 20, 24, 26}}};
  EXPECT_EQ(brute_force_hull(full_grid(3, 3).view()), cube);
  EXPECT_EQ(cgal_hull(full_grid(3, 3).view()), cube);
  EXPECT_EQ(facet_neighbours(cube.facets)[0], (IndexRow{1, 2, 3, 4}));
  EXPECT_EQ(pulling_triangulation(cube.facets, 3).size(), 12U);
}

TEST(Oracles, AgreeOnEveryFamily) {
  for (std::size_t dimension = 1; dimension <= 5; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, dimension < 4 ? 16 : 9)) {
      if (!cgal_can_read(points.view())) continue;
      EXPECT_EQ(cgal_hull(points.view()), brute_force_hull(points.view())) << to_string(points);
    }
  }
}

}  // namespace
}  // namespace keel::test
