#include <CGAL/Convex_hull_3/dual/halfspace_intersection_3.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/min_quadrilateral_2.h>
#include <benchmark/benchmark.h>

#include "convex/peers.hpp"

namespace keel::bench {
namespace {

using Exact = CGAL::Exact_predicates_exact_constructions_kernel;
using Rounding = CGAL::Exact_predicates_inexact_constructions_kernel;

std::vector<Exact::Point_2> corners_of(const Hull<double>& polygon) {
  const PointView<double> points = polygon.vertex_points();
  std::vector<Exact::Point_2> corners;
  corners.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) corners.emplace_back(points[i][0], points[i][1]);
  return corners;
}

}  // namespace

Race::Call cgal_width(const Hull<double>& polygon) {
  return [corners = corners_of(polygon)] {
    std::vector<Exact::Line_2> sides;
    CGAL::min_strip_2(corners.begin(), corners.end(), std::back_inserter(sides));
    benchmark::DoNotOptimize(sides);
  };
}

Race::Call cgal_rectangle(const Hull<double>& polygon) {
  return [corners = corners_of(polygon)] {
    std::vector<Exact::Point_2> rectangle;
    CGAL::min_rectangle_2(corners.begin(), corners.end(), std::back_inserter(rectangle));
    benchmark::DoNotOptimize(rectangle);
  };
}

Race::Call cgal_halfspaces(PointView<double> rows) {
  std::vector<Rounding::Plane_3> planes;
  planes.reserve(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    planes.emplace_back(rows[i][0], rows[i][1], rows[i][2], rows[i][3]);
  }
  return [planes] {
    CGAL::Surface_mesh<Rounding::Point_3> mesh;
    CGAL::halfspace_intersection_3(planes.begin(), planes.end(), mesh, Rounding::Point_3(0, 0, 0));
    benchmark::DoNotOptimize(mesh);
  };
}

}  // namespace keel::bench
