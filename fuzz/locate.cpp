// Point location in subdivisions, polygons and polyhedra, against brute force.

#include "support/bytes.hpp"
#include "support/location_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  constexpr std::size_t queries = 12;
  keel::fuzz::Bytes bytes(data, size);
  const std::size_t kind = bytes.index(subdivision_kinds + 3);
  Random random(bytes.byte());
  const bool is_spatial = kind == subdivision_kinds + 2;
  const NamedPoints points = keel::fuzz::decode_points(bytes, is_spatial ? 3 : 2, 10);
  std::string fault;
  if (kind < subdivision_kinds) {
    fault = dcel_location_fault(subdivision_on(points, kind, random), queries, random);
  } else if (kind == subdivision_kinds) {
    fault = polygon_location_fault(rings_on(points, random), false, queries, random);
  } else {
    const FaceMesh mesh = is_spatial ? random_tetrahedra(points, 3, random)
                                     : random_prisms(rings_on(points, random), false, random);
    fault = polyhedron_location_fault(mesh, queries, random);
  }
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
