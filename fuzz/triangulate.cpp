// Every algorithm must tile any rings by the even-odd rule, and tile or refuse them strictly.

#include <vector>

#include "support/bytes.hpp"
#include "support/triangulate_checks.hpp"

namespace {

using Ring = std::vector<std::array<double, 2>>;

/// Bit i of `starts` says whether point i starts a ring, and of `holes` whether that is a hole.
keel::Polygon rings_through(const Ring& points, std::uint64_t starts, std::uint64_t holes) {
  keel::Polygon polygon;
  for (std::size_t first = 0, last = 0; first < points.size(); first = last) {
    do {
      ++last;
    } while (last < points.size() && (starts >> last & 1U) == 0);
    const Ring ring(points.data() + first, points.data() + last);
    if (first > 0 && (holes >> first & 1U) != 0) {
      polygon.add_hole(ring);
    } else {
      polygon.add_part(ring);
    }
  }
  return polygon;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  const auto fill = bytes.flag() ? keel::FillRule::even_odd : keel::FillRule::strict;
  const std::uint64_t starts = std::uint64_t{bytes.byte()} << 3U;
  const std::uint64_t holes = std::uint64_t{bytes.byte()} << 3U;
  Ring points;
  if (bytes.flag()) {
    // A tiny grid is cheap to check, and most of its points are special.
    while (!bytes.empty() && points.size() < 14) {
      const int cell = bytes.integer(0, 24);
      const int row = cell / 5;
      points.push_back({1.0 * (cell % 5), 1.0 * row});
    }
  } else {
    const keel::test::NamedPoints decoded = keel::fuzz::decode_points(bytes, 2, 7);
    for (std::size_t i = 0; i < decoded.size(); ++i) {
      points.push_back({decoded.view()[i][0], decoded.view()[i][1]});
    }
  }
  const std::string fault =
      keel::test::triangulate_fault(rings_through(points, starts, holes), fill);
  if (!fault.empty()) keel::fuzz::fail(fault);
  return 0;
}
