// The suite must be able to fail: the same algorithms go wrong on it in plain doubles.

#include <gtest/gtest.h>

#include "support/brute_force_hull.hpp"
#include "support/families.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_reference.hpp"
#include "support/predicates.hpp"
#include "support/user_kernel_hulls.hpp"

namespace keel::test {
namespace {

bool plain_doubles_get_it_right(const NamedPoints& points) {
  try {
    return shape_of(plain_double_hull(points.view())) == brute_force_hull(points.view());
  } catch (const Error&) {
    return false;  // the algorithm saw the kernel contradict itself
  }
}

TEST(Teeth, PlainDoublesGetHullsWrong) {
  for (const std::size_t dimension : {2U, 3U}) {
    EXPECT_TRUE(plain_doubles_get_it_right(generic_points(dimension, 20)));
    int wrong = 0;
    for (const NamedPoints& points : degenerate_families(dimension, 20)) {
      if (!plain_doubles_get_it_right(points)) ++wrong;
    }
    EXPECT_GE(wrong, 5) << "in " << dimension << "D";
  }
}

TEST(Teeth, PlainDoublesGetEveryPredicateWrong) {
  for (const Predicate& predicate : all_predicates(6)) {
    if (predicate.dimension == 1) continue;
    const auto is_right = [&](const NamedPoints& points) {
      return kernel_sign(PlainDoubleKernel{}, predicate.kind, points.view()) ==
             exact_sign(predicate.kind, points.view());
    };
    int wrong = 0;
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      EXPECT_TRUE(is_right(generic_points(predicate.dimension, predicate.arity, seed)));
      for (const auto& points : degenerate_families(predicate.dimension, predicate.arity, seed)) {
        if (!is_right(points)) ++wrong;
      }
    }
    EXPECT_GT(wrong, 0) << predicate.name;
  }
}

TEST(Teeth, TheReferenceSeesOneUlp) {
  const NamedPoints grid = full_grid(3, 3);
  const HullReference reference(grid.view(), brute_force_hull(grid.view()));
  const auto hull_with_face_centre_at = [&](double height) {
    NamedPoints moved = grid;
    moved.coordinates[3 * 22 + 2] = height;
    return HullMethod{}(moved.view());
  };
  EXPECT_EQ(reference.fault(hull_with_face_centre_at(2)), "");
  EXPECT_NE(reference.listing_fault(hull_with_face_centre_at(nudged(2, 1))), "");
  EXPECT_EQ(reference.listing_fault(hull_with_face_centre_at(nudged(2, -1))), "");
  EXPECT_NE(reference.fault(hull_with_face_centre_at(nudged(2, -1))), "");
}

}  // namespace
}  // namespace keel::test
