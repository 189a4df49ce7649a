#include <gtest/gtest.h>

#include "keel/generate.hpp"
#include "keel/io/read.hpp"
#include "oracle/cgal_delaunay.hpp"
#include "support/corpus.hpp"
#include "support/delaunay_checks.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

NamedPoints generated(PointSet set, std::size_t count, std::size_t dimension) {
  return {std::string(name_of(set)), dimension, generate_points(set, count, dimension)};
}

TEST(DelaunayOracle, SeededSetsMatchCgal) {
  for (const PointSet set : point_sets()) {
    const NamedPoints plane = generated(set, 600, 2);
    EXPECT_EQ(delaunay_fault(plane, simplex_set(cgal_delaunay_2(plane.view()))), "") << plane.name;
    const NamedPoints space = generated(set, 150, 3);
    EXPECT_EQ(delaunay_fault(space, simplex_set(cgal_delaunay_3(space.view()))), "") << space.name;
  }
}

TEST(DelaunayOracle, LargeSetsAreValid) {
  for (const PointSet set : point_sets()) {
    for (const NamedPoints& points :
         {generated(set, 10'000, 2), generated(set, 2000, 3), generated(set, 80, 4)}) {
      EXPECT_EQ(validate_delaunay(points.view(), delaunay(points.view())).problem, "")
          << points.name;
    }
  }
}

TEST(DelaunayOracle, SegmentsMatchCgal) {
  Random random(7);
  for (const PointSet set : {PointSet::cube, PointSet::grid, PointSet::alpha}) {
    const NamedPoints points = generated(set, 300, 2);
    std::vector<IndexPair> segments(120);
    for (IndexPair& segment : segments) {
      for (Index& end : segment) end = static_cast<Index>(random.index(points.size()));
    }
    segments = without_crossings(points, segments);
    const auto result = constrained_delaunay(points.view(), segments);
    EXPECT_EQ(simplex_set(result.simplices()),
              simplex_set(cgal_delaunay_2(points.view(), segments)))
        << points.name;
    EXPECT_EQ(constrained_fault(points, segments), "") << points.name;
    EXPECT_EQ(location_fault(result, generic_points(2, 10)), "") << points.name;
  }
}

TEST(DelaunayOracle, DelaunatorFixtures) {
  KEEL_SKIP_WITHOUT_CORPUS();
  const std::pair<std::string, std::size_t> triangle_counts[] = {
      {"issue13", 15},       {"issue43", 5},      {"issue44", 5599},   {"robustness1", 141},
      {"robustness2", 1924}, {"robustness3", 94}, {"robustness4", 63}, {"ukraine", 1711}};
  for (const auto& [name, count] : triangle_counts) {
    const NamedPoints points{name, 2,
                             read_points(corpus_path("delaunator/" + name + ".json")).coordinates};
    const SimplexSet expected = simplex_set(cgal_delaunay_2(points.view()));
    EXPECT_EQ(expected.size(), count) << name;
    EXPECT_EQ(delaunay_fault(points, expected), "") << name;
  }
}

}  // namespace
}  // namespace keel::test
