#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/ch_graham_andrew.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_3.h>
#include <benchmark/benchmark.h>

#include "support/hull_peers.hpp"

namespace keel::bench {

namespace {

using Point2 = CGAL::Epick::Point_2;
using Point3 = CGAL::Epick::Point_3;

Race::Call planar(PointView<double> points, std::size_t sets, bool graham_andrew) {
  std::vector<Point2> own;
  for (std::size_t i = 0; i < points.size(); ++i) own.emplace_back(points[i][0], points[i][1]);
  return [turns = Turns(std::move(own), sets), graham_andrew]() mutable {
    const std::span<Point2> set = turns.next();
    std::vector<Point2> hull;
    if (graham_andrew) {
      CGAL::ch_graham_andrew(set.begin(), set.end(), std::back_inserter(hull));
    } else {
      CGAL::convex_hull_2(set.begin(), set.end(), std::back_inserter(hull));
    }
    benchmark::DoNotOptimize(hull);
  };
}

}  // namespace

Race::Call cgal_hull_2(PointView<double> points, std::size_t sets) {
  return planar(points, sets, false);
}

Race::Call cgal_graham_andrew(PointView<double> points, std::size_t sets) {
  return planar(points, sets, true);
}

Race::Call cgal_hull_3(PointView<double> points, std::size_t sets) {
  std::vector<Point3> own;
  for (std::size_t i = 0; i < points.size(); ++i) {
    own.emplace_back(points[i][0], points[i][1], points[i][2]);
  }
  return [turns = Turns(std::move(own), sets)]() mutable {
    const std::span<Point3> set = turns.next();
    CGAL::Surface_mesh<Point3> hull;
    CGAL::convex_hull_3(set.begin(), set.end(), hull);
    benchmark::DoNotOptimize(hull);
  };
}

}  // namespace keel::bench
