#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "keel/dcel.hpp"
#include "keel/io/read_polygon.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "keel/polygon.hpp"
#include "keel/polygon/exact.hpp"
#include "keel/polygon/to_dcel.hpp"
#include "keel/polygon/with_kernel.hpp"
#include "oracle/cgal_delaunay.hpp"
#include "support/corpus.hpp"
#include "support/expect_error.hpp"
#include "support/kernels.hpp"
#include "support/polygon_shapes.hpp"
#include "support/polygons.hpp"
#include "support/triangulate_checks.hpp"

namespace keel::test {
namespace {

constexpr TriangulateAlgorithm named_triangulators[] = {TriangulateAlgorithm::monotone,
                                                        TriangulateAlgorithm::ear_clipping,
                                                        TriangulateAlgorithm::delaunay};

Rational area_of_triangles(std::span<const ExactPoint> points, const IndexTable& triangles) {
  Polygon parts;
  for (const auto row : triangles) {
    parts.add_part(std::array{points[row[0]], points[row[1]], points[row[2]]});
  }
  return exact_area(parts);
}

/// A tall rectangle with a point at every step of its long sides.
Polygon ladder_polygon(int steps) {
  std::vector<std::array<int, 2>> ring;
  ring.reserve(2 * static_cast<std::size_t>(steps));
  for (int y = 0; y < steps; ++y) ring.push_back({3, y});
  for (int y = steps; y-- > 0;) ring.push_back({0, y});
  return Polygon(ring);
}

std::vector<NamedPolygon> shapes_to_triangulate(std::size_t count) {
  return {{"coastline", coastline(count, 1)},
          {"maze", maze(count, 1)},
          {"spiral", spiral(count, 1)},
          {"star", star(count, 1)},
          {"circle", star(count, 1, 0)},
          {"comb", comb(count, 1)},
          {"ladder", ladder_polygon(static_cast<int>(count / 2))},
          {"polyomino", polyomino(static_cast<int>(std::sqrt(count)), 1)}};
}

TEST(DegenerateTriangulate, ValidPolygonsAtEveryScale) {
  for (const NamedPolygon& named : degenerate_polygons()) {
    for (const auto& [name, polygon] : variants_of(named)) {
      ASSERT_TRUE(validate_polygon(polygon)) << name;
      EXPECT_EQ(triangulate_fault(polygon, FillRule::strict), "") << name;
    }
  }
}

TEST(DegenerateTriangulate, OthersAreRefusedOrFilledEvenOdd) {
  for (const NamedPolygon& named : invalid_polygons()) {
    EXPECT_THROW(triangulate(named.polygon), Error) << named.name;
    for (const auto& [name, polygon] : variants_of(named)) {
      EXPECT_EQ(triangulate_fault(polygon, FillRule::even_odd), "") << name;
    }
  }
}

TEST(DegenerateTriangulate, RandomPolygonsThatTouchEverywhere) {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Polygon polygon = random_valid_polygon(random, 1 + round % 4);
    ASSERT_TRUE(validate_polygon(polygon)) << listing_of(polygon);
    ASSERT_EQ(triangulate_fault(polygon, FillRule::strict), "");
  }
}

TEST(DegenerateTriangulate, RandomRings) {
  Random random(2);
  for (int round = 0; round < 600; ++round) {
    const Polygon polygon = random_rings(random, 2, 6, 3 + round % 4);
    ASSERT_EQ(triangulate_fault(polygon, FillRule::strict), "");
    ASSERT_EQ(triangulate_fault(polygon, FillRule::even_odd), "");
  }
}

TEST(DegenerateTriangulate, PointsThatDoublesCannotTellApartOrHold) {
  Random random(3);
  const Polygon polygon = mosaic(random, 4);
  const Rational tiny = to_rational(0x1p-80);
  EXPECT_EQ(triangulate_fault(mapped(polygon, {tiny, 0, 1, 0, tiny, 1}), FillRule::strict), "");
  const Polygon huge = rescaled(mapped(polygon, {1, 0, -4, 0, 1, -4}), 1023);
  EXPECT_EQ(triangulate_fault(huge, FillRule::strict), "");
}

TEST(Triangulate, IndicesCountThroughTheListedPointsAndThenTheCrossings) {
  using Rows = std::vector<std::array<Index, 3>>;
  const Polygon parts = polygon_from("0 0, 0 0, 0 1, 1 0, 0 0 | 1 0, 2 0, 2 1");
  EXPECT_EQ(sorted_triangles(triangulate(parts).triangles()), (Rows{{0, 3, 2}, {3, 6, 7}}));
  EXPECT_TRUE(triangulate(parts).added_points().empty());

  const Polygon bow_tie = polygon_from("0 0, 3 2, 3 0, 0 1");
  const PolygonTriangulation filled = triangulate(bow_tie, {.fill = FillRule::even_odd});
  EXPECT_EQ(sorted_triangles(filled.triangles()), (Rows{{0, 4, 3}, {1, 4, 2}}));
  ASSERT_EQ(filled.added_points().size(), 1U);
  EXPECT_TRUE(filled.points()[4] == ExactPoint(Rational(1), Rational(2, 3)));
  EXPECT_TRUE(throws_mentioning([&] { triangulate(bow_tie); }, {"edges 0 and 2", "cross"}));
}

TEST(Triangulate, AlgorithmsHaveNames) {
  for (const TriangulateAlgorithm algorithm : triangulate_algorithms()) {
    EXPECT_EQ(triangulate_algorithm_named(name_of(algorithm)), algorithm);
  }
  EXPECT_TRUE(throws_mentioning([] { triangulate_algorithm_named("fan"); }, {"ear-clipping"}));
  EXPECT_THROW(triangulate(Polygon(), {static_cast<TriangulateAlgorithm>(9)}), Error);
}

TEST(Triangulate, TheValidatorAndTheBruteForceCheckFindFaults) {
  const Polygon polygon = polygon_from("0 0, 2 0, 4 0, 4 4, 2 2, 0 4, 0 0");
  EXPECT_TRUE(validate_triangulation(polygon, {{6, 1, 4}, {1, 2, 4}, {2, 3, 4}, {0, 4, 5}}));
  const std::pair<IndexTable, const char*> claims[] = {
      {{{0, 1, 4}, {1, 2, 4}, {2, 3, 4}}, "the edge from point 5 to point 0"},
      {{{0, 4, 1}, {1, 2, 4}, {2, 3, 4}, {0, 4, 5}}, "triangle 0 is clockwise"},
      {{{0, 1, 2}, {0, 2, 4}, {2, 3, 4}, {0, 4, 5}}, "triangle 0 is flat"},
      {{{0, 2, 4}, {2, 3, 4}, {0, 4, 5}}, "from point 0 to point 2"},
      {{{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {0, 4, 5}, {0, 4, 5}}, "triangle 3 overlaps triangle 4"},
      {{{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {0, 4, 5}, {4, 3, 5}}, "overlaps the outside"},
      {{}, "no triangle has the edge"}};
  for (const auto& [triangles, phrase] : claims) {
    EXPECT_TRUE(mentions(validate_triangulation(polygon, triangles).problem, {phrase}));
    EXPECT_NE(tiling_fault(polygon, polygon.points(), triangles), "") << phrase;
  }
  EXPECT_TRUE(mentions(validate_triangulation(polygon, {{0, 1, 7}}).problem, {"point 7"}));
  EXPECT_TRUE(mentions(validate_triangulation(polygon, {{0, 1}}).problem, {"2 corners"}));
  EXPECT_TRUE(
      mentions(validate_triangulation(invalid_polygons()[0].polygon, {}).problem, {"cross"}));
}

/// CGAL's triangles of the hull, less those whose centroids are outside.
IndexTable cgal_polygon_triangles(const Polygon& polygon) {
  std::vector<double> coordinates;
  std::vector<IndexPair> edges;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto size = static_cast<Index>(polygon.ring(r).size());
    for (Index i = 0; i < size; ++i) {
      for (const double x : polygon.ring(r)[i].rounded()) coordinates.push_back(x);
      edges.push_back({polygon.first_point(r) + i, polygon.first_point(r) + (i + 1) % size});
    }
  }
  const BruteForceLocator locator(polygon);
  IndexTable inside;
  for (const auto row : cgal_delaunay_2({coordinates.data(), edges.size(), 2}, edges)) {
    const auto at = polygon.points();
    if (locator.locate(midpoint(at[row[0]], midpoint(at[row[1]], at[row[2]]))) ==
        Location::inside) {
      inside.push_back(row);
    }
  }
  return inside;
}

TEST(Triangulate, DelaunayTrianglesAndAreasAreCgals) {
  std::vector<NamedPolygon> polygons = shapes_to_triangulate(120);
  Random random(4);
  for (int i = 0; i < 8; ++i) polygons.push_back({"mosaic", relisted(random, mosaic(random, 4))});
  for (const auto& [name, polygon] : polygons) {
    const IndexTable expected = cgal_polygon_triangles(polygon);
    const PolygonTriangulation result = triangulate(polygon, {TriangulateAlgorithm::delaunay});
    EXPECT_EQ(sorted_triangles(result.triangles()), sorted_triangles(expected)) << name;
    EXPECT_TRUE(exact_area(polygon) == area_of_triangles(polygon.points(), expected)) << name;
  }
}

TEST(Triangulate, PredicatesNumberAboutNLogN) {
  for (const auto& [name, polygon] : shapes_to_triangulate(4000)) {
    const auto n = static_cast<double>(polygon.points().size());
    for (const TriangulateAlgorithm algorithm : named_triangulators) {
      PredicateCounts counts;
      const PolygonTriangulation result = triangulate(polygon, CountingKernel(counts), {algorithm});
      EXPECT_EQ(validate_triangulation(polygon, result.triangles()).problem, "") << name;
      const double factor = algorithm == TriangulateAlgorithm::monotone ? 1.5 : 8;
      EXPECT_GT(static_cast<double>(counts.predicates), n);
      EXPECT_LT(static_cast<double>(counts.predicates), factor * n * std::log2(n))
          << name << ", " << name_of(algorithm);
    }
  }
}

TEST(Triangulate, ACombNeedsAGuardForEveryTooth) {
  const Polygon gallery = polygon_from("0 0, 10 0, 10 9, 9 1, 6 1, 5 9, 4 1, 1 1, 0 9");
  for (const TriangulateAlgorithm algorithm : named_triangulators) {
    EXPECT_EQ(art_gallery_guards(triangulate(gallery, {algorithm})).size(), 3U);
  }
  EXPECT_TRUE(art_gallery_guards(PolygonTriangulation()).empty());
}

TEST(Triangulate, FacesOfTheSubdivisionAreTheTriangles) {
  for (const auto& family : {degenerate_polygons(), invalid_polygons()}) {
    for (const auto& [name, polygon] : family) {
      const PolygonTriangulation result = triangulate(polygon, {.fill = FillRule::even_odd});
      const Dcel dcel = to_dcel(result);
      EXPECT_EQ(validate_dcel(dcel).problem, "") << name;
      EXPECT_FALSE(dcel.is_bounded(static_cast<Index>(dcel.face_count() - 1))) << name;
      for (Index t = 0; t < result.triangles().size(); ++t) {
        std::set<std::array<double, 2>> expected;
        std::set<std::array<double, 2>> found;
        for (const Index i : result.triangles()[t]) expected.insert(result.points()[i].rounded());
        for (const Index h : dcel.outer_boundary(t))
          found.insert(dcel.point(dcel.origin(h)).rounded());
        EXPECT_EQ(found, expected) << name;
      }
    }
  }
  EXPECT_EQ(to_dcel(triangulate(polygon_from("5 5, 5 5, 0 0, 5 0"))).vertex_of(3), 2U);
}

TEST(Triangulate, EarcutFixtures) {
  KEEL_SKIP_WITHOUT_CORPUS();
  int accepted = 0;
  int refused = 0;
  for (const auto& file : std::filesystem::directory_iterator(corpus_path("earcut/fixtures"))) {
    SCOPED_TRACE(file.path().filename().string());
    const Polygon polygon = read_polygon(file.path().string());
    FillRule fill = FillRule::strict;
    try {
      const PolygonTriangulation result = triangulate(polygon);
      EXPECT_TRUE(area_of_triangles(result.points(), result.triangles()) == exact_area(polygon));
      ++accepted;
    } catch (const Error& error) {
      EXPECT_TRUE(mentions(error.what(), {"ring"}));
      EXPECT_FALSE(validate_polygon(polygon));
      fill = FillRule::even_odd;
      ++refused;
    }
    for (const TriangulateAlgorithm algorithm : named_triangulators) {
      const PolygonTriangulation result = triangulate(polygon, {algorithm, fill});
      const IndexTable& triangles = result.triangles();
      EXPECT_EQ(validate_triangulation(polygon, triangles, result.added_points(), fill).problem,
                "");
      if (polygon.points().size() > 1000 || algorithm != TriangulateAlgorithm::monotone) continue;
      EXPECT_EQ(tiling_fault(polygon, result.points(), triangles), "");
    }
  }
  EXPECT_EQ(accepted, 37);
  EXPECT_EQ(refused, 22);
}

TEST(Triangulate, TheTrianglesOutliveATemporary) {
  const Polygon triangle(std::vector<std::array<double, 2>>{{0, 0}, {1, 0}, {0, 1}});
  const auto& rows = triangulate(triangle).triangles();
  ASSERT_EQ(rows.size(), 1U);
  EXPECT_EQ(rows[0][0] + rows[0][1] + rows[0][2], 3U);
}

}  // namespace
}  // namespace keel::test
