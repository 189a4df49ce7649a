#include <keel/generate.hpp>
#include <keel/hull.hpp>
#include <keel/hull/exact.hpp>
#include <keel/io.hpp>
#include <sstream>
#include <string>

/// The hull of a cube's corners and of enough points inside it for the SIMD and threaded paths.
std::string measure_cube() {
  std::istringstream corners("0 0 0\n2 0 0\n0 2 0\n2 2 0\n0 0 2\n2 0 2\n0 2 2\n2 2 2\n");
  keel::PointCloud<double> points = keel::read_points(corners, "corners");
  const auto inside = keel::generate_points(keel::PointSet::cube, 70000, 3);
  points.coordinates.insert(points.coordinates.end(), inside.begin(), inside.end());
  const auto hull = keel::convex_hull(points.view(), {.threads = 2});
  return std::to_string(hull.vertices().size()) + " vertices, " +
         std::to_string(hull.facets().size()) + " facets, volume " + keel::exact_volume(hull).str();
}
