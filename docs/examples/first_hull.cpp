#include <iostream>
#include <keel/hull.hpp>

int main() {
  // A pyramid, with a point in its base, a point inside, and its apex twice.
  const std::vector<std::array<double, 3>> points{{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0},
                                                  {1, 1, 0}, {1, 1, 1}, {1, 1, 3}, {1, 1, 3}};
  const auto hull = keel::convex_hull(points);

  std::cout << "dimension " << hull.dimension() << ", volume " << hull.volume() << '\n';
  for (const auto facet : hull.facets()) {
    std::cout << "facet";
    for (const keel::Index vertex : facet) std::cout << ' ' << vertex;
    std::cout << '\n';
  }
}
