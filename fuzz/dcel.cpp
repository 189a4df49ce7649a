// Subdivisions from graphs, plane or not, against brute force.

#include "support/bytes.hpp"
#include "support/voronoi_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  keel::fuzz::Bytes bytes(data, size);
  const bool unbounded = bytes.flag();
  const std::size_t tries = bytes.index(32);
  const std::size_t careless = bytes.index(3);
  Random random(bytes.byte());
  const NamedPoints points = keel::fuzz::decode_points(bytes, 2, 12);
  keel::PlaneGraph graph = random_plane_graph(points, tries, unbounded, random);
  for (std::size_t i = 0; i < careless; ++i) add_random_edge(graph, unbounded, random);
  const std::string fault = subdivision_fault(graph);
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
