// A user's kernel in the convex queries, subdivisions and the online hull.

#include <gtest/gtest.h>

#include <functional>

#include "keel/convex/with_kernel.hpp"
#include "keel/dcel/with_kernel.hpp"
#include "keel/delaunay.hpp"
#include "keel/hull/with_kernel.hpp"
#include "scale/clouds.hpp"
#include "support/expect_error.hpp"
#include "support/hull_shape.hpp"
#include "support/unreliable_kernel.hpp"

namespace keel::test {
namespace {

class OwnKernel : public testing::Test {
 protected:
  /// The call, given the kernel as its last argument, calls it and answers as it does without.
  template <std::invocable Call>
  void expect_same(const Call& call) {
    counts_ = {};
    EXPECT_TRUE(call(kernel_) == call());
    EXPECT_GT(counts_.total(), 0U);
  }

  PredicateCounts counts_;
  CountingKernel kernel_{counts_};
};

TEST_F(OwnKernel, DecidesQueriesOnHullsOfAnyDimension) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    const NamedPoints points = cloud(PointSet::grid, 40, dimension);
    const Hull<double> hull = convex_hull(part_of(points, 0, 12));
    expect_same([&](auto... kernel) { return diameter(hull, kernel...); });
    expect_same([&](auto... kernel) { return locate_each(hull, points.view(), kernel...); });
    for (const double x : {-3.0, 1.0, 1.5}) {
      const std::vector<double> point(dimension, x);
      expect_same([&](auto... kernel) { return locate(hull, point, kernel...); });
      expect_same([&](auto... kernel) { return extreme_vertex(hull, point, kernel...); });
      expect_same([&](auto... kernel) { return horizon(hull, point, kernel...); });
    }
  }
}

TEST_F(OwnKernel, DecidesQueriesOnPolygons) {
  const Hull<double> kite =
      convex_hull(std::vector<std::array<double, 2>>{{0, 0}, {4, -1}, {6, 0}, {4, 2}});
  const Hull<double> disc = convex_hull(cloud(PointSet::ball, 100, 2).view());
  EXPECT_EQ(locate(kite, {2, 1}, kernel_, {HullLocateAlgorithm::half_planes}), Location::boundary);
  EXPECT_EQ(shortest_path(kite, {-1, 0}, {7, 0}, kernel_)->turns, std::vector<Index>{1});
  for (const Hull<double>& hull : {kite, disc}) {
    expect_same([&](auto... kernel) { return tangents(hull, {9, 9}, kernel...); });
    expect_same([&](auto... kernel) { return width(hull, kernel...).length; });
    expect_same([&](auto... kernel) { return minimum_area_rectangle(hull, kernel...).corners; });
    expect_same([&](auto... kernel) { return collide(hull, kite, kernel...); });
    expect_same([&](auto... kernel) {
      return shortest_path(hull, {-2, 0}, {7, 0}, kernel...)->length;
    });
  }
}

TEST_F(OwnKernel, LeavesTheArgumentsChecked) {
  const Hull<double> solid = convex_hull(cloud(PointSet::ball, 10, 3).view());
  const NamedPoints planar = cloud(PointSet::ball, 3, 2);
  EXPECT_TRUE(
      throws_mentioning([&] { collide(solid, solid, kernel_); }, {"kernel", "2 coordinates"}));
  EXPECT_TRUE(
      throws_mentioning([&] { locate_each(solid, planar.view(), kernel_); }, {"locate_each"}));
  EXPECT_TRUE(throws_mentioning([&] { diameter(Hull<double>(), kernel_); }, {"no points"}));
  EXPECT_TRUE(throws_mentioning([&] { OnlineHull(0, kernel_); }, {"dimension"}));
  EXPECT_TRUE(throws_mentioning([&] { make_dcel(planar.view(), {{0, 7}}, kernel_); }, {"point 7"}));
}

TEST_F(OwnKernel, MayHaveIntegerCoordinates) {
  const FilteredKernel<std::int64_t> integers;
  const std::vector<std::array<std::int64_t, 2>> corners{{0, 0}, {4, 0}, {0, 3}};
  OnlineHull online(2, integers);
  online.insert(corners);
  EXPECT_EQ(diameter(online.hull(), integers), (Diameter{{1, 2}, 5}));
  EXPECT_EQ(locate_each(online.hull(), corners, integers), std::vector(3, Location::boundary));
}

