// Polygon validation and overlay, on any rings, against brute force.

#include <algorithm>
#include <cmath>

#include "support/bytes.hpp"
#include "support/overlay_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  const bool overlays = bytes.flag();
  std::array<std::uint8_t, 4> layout = {};  // of each ring: its size, and whether it is a hole
  for (std::uint8_t& ring : layout) ring = bytes.byte();
  const keel::test::NamedPoints points = keel::fuzz::decode_points(bytes, 2, overlays ? 8 : 12);
  const std::vector<keel::ExactPoint> exact = keel::detail::exact_points(points.view());

  std::array<keel::Polygon, 2> polygons;
  std::span<const keel::ExactPoint> rest = exact;
  // Far-apart exponents make the oracle's rationals long, so such inputs are kept to two triangles.
  const bool is_wide = std::ranges::any_of(
      points.coordinates, [](double x) { return x != 0 && std::abs(std::ilogb(x)) > 64; });
  if (is_wide) rest = rest.first(std::min<std::size_t>(rest.size(), 6));
  for (std::size_t i = 0; i < layout.size() && !rest.empty(); ++i) {
    const auto ring = rest.first(std::min<std::size_t>(rest.size(), 3 + layout[i] / 2U % 6));
    keel::Polygon& polygon = polygons[overlays ? i % 2 : 0];
    layout[i] % 2 == 1 && polygon.ring_count() > 0 ? polygon.add_hole(ring)
                                                   : polygon.add_part(ring);
    rest = rest.subspan(ring.size());
  }
  const std::string fault = overlays ? keel::test::overlay_fault(polygons[0], polygons[1])
                                     : keel::test::validation_fault(polygons[0]);
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
