// The bounds, by counting predicates on inputs that make simpler methods quadratic.

#include <gtest/gtest.h>

#include <cmath>

#include "keel/detail/dcel/graph_sweep.hpp"
#include "keel/proximity/with_kernel.hpp"
#include "keel/voronoi/with_kernel.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"
#include "voronoi/nearest_site.hpp"

namespace keel::test {
namespace {

constexpr std::size_t counted_size = 4096;
constexpr std::size_t counted_log = 12;

std::vector<NamedPoints> hard_sets() {
  NamedPoints line{"vertical line", 2, {}};
  NamedPoints columns{"two columns", 2, {}};
  NamedPoints wheel{"wheel", 2, {0, 0}};
  for (std::size_t i = 0; i < counted_size; ++i) {
    const auto t = static_cast<double>(i);
    line.add({0, t});
    columns.add({i % 2 == 0 ? 0 : 0.5, t});
    if (i > 0) wheel.add({std::cos(t), std::sin(t)});
  }
  return {generic_points(2, counted_size), full_grid(2, 64), line, columns, wheel};
}

TEST(VoronoiCost, DiagramTreeAndNeighbours) {
  for (const NamedPoints& points : hard_sets()) {
    SCOPED_TRACE(points.name);
    const Triangulation<double> triangulation = delaunay(points.view());
    PredicateCounts counts;
    const CountingKernel kernel(counts);
    EXPECT_EQ(voronoi(triangulation, kernel).edges(), voronoi(triangulation).edges());
    EXPECT_LE(std::exchange(counts, {}).total(), 3 * counted_size);
    EXPECT_EQ(all_nearest_neighbours(triangulation, kernel), all_nearest_neighbours(triangulation));
    EXPECT_LE(std::exchange(counts, {}).total(), 6 * counted_size);
    EXPECT_EQ(emst(triangulation, kernel).edges, emst(triangulation).edges);
    EXPECT_LE(counts.total(), 3 * counted_size * counted_log);
    EXPECT_GE(counts.total(), counted_size - 2);
  }
}

TEST(VoronoiCost, ClosestPair) {
  for (const NamedPoints& points : hard_sets()) {
    PredicateCounts counts;
    EXPECT_EQ(closest_pair(points.view(), CountingKernel(counts)).pair,
              closest_pair(points.view()).pair);
    EXPECT_LE(counts.total(), 6 * counted_size * counted_log) << points.name;
  }
  NamedPoints wall = generic_points(3, counted_size);
  for (std::size_t i = 0; i < counted_size; ++i) wall.coordinates[3 * i] = 0;
  PredicateCounts counts;
  closest_pair(wall.view(), CountingKernel(counts));
  EXPECT_LE(std::exchange(counts, {}).total(), 4 * counted_size * counted_log * counted_log);
  // Where no slab is narrow, it stays within a constant of trying all pairs.
  closest_pair(generic_points(40, 256).view(), CountingKernel(counts));
  EXPECT_LE(counts.total(), 8 * 256 * 256);
}

TEST(VoronoiCost, NearestSite) {
  for (const NamedPoints& points : hard_sets()) {
    const Voronoi diagram = voronoi(points.view());
    PredicateCounts counts;
    const detail::PlaneKernel kernel{CountingKernel(counts)};
    for (Index i = 0; i < counted_size; i += 16) {
      EXPECT_EQ(detail::NearestSiteSearch(kernel, diagram, diagram.point(i)).run(), i);
    }
    EXPECT_LE(counts.total(), counted_size / 16 * 8 * counted_log) << points.name;
    counts = {};
    detail::NearestSiteSearch(kernel, diagram, diagram.point(0)).run();
    EXPECT_LE(counts.total(), 20 * counted_log) << points.name;
  }
}

TEST(VoronoiCost, SubdivisionOfNestedTriangles) {
  detail::DcelArrays graph;
  constexpr Index rings = counted_size / 3;
  for (Index ring = 0; ring < rings; ++ring) {
    const double r = ring + 1;
    graph.points.insert(graph.points.end(), {{-r, 0.0}, {r, -r}, {r, r}});
    for (const Index corner : {0U, 1U, 1U, 2U, 2U, 0U}) graph.origin.push_back(3 * ring + corner);
  }
  PredicateCounts counts;
  detail::GraphSweep<CountingKernel>::complete(detail::PlaneKernel(CountingKernel(counts)), graph);
  EXPECT_EQ(graph.holes.size(), rings);
  EXPECT_EQ(graph.outer.size(), rings + 1);
  EXPECT_LE(counts.total(), 4 * counted_size * counted_log);
}

}  // namespace
}  // namespace keel::test
