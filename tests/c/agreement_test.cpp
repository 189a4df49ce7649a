// The C API gives what the C++ API does, from every layout.

#include <gtest/gtest.h>

#include <array>
#include <thread>
#include <vector>

#include "keel/delaunay.hpp"
#include "keel/hull.hpp"
#include "keel/version.hpp"
#include "support/c_checks.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

constexpr int layout_count = static_cast<int>(CLayout::count);

void expect_agreement(const NamedPoints& points, int layout, bool as_floats) {
  SCOPED_TRACE(points.name + ", layout " + std::to_string(layout) + (as_floats ? ", floats" : ""));
  const LaidOutPoints given(points, static_cast<CLayout>(layout), as_floats);
  EXPECT_EQ(c_hull_fault(given.get(), points), "");
  EXPECT_EQ(c_delaunay_fault(given.get(), points), "");
  EXPECT_EQ(c_predicates_fault(given.get(), points), "");
}

TEST(DegenerateInputFromC, GivesTheSameResults) {
  int turn = 0;
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 8)) {
      expect_agreement(points, turn++ % layout_count, false);
      if (converted<float>(points)) expect_agreement(points, turn++ % layout_count, true);
    }
  }
}

TEST(CLayouts, AllGiveTheSameResults) {
  for (int layout = 0; layout < layout_count; ++layout) {
    for (const bool as_floats : {false, true}) {
      expect_agreement(full_grid(3, 2), layout, as_floats);
      for (std::size_t dimension = 1; dimension <= 3; ++dimension) {
        for (const std::size_t count : {0U, 1U, 2U, 9U}) {
          const NamedPoints points = distorted(generic_points(dimension, count), 10, 0, 0);
          expect_agreement(points, layout, as_floats);
        }
      }
    }
  }
}

TEST(CPolygons, KeepTheirRingsAndParts) {
  // A square with a hole, a triangle apart from it, and a bow tie.
  const NamedPoints points = {"rings", 2, {0, 0, 6, 0, 7, 6, 0, 6, 1, 1, 2, 1, 2, 3,
                                           8, 0, 9, 0, 9, 1, 0, 7, 3, 8, 3, 7, 0, 9}};
  const auto ring = [&](std::size_t first, std::size_t size) {
    return PointView<double>(points[first], size, 2);
  };
  const std::array<std::size_t, 4> rings = {4, 3, 3, 4};
  const std::array<std::size_t, 3> parts = {2, 1, 1};
  for (int layout = 0; layout < layout_count; ++layout) {
    const LaidOutPoints given(points, static_cast<CLayout>(layout), layout % 2 == 1);
    const auto fault = [&](const Polygon& polygon, unsigned flags) {
      keel_polygon same = {*given.get(), nullptr, 0, nullptr, 0};
      same.points.count = polygon.points().size();
      if (polygon.ring_count() > 1) same.ring_sizes = rings.data();
      if (polygon.ring_count() > 1) same.ring_count = polygon.ring_count();
      if (polygon.part_count() > 1) same.part_sizes = parts.data();
      if (polygon.part_count() > 1) same.part_count = polygon.part_count();
      return c_polygon_fault(same, polygon, flags);
    };
    for (unsigned flags = 0; flags < 4; ++flags) {
      Polygon polygon;
      EXPECT_EQ(fault(polygon, flags), "");
      EXPECT_EQ(fault(polygon.add_part(ring(0, 4)), flags), "");
      EXPECT_EQ(fault(polygon.add_hole(ring(4, 3)), flags), "");
      EXPECT_EQ(fault(polygon.add_part(ring(7, 3)), flags), "");
      EXPECT_EQ(fault(polygon.add_part(ring(10, 4)), flags), "");
    }
  }
}

TEST(CDelaunay, KeepsASegment) {
  const std::array<double, 8> kite = {0, 0, 5, -1, 10, 0, 5, 1};
  const keel_points points = keel_doubles(kite.data(), 4, 2);
  const PointView<double> view(kite.data(), 4, 2);
  const std::vector<IndexPair> segments = {{0, 1}, {0, 2}};
  const std::array<keel_index, 4> ends = {0, 1, 0, 2};
  keel_triangulation* mesh = nullptr;
  keel_table triangles;
  ASSERT_EQ(keel_constrained_delaunay(&points, ends.data(), 2, nullptr, &mesh), KEEL_OK);
  keel_triangulation_simplices(mesh, &triangles);
  EXPECT_TRUE(has_rows(triangles, constrained_delaunay(view, segments).simplices()));
  EXPECT_FALSE(has_rows(triangles, delaunay(view).simplices()));
  keel_triangulation_free(mesh);
}

TEST(CResults, AreSharedBetweenThreads) {
  const NamedPoints points = generic_points(2, 50);
  const keel_points given = keel_doubles(points[0], 50, 2);
  keel_hull* hull = nullptr;
  ASSERT_EQ(keel_convex_hull(&given, nullptr, &hull), KEEL_OK);
  keel_table first;
  keel_table second;
  std::thread other([&] { keel_hull_facets(hull, &first); });
  keel_hull_facets(hull, &second);
  other.join();
  EXPECT_EQ(first.indices, second.indices);
  EXPECT_TRUE(has_rows(first, convex_hull(points.view()).facets(), true));
  keel_hull_free(hull);
}

TEST(CVersion, IsTheLibrarys) { EXPECT_EQ(keel_version(), version()); }

}  // namespace
}  // namespace keel::test
