#include <iostream>
#include <keel/hull/exact.hpp>

int main() {
  // These doubles are not quite the decimals, and not quite collinear.
  const std::vector<std::array<double, 2>> rounded{{0.1, 0.3}, {0.2, 0.6}, {0.3, 0.9}};
  std::cout << "as doubles: dimension " << keel::convex_hull(rounded).dimension() << '\n';

  using keel::Rational;
  std::vector<std::array<Rational, 2>> exact;
  for (int i = 1; i <= 3; ++i) exact.push_back({Rational(i, 10), Rational(3 * i, 10)});
  std::cout << "as rationals: dimension " << keel::convex_hull(exact).dimension() << '\n';

  exact.push_back({Rational(1, 3), Rational(0)});
  std::cout << "area " << keel::exact_volume(keel::convex_hull(exact)) << '\n';
}
