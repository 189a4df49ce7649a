// Voronoi diagrams, proximity and subdivisions on every family, against brute force.

#include <gtest/gtest.h>

#include "support/families.hpp"
#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

/// The families, and again in another order at both ends of the range of doubles.
std::vector<NamedPoints> families_at_all_scales(std::size_t dimension, std::size_t count) {
  Random random(dimension);
  std::vector<NamedPoints> all = degenerate_families(dimension, count);
  for (const NamedPoints& family : degenerate_families(dimension, count / 2, 2)) {
    const ExponentRange range = exact_scalings(family);
    all.push_back(scaled(permuted(family, random), range.lowest).value());
    all.push_back(scaled(sorted(family), range.highest).value());
  }
  for (const std::size_t few : {0U, 1U, 2U, 3U}) all.push_back(generic_points(dimension, few));
  if (dimension < 4) all.push_back(full_grid(dimension, dimension < 3 ? 5 : 3));
  return all;
}

void expect_same_diagram(const Voronoi& diagram, const Voronoi& expected) {
  ASSERT_EQ(diagram.edges(), expected.edges());
  for (Index v = 0; v < expected.vertex_count(); ++v) {
    EXPECT_TRUE(diagram.vertex(v) == expected.vertex(v));
  }
}

TEST(VoronoiFamilies, GiveTheTrueDiagramByEveryAlgorithmAndType) {
  for (const NamedPoints& points : families_at_all_scales(2, 16)) {
    SCOPED_TRACE(to_string(points));
    const Voronoi diagram = voronoi(points.view());
    EXPECT_EQ(voronoi_fault(points, diagram), "");
    for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
      expect_same_diagram(voronoi(points.view(), {.algorithm = algorithm}), diagram);
    }
    expect_same_diagram(voronoi(converted<Rational>(points).value().view()), diagram);
    if (const auto whole = converted<std::int64_t>(points)) {
      expect_same_diagram(voronoi(whole->view()), diagram);
    }
  }
}

TEST(VoronoiFamilies, AreClippedAndQueriedExactly) {
  Random random(3);
  for (const NamedPoints& points : families_at_all_scales(2, 10)) {
    SCOPED_TRACE(to_string(points));
    const Voronoi diagram = voronoi(points.view());
    EXPECT_EQ(clipping_fault(diagram, random), "");
    EXPECT_EQ(voronoi_query_fault(diagram), "");
  }
}

TEST(ProximityFamilies, GiveTheTruePairsInEveryDimension) {
  for (const std::size_t dimension : {1U, 2U, 3U, 4U, 5U}) {
    for (const NamedPoints& points : families_at_all_scales(dimension, dimension < 4 ? 24 : 12)) {
      SCOPED_TRACE(to_string(points));
      EXPECT_EQ(proximity_fault(points, points.view()), "");
    }
  }
}

TEST(ProximityFamilies, GiveTheTruePairsInEveryType) {
  for (const NamedPoints& points : degenerate_families(2, 16)) {
    SCOPED_TRACE(to_string(points));
    EXPECT_EQ(proximity_fault(points, converted<Rational>(points).value().view()), "");
    if (const auto whole = converted<std::int64_t>(points)) {
      EXPECT_EQ(proximity_fault(points, whole->view()), "");
    }
    if (const auto narrow = converted<float>(points)) {
      EXPECT_EQ(proximity_fault(points, narrow->view()), "");
    }
  }
}

TEST(SubdivisionFamilies, GiveTheTrueFacesOrATrueError) {
  Random random(4);
  for (const NamedPoints& points : families_at_all_scales(2, 10)) {
    SCOPED_TRACE(to_string(points));
    for (const bool unbounded : {false, true}) {
      PlaneGraph graph = random_plane_graph(points, 16, unbounded, random);
      EXPECT_EQ(subdivision_fault(graph), "");
      for (int i = 0; i < 3; ++i) add_random_edge(graph, unbounded, random);
      EXPECT_EQ(subdivision_fault(graph), "");
    }
  }
}

TEST(SubdivisionFamilies, TriangulationsConvert) {
  for (const NamedPoints& points : families_at_all_scales(2, 24)) {
    SCOPED_TRACE(to_string(points));
    for (const auto& triangulation :
         {delaunay(points.view()), sweep_triangulation(points.view())}) {
      const Dcel dcel = to_dcel(triangulation);
      ASSERT_EQ(validate_dcel(dcel).problem, "");
      EXPECT_EQ(dcel.edge_count(), triangulation.edges().size());
      for (Index t = 0; t + 1 < dcel.face_count(); ++t) {
        std::vector<Index> corners;
        std::vector<Index> expected;
        for (const Index h : dcel.outer_boundary(t)) corners.push_back(dcel.origin(h));
        for (const Index i : triangulation.simplices()[t]) expected.push_back(dcel.vertex_of(i));
        EXPECT_EQ(corners, expected);
      }
    }
  }
}

}  // namespace
}  // namespace keel::test
