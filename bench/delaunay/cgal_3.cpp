#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <benchmark/benchmark.h>

#include <vector>

#include "delaunay/cgal_peers.hpp"

namespace keel::bench {

Race::Call cgal_delaunay_3(PointView<double> points) {
  std::vector<CGAL::Epick::Point_3> input;
  for (std::size_t i = 0; i < points.size(); ++i)
    input.emplace_back(points[i][0], points[i][1], points[i][2]);
  return [input = std::move(input)] {
    const CGAL::Delaunay_triangulation_3<CGAL::Epick> triangulation(input.begin(), input.end());
    benchmark::DoNotOptimize(triangulation.number_of_vertices());
  };
}

}  // namespace keel::bench
