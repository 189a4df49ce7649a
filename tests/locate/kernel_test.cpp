// Location on a user's kernel: it decides, on the calling thread, and need not be right.

#include <gtest/gtest.h>

#include <functional>
#include <set>
#include <thread>

#include "keel/locate/with_kernel.hpp"
#include "keel/rational.hpp"
#include "keel/voronoi.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/location_checks.hpp"
#include "support/polygon_shapes.hpp"
#include "support/unreliable_kernel.hpp"

namespace keel::test {
namespace {

/// Exact, but for an arbitrary sign on some arguments.
struct LyingKernel : ExactKernel<double> {
  using Point = const double*;

  std::uint64_t lies_in_1000 = 0;
  std::function<void()> on_call = [] {};

  Sign orient2d(Point a, Point b, Point c) const {
    return told(ExactKernel::orient2d(a, b, c), {a, b, c});
  }
  Sign orient3d(Point a, Point b, Point c, Point d) const {
    return told(ExactKernel::orient3d(a, b, c, d), {a, b, c, d});
  }
  Sign cross(Point a, Point b, Point c, Point d) const {
    return told(ExactKernel::cross(a, b, c, d), {a, b, c, d});
  }

  Sign told(Sign sign, std::initializer_list<Point> points) const {
    on_call();
    return UnreliableKernel{{}, lies_in_1000}.garbled(sign, points);
  }
};

TEST(DegenerateLocationKernel, AnExactOneAgreesInThePlane) {
  Random random(1);
  const LyingKernel exact;
  for (const NamedPoints& points : degenerate_families(2, 10)) {
    SCOPED_TRACE(points.name);
    std::vector<ExactPoint> queries = detail::exact_points(points.view());
    for (std::size_t i = 1; i < points.size(); ++i)
      queries.push_back(midpoint(queries[i - 1], queries[i]));
    const Dcel dcel = subdivision_on(points, random.index(subdivision_kinds), random);
    const std::vector<DcelLocation> right = SlabMap(dcel).locate_each(queries);
    EXPECT_EQ(SlabMap(dcel, exact).locate_each(queries), right);
    EXPECT_EQ(TrapezoidalMap(dcel, exact).locate_each(queries), right);
    EXPECT_EQ(TrapezoidalMap(dcel, exact, {.seed = 5}).size(),
              TrapezoidalMap(dcel, {.seed = 5}).size());
    const Polygon rings = rings_on(points, random);
    EXPECT_EQ(locate_each(rings, queries, exact), locate_each(rings, queries));
    EXPECT_EQ(PreparedPolygon(rings, exact, {FillRule::even_odd}).locate_each(queries),
              PreparedPolygon(rings, {FillRule::even_odd}).locate_each(queries));
  }
}

TEST(DegenerateLocationKernel, AnExactOneAgreesInSpace) {
  Random random(2);
  for (const NamedPoints& points : degenerate_families(3, 10)) {
    if (points.size() == 0) continue;
    const FaceMesh mesh = random_tetrahedra(points, 3, random);
    const PreparedPolyhedron own(mesh.points.view(), mesh.faces, LyingKernel());
    const PreparedPolyhedron library(mesh.points.view(), mesh.faces);
    EXPECT_EQ(own.locate_each(points.view()), library.locate_each(points.view())) << points.name;
    const std::array<Rational, 3> third = {Rational(1, 3), Rational(1, 3), Rational(1, 3)};
    EXPECT_EQ(own.locate(third), library.locate(third)) << points.name;
  }
}

TEST(LocationKernel, BatchesStayOnTheCallingThread) {
  std::set<std::thread::id> callers;
  LyingKernel kernel;
  kernel.on_call = [&] { callers.insert(std::this_thread::get_id()); };
  const auto expect_here = [&](const auto& structure, const NamedPoints& queries) {
    callers.clear();
    structure.locate_each(queries.view(), {.threads = 4});
    EXPECT_EQ(callers, std::set{std::this_thread::get_id()});
  };
  Random random(3);
  const Dcel dcel = to_dcel(delaunay(generic_points(2, 30).view()));
  const FaceMesh mesh = random_tetrahedra(generic_points(3, 30), 10, random);
  const NamedPoints planar = generic_points(2, 10'000, 2);
  expect_here(SlabMap(dcel, kernel), planar);
  expect_here(TrapezoidalMap(dcel, kernel), planar);
  expect_here(PreparedPolygon(star(20, 1), kernel), planar);
  expect_here(PreparedPolyhedron(mesh.points.view(), mesh.faces, kernel),
              generic_points(3, 10'000, 2));
}

TEST(LocationKernel, BadInputIsStillNamed) {
  const LyingKernel exact;
  const NamedPoints corners = generic_points(3, 3);
  EXPECT_TRUE(throws_mentioning(
      [&] {
        PreparedPolyhedron(corners.view(), {{0, 1, 2}}, exact);
      },
      {"not closed"}));
  EXPECT_TRUE(throws_mentioning([&] { locate_each(Polygon(), corners.view(), exact); },
                                {"3 coordinates instead of 2"}));
  const Dcel dcel = to_dcel(delaunay(full_grid(2, 3).view()));
  EXPECT_TRUE(throws_mentioning([&] { SlabMap(dcel, exact, {.max_size = 1}); }, {"limit of 1"}));
}

TEST(LocationKernel, AnInexactOneIsBlamedOrGivesPartsThatExist) {
  Random random(4);
  std::array<std::size_t, 2> refused = {};
  std::array<std::size_t, 2> built = {};
  for (std::size_t round = 0; round < 200; ++round) {
    LyingKernel kernel;
    kernel.lies_in_1000 = std::uint64_t{2} << round % 10;
    const NamedPoints points = generic_points(2, 5 + random.index(40), round);
    const Dcel dcel = to_dcel(delaunay(points.view()));
    const NamedPoints queries = generic_points(2, 20, round + 1);
    for (std::size_t method = 0; method < 2; ++method) {
      try {
        const auto found = method == 0 ? SlabMap(dcel, kernel).locate_each(queries.view())
                                       : TrapezoidalMap(dcel, kernel).locate_each(queries.view());
        const std::array counts = {dcel.face_count(), dcel.edge_count(), dcel.vertex_count()};
        for (const auto [part, index] : found)
          EXPECT_LT(index, counts[static_cast<std::size_t>(part)]);
        ++built[method];
      } catch (const Error& error) {
        EXPECT_TRUE(mentions(error.what(), {"contradict"}));
        ++refused[method];
      }
    }
  }
  EXPECT_GT(std::ranges::min(refused), 0U);
  EXPECT_GT(std::ranges::min(built), 0U);
}

TEST(LocationKernel, AnInexactOneLeavesPolygonsAndMeshesInBounds) {
  Random random(5);
  std::size_t wrong = 0;
  for (std::size_t round = 0; round < 100; ++round) {
    LyingKernel kernel;
    kernel.lies_in_1000 = std::uint64_t{2} << round % 10;
    const Polygon polygon = star(30, round);
    const FaceMesh mesh = random_prisms(polygon, false, random);
    const NamedPoints spatial = generic_points(3, 20, round);
    const PreparedPolyhedron solid(mesh.points.view(), mesh.faces, kernel);
    EXPECT_EQ(solid.locate_each(spatial.view()).size(), spatial.size());
    try {
      const PreparedPolygon prepared(polygon, kernel,
                                     {round % 3 == 0 ? FillRule::strict : FillRule::even_odd});
      const NamedPoints planar = generic_points(2, 20, round);
      if (prepared.locate_each(planar.view()) != locate_each(polygon, planar.view())) ++wrong;
    } catch (const Error&) {  // it may also take the polygon for an invalid one
      ++wrong;
    }
  }
  EXPECT_GT(wrong, 0U);
  EXPECT_LT(wrong, 100U);
}

}  // namespace
}  // namespace keel::test
