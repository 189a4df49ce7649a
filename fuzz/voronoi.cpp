// Voronoi diagrams, their queries, and proximity, against brute force.

#include "support/bytes.hpp"
#include "support/voronoi_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  keel::fuzz::Bytes bytes(data, size);
  const std::size_t subject = bytes.index(4);
  Random random(bytes.byte());
  const NamedPoints points = subject == 3
                                 ? keel::fuzz::decode_points(bytes, 1 + random.index(5), 32)
                                 : keel::fuzz::decode_points(bytes, 2, 16);
  std::string fault;
  if (subject == 0) fault = voronoi_fault(points, keel::voronoi(points.view()));
  if (subject == 1) fault = clipping_fault(keel::voronoi(points.view()), random);
  if (subject == 2) fault = voronoi_query_fault(keel::voronoi(points.view()));
  if (subject == 3) fault = proximity_fault(points, points.view());
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
