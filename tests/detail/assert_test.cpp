#include "keel/detail/assert.hpp"

#include <gtest/gtest.h>

#include "delaunay/simplices.hpp"
#include "keel/detail/hull/triangle_surface.hpp"
#include "keel/detail/sweep_status.hpp"

namespace keel::detail {
namespace {

TEST(Assertion, IsEvaluatedOnlyWhereEnabled) {
  int evaluations = 0;
  const auto holds = [&] { return ++evaluations > 0; };
  KEEL_ASSERT(holds(), "this holds");
  EXPECT_EQ(evaluations, assertions_enabled ? 1 : 0);
}

#ifdef KEEL_ASSERTIONS
TEST(AssertionDeathTest, NamesThePlaceAndTheInvariant) {
  SweepStatus status;
  SweepStatus::Place* place = status.insert_above(nullptr, 0);
  status.erase(place);
  EXPECT_DEATH(status.erase(place),
               "sweep_status.cpp:[0-9]+: keel broke an invariant: a place is erased only once");
}
#endif

TEST(Assertion, SeesABrokenTriangulation) {
  const Simplices square = link_simplices({0, 1, 2, 0, 2, 3}, 3);
  EXPECT_TRUE(neighbours_are_mutual(square));

  Simplices one_way = square;
  one_way.neighbours[1] = no_simplex;
  EXPECT_FALSE(neighbours_are_mutual(one_way));

  Simplices wrong_side = square;
  std::swap(wrong_side.neighbours[0], wrong_side.neighbours[1]);
  EXPECT_FALSE(neighbours_are_mutual(wrong_side));
}

TEST(Assertion, SeesABrokenSurface) {
  TriangleSurface surface;
  surface.add({0, 1, 2});
  surface.add({0, 2, 1});
  surface.pair_half_edges();
  EXPECT_TRUE(surface.twins_are_mutual());
  std::swap(surface.twin[0], surface.twin[1]);
  EXPECT_FALSE(surface.twins_are_mutual());
}

}  // namespace
}  // namespace keel::detail
