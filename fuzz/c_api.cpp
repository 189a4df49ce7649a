// The C API must agree with the C++ API in every layout, and refuse or survive any other sizes.

#include <array>
#include <string>
#include <vector>

#include "support/bytes.hpp"
#include "support/c_checks.hpp"

namespace {

using keel::fuzz::Bytes;
using keel::test::NamedPoints;

/// Cuts the points into rings: bit i of `starts` says whether point i starts one, and bit i of
/// `holes` whether that is a hole.
std::string polygon_fault(const keel_points& given, const NamedPoints& points, unsigned starts,
                          unsigned holes, unsigned flags) {
  keel::Polygon polygon;
  std::vector<std::size_t> rings;
  std::vector<std::size_t> parts;
  for (std::size_t first = 0, last = 0; first < points.size(); first = last) {
    do {
      ++last;
    } while (last < points.size() && (starts >> last & 1U) == 0);
    const keel::PointView<double> ring(points[first], last - first, 2);
    rings.push_back(ring.size());
    if (first > 0 && (holes >> first & 1U) != 0) {
      polygon.add_hole(ring);
      ++parts.back();
    } else {
      polygon.add_part(ring);
      parts.push_back(1);
    }
  }
  return keel::test::c_polygon_fault(
      {given, rings.data(), rings.size(), parts.data(), parts.size()}, polygon, flags);
}

/// Any small sizes and strides, from the middle of any bytes.
void try_raw_arguments(Bytes& bytes) {
  constexpr int most_points = 6;
  constexpr int most_axes = 3;
  constexpr int longest_stride = 48;
  constexpr std::size_t reach = std::size_t{most_points + most_axes} * longest_stride;
  std::vector<unsigned char> buffer(2 * reach);
  const keel_points points = {buffer.data() + reach,
                              bytes.index(most_points + 1),
                              bytes.index(most_axes + 1),
                              bytes.integer(-longest_stride, longest_stride),
                              bytes.integer(-longest_stride, longest_stride),
                              bytes.integer(0, 3)};
  const std::array sizes = {bytes.index(7), bytes.index(7), bytes.index(3), bytes.index(3)};
  const keel_polygon polygon = {points, sizes.data(), bytes.index(3), &sizes[2], bytes.index(3)};
  const auto flags = static_cast<unsigned>(bytes.index(5));
  for (std::size_t i = reach; !bytes.empty(); ++i) buffer[i % buffer.size()] = bytes.byte();

  keel_hull* hull = nullptr;
  keel_polygon_triangulation* mesh = nullptr;
  const auto check = [](keel_status status, const void* result) {
    if (status > KEEL_BAD_INPUT || (status == KEEL_OK) != (result != nullptr)) {
      keel::fuzz::fail(keel_status_message(status));
    }
  };
  const keel_status hull_status = keel_convex_hull(&points, nullptr, &hull);
  check(hull_status, hull);
  const keel_status mesh_status = keel_triangulate(&polygon, flags, nullptr, &mesh);
  check(mesh_status, mesh);
  keel_hull_free(hull);
  keel_polygon_triangulation_free(mesh);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  Bytes bytes(data, size);
  const std::size_t dimension = bytes.index(5);
  if (dimension == 0) {
    try_raw_arguments(bytes);
    return 0;
  }
  const auto layout = static_cast<CLayout>(bytes.index(static_cast<std::size_t>(CLayout::count)));
  const bool wants_floats = bytes.flag();
  const unsigned starts = unsigned{bytes.byte()} << 1U;
  const unsigned holes = unsigned{bytes.byte()} << 1U;
  const auto flags = static_cast<unsigned>(bytes.index(4));
  const NamedPoints points = keel::fuzz::decode_points(bytes, dimension, 9);
  const LaidOutPoints given(points, layout, wants_floats && converted<float>(points));
  for (const std::string& fault :
       {c_hull_fault(given.get(), points), c_delaunay_fault(given.get(), points),
        c_predicates_fault(given.get(), points),
        dimension == 2 ? polygon_fault(*given.get(), points, starts, holes, flags) : ""}) {
    if (!fault.empty()) keel::fuzz::fail(fault, points);
  }
  return 0;
}
