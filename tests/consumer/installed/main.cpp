// Reads an OFF mesh from standard input, and prints its validated hull's size.

#include <array>
#include <iostream>
#include <keel/hull.hpp>
#include <keel/hull/exact.hpp>
#include <keel/version.hpp>
#include <string>
#include <vector>

int main() try {
  std::string skipped;
  std::size_t count = 0;
  std::cin >> skipped >> count >> skipped >> skipped;
  std::vector<std::array<double, 3>> points(count);
  for (auto& [x, y, z] : points) std::cin >> x >> y >> z;

  const auto hull = keel::convex_hull(points);
  const keel::Verdict verdict = keel::validate_hull(points, hull);
  std::cout << "keel " << keel::version() << ": " << (verdict ? "valid" : verdict.problem) << ", "
            << hull.vertices().size() << " vertices, " << hull.facets().size() << " facets, volume "
            << keel::exact_volume(hull) << '\n';
  return verdict ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
