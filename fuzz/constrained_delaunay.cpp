// Segments that cross must be named, and those that do not must give the constrained triangulation.

#include "support/bytes.hpp"
#include "support/delaunay_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  keel::fuzz::Bytes bytes(data, size);
  std::vector<keel::IndexPair> segments(bytes.index(12));
  for (keel::IndexPair& segment : segments) segment = {bytes.byte(), bytes.byte()};
  const NamedPoints points = keel::fuzz::decode_points(bytes, 2, 32);
  if (points.size() == 0) return 0;
  std::string listed = "; segments";
  for (keel::IndexPair& segment : segments) {
    for (keel::Index& end : segment) end %= static_cast<keel::Index>(points.size());
    listed += " " + std::to_string(segment[0]) + "-" + std::to_string(segment[1]);
  }
  for (const auto& chosen : {segments, without_crossings(points, segments)}) {
    const std::string fault = constrained_fault(points, chosen);
    if (!fault.empty()) keel::fuzz::fail(fault + listed, points);
  }
  return 0;
}
