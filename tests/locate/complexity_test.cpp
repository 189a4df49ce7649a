// The bounds, by counting predicates on inputs that make simpler methods linear or quadratic.

#include <gtest/gtest.h>

#include <cmath>
#include <map>

#include "keel/hull.hpp"
#include "keel/locate/with_kernel.hpp"
#include "keel/voronoi.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"
#include "support/location_checks.hpp"
#include "support/polygon_shapes.hpp"
#include "support/sorting_allowance.hpp"

namespace keel::test {
namespace {

/// All within the square from -1 to 1, and with no constructed point, which would not be counted.
std::map<std::string, Dcel> hard_subdivisions(Index size) {
  std::map<std::string, PlaneGraph> graphs;
  graphs["fan"].points.emplace_back(-1, 0);
  for (Index i = 0; i < size; ++i) {
    const double t = static_cast<double>(i) / size;
    graphs["fan"].points.emplace_back(1.0, t);
    graphs["fan"].segments.push_back({0, i + 1});
    graphs["nested"].points.emplace_back(-t - 0.001, t);
    graphs["nested"].points.emplace_back(t, t);
    graphs["nested"].segments.push_back({2 * i, 2 * i + 1});
    graphs["parallel lines"].lines.push_back({ExactPoint(0.0, t), ExactPoint(1.0, t)});
    graphs["isolated points"].points.emplace_back(t, 0.0);
    graphs["upright path"].points.emplace_back(0.0, t);
    if (i > 0) graphs["upright path"].segments.push_back({i - 1, i});
  }
  std::map<std::string, Dcel> dcels = {
      {"triangulation", to_dcel(delaunay(generic_points(2, size / 3).view()))}};
  for (const auto& [name, graph] : graphs) dcels[name] = make_dcel(graph);
  return dcels;
}

constexpr std::size_t counted_queries = 500;

/// The most that one query costs, and the mean.
template <std::invocable<const double*> Locate>
std::array<std::uint64_t, 2> query_costs(std::size_t dimension, PredicateCounts& counts,
                                         const Locate& locate) {
  const NamedPoints queries = generic_points(dimension, counted_queries, 2);
  std::uint64_t most = 0;
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < queries.size(); ++i) {
    counts = {};
    locate(queries[i]);
    most = std::max(most, counts.total());
    sum += counts.total();
  }
  return {most, sum / queries.size()};
}

TEST(LocationCost, TrapezoidalMap) {
  constexpr std::size_t log = 13;
  constexpr std::size_t size = 1 << log;
  for (const auto& [name, dcel] : hard_subdivisions(size)) {
    SCOPED_TRACE(name);
    PredicateCounts counts;
    const TrapezoidalMap search(dcel, CountingKernel(counts));
    EXPECT_LE(counts.total(), 8 * sorting_allowance * size * log);
    EXPECT_LE(search.size(), 8 * size);
    const auto [most, mean] = query_costs(2, counts, [&](const double* q) {
      search.locate({q[0], q[1]});
    });
    EXPECT_LE(most, 8 * log);
    EXPECT_LE(mean, 4 * log);
    EXPECT_GE(most, log);
  }
}

TEST(LocationCost, Slabs) {
  constexpr std::size_t log = 10;
  constexpr std::size_t size = 1 << log;
  for (const auto& [name, dcel] : hard_subdivisions(size)) {
    SCOPED_TRACE(name);
    PredicateCounts counts;
    const SlabMap slabs(dcel, CountingKernel(counts), {.max_size = size * size});
    EXPECT_LE(counts.total(), 8 * sorting_allowance * size * log);
    const auto [most, mean] = query_costs(2, counts, [&](const double* q) {
      slabs.locate({q[0], q[1]});
    });
    EXPECT_LE(most, 2 * (log + 2));
    EXPECT_GE(most, log);
  }
}

TEST(LocationCost, RayCrossingInAPolygon) {
  const Polygon polygon = star(1000, 1);
  PredicateCounts counts;
  EXPECT_EQ(locate(polygon, {0.51, 0.52}, CountingKernel(counts)), Location::inside);
  EXPECT_GE(counts.total(), polygon.points().size());
  EXPECT_LE(counts.total(), 2 * polygon.points().size());
}

TEST(LocationCost, Polyhedra) {
  constexpr std::size_t log = 13;
  constexpr std::size_t size = 1 << log;
  NamedPoints sphere = generic_points(3, size);
  for (std::size_t i = 0; i < size; ++i) {
    const double length = std::hypot(sphere[i][0], sphere[i][1], sphere[i][2]);
    for (std::size_t axis = 0; axis < 3; ++axis) sphere.coordinates[3 * i + axis] /= length;
  }
  std::vector<FaceMesh> meshes = {{sphere, convex_hull(sphere.view()).facets()}};
  // Cylinders along each axis, whose ends are single faces.
  for (std::size_t axis = 0; axis < 3; ++axis) {
    Random random(1);
    FaceMesh& mesh = meshes.emplace_back(random_prisms(star(size / 2, 1, 0), false, random));
    for (auto p = mesh.points.coordinates.begin(); p != mesh.points.coordinates.end(); p += 3) {
      std::rotate(p, p + static_cast<std::ptrdiff_t>(axis), p + 3);
    }
  }
  for (const FaceMesh& mesh : meshes) {
    PredicateCounts counts;
    const PreparedPolyhedron solid(mesh.points.view(), mesh.faces, CountingKernel(counts));
    EXPECT_LE(counts.total(), 20 * size * log);
    const auto [most, mean] = query_costs(3, counts, [&](const double* q) {
      solid.locate({q[0], q[1], q[2]});
    });
    EXPECT_LE(most, 150 * log);
    EXPECT_LE(mean, 25 * log);
    EXPECT_GE(most, log);
  }
}

}  // namespace
}  // namespace keel::test