TEST_F(OwnKernel, DecidesASubdivision) {
  const NamedPoints points = cloud(PointSet::grid, 60, 2);
  const std::vector<IndexPair> edges = delaunay(points.view()).edges();
  expect_same([&](auto... kernel) {
    const Dcel dcel = make_dcel(points.view(), edges, kernel...);
    EXPECT_TRUE(validate_dcel(dcel));
    return detail::arrays_of(dcel).next;
  });
  const PlaneGraph cross{.points = {{0, 0}}, .rays = {{0, {1, 0}}, {0, {0, 1}}, {0, {-1, -1}}}};
  expect_same([&](auto... kernel) { return make_dcel(cross, kernel...).face_count(); });
}

TEST_F(OwnKernel, DecidesAnOnlineHullAndItsCopies) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    const NamedPoints points = cloud(PointSet::grid, 60, dimension);
    const Hull<double> all = convex_hull(points.view());
    std::optional<OnlineHull<double>> first(std::in_place, dimension, kernel_);
    first->insert(part_of(points, 0, 20));
    const Hull<double> early = first->hull();
    OnlineHull copy = *first;
    first.reset();
    counts_ = {};
    copy.insert(part_of(points, 20, 40));
    EXPECT_GE(counts_.total(), 40U);
    EXPECT_TRUE(same_listing(copy.hull(), all));

    const Hull<double> late = convex_hull(part_of(points, 20, 40));
    expect_same([&](auto... kernel) { return merge_hulls(early, late, kernel...).vertices(); });
    EXPECT_THROW(merge_hulls(early, late, kernel_, {.max_facets = 1}), FacetLimitExceeded);
  }
}

TEST_F(OwnKernel, SeesEveryPointOfALargeBatch) {
  const NamedPoints points = cloud(PointSet::cube, 5000, 2);
  OnlineHull online(2, kernel_);
  online.insert(points.view());
  EXPECT_GE(counts_.predicates, points.size());
  EXPECT_TRUE(same_listing(online.hull(), convex_hull(points.view())));
}

TEST_F(OwnKernel, ThatOnlyTurnsLeftCannotSpinTheCalipers) {
  struct AlwaysLeft : FilteredKernel<double> {
    static Sign cross(const double*, const double*, const double*, const double*) {
      return Sign::positive;
    }
  };
  const Hull<double> disc = convex_hull(cloud(PointSet::ball, 20, 2).view());
  EXPECT_TRUE(throws_mentioning([&] { width(disc, AlwaysLeft()); }, {"contradict"}));
}

TEST_F(OwnKernel, ThatLiesGivesAnAnswerOrAnError) {
  int answers = 0;
  int errors = 0;
  const auto attempt = [&](const std::function<void()>& call) {
    try {
      call();
      ++answers;
    } catch (const Error&) {
      ++errors;
    }
  };
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const UnreliableKernel liar{{}, seed * seed / 4};
    const NamedPoints points{"", 2, generate_points(PointSet::ball, 30, 2, {seed})};
    const Hull<double> hull = convex_hull(points.view());
    attempt([&] { make_dcel(points.view(), delaunay(points.view()).edges(), liar); });
    attempt([&] { minimum_area_rectangle(hull, liar); });
    attempt([&] { shortest_path(hull, {-2, 0}, {2, 0}, liar); });
    attempt([&] { tangents(hull, {2, 0}, liar); });
    attempt([&] { collide(hull, hull, liar); });
    for (std::size_t dimension = 2; dimension <= 4; ++dimension) {
      attempt([&] {
        const NamedPoints batch{"", dimension,
                                generate_points(PointSet::ball, 30, dimension, {seed})};
        OnlineHull online(dimension, liar);
        online.insert(batch.view());
        online.hull();
      });
    }
  }
  EXPECT_GT(answers, 100);
  EXPECT_GT(errors, 20);
}

}  // namespace
}  // namespace keel::test
