#include <keel/generate.hpp>
#include <keel/hull.hpp>
#include <keel/hull/exact.hpp>
#include <sstream>
#include <string>
#include <vector>

#if __has_include(<keel/io.hpp>)
#include <keel/io.hpp>

static std::vector<double> coordinates_in(std::istream& in) {
  return keel::read_points(in, "corners").coordinates;
}
#else
#include <iterator>

static std::vector<double> coordinates_in(std::istream& in) {
  return {std::istream_iterator<double>(in), std::istream_iterator<double>()};
}
#endif

/// The hull of a cube's corners and of enough points inside it for the SIMD and threaded paths.
std::string measure_cube() {
  std::istringstream corners("0 0 0\n2 0 0\n0 2 0\n2 2 0\n0 0 2\n2 0 2\n0 2 2\n2 2 2\n");
  std::vector<double> rows = coordinates_in(corners);
  const auto inside = keel::generate_points(keel::PointSet::cube, 70000, 3);
  rows.insert(rows.end(), inside.begin(), inside.end());
  const keel::PointView<double> points(rows.data(), rows.size() / 3, 3);
  const auto hull = keel::convex_hull(points, {.threads = 2});
  return std::to_string(hull.vertices().size()) + " vertices, " +
         std::to_string(hull.facets().size()) + " facets, volume " + keel::exact_volume(hull).str();
}
