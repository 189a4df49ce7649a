// Less usual ways to reach the same calls: conversions, pointers and indirect includes.

#include <keel/arrangement/result.hpp>

static_assert(sizeof(keel::WorkLimits) > 0 && sizeof(keel::Error) > 0);

#include <array>
#include <functional>
#include <keel/overlay.hpp>
#include <keel/voronoi.hpp>
#include <vector>

#include "../check.hpp"

namespace {

struct Place {
  double east;
  double north;
  operator keel::ExactPoint() const { return {east, north}; }
};

}  // namespace

int main() {
  const std::vector<std::array<double, 2>> sites = {{4, 0}, {0, 0}, {0, 4}};
  const keel::Voronoi diagram = keel::voronoi(sites);
  const keel::ExactPoint high(0, 5);
  CHECK(diagram.nearest_site({}) == 1 && diagram.nearest_site(Place{5, 0}) == 0);
  CHECK(diagram.nearest_site(std::cref(high)) == 2);
  CHECK(keel::clip(diagram, {}, {5.0, 5.0}).cells ==
        keel::clip(diagram, Place{0, 0}, Place{5, 5}).cells);

  bool (*const collide)(const keel::Polygon&, const keel::Polygon&, const keel::OverlayOptions&) =
      keel::collide;
  CHECK(!collide(keel::Polygon(), keel::Polygon(), {}));
}
