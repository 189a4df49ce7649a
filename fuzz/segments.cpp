// Segment intersection against brute force.

#include "support/bytes.hpp"
#include "support/overlay_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  const bool constructs_ends = bytes.index(4) == 3;
  const keel::test::NamedPoints points = keel::fuzz::decode_points(bytes, 2, 16);
  std::vector<keel::ExactPoint> ends = keel::detail::exact_points(points.view());
  for (std::size_t i = 2; constructs_ends && i < ends.size(); i += 3) {
    ends[i] = midpoint(ends[i - 2], ends[i - 1]);
  }
  std::vector<keel::ExactSegment> segments;
  for (std::size_t i = 1; i < ends.size(); i += 2) segments.push_back({ends[i - 1], ends[i]});
  const std::string fault = keel::test::segments_fault(segments);
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
