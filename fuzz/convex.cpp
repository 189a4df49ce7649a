// The queries on one or two hulls, against brute force.

#include <array>

#include "support/bytes.hpp"
#include "support/convex_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using keel::test::NamedPoints;
  struct Query {
    std::string (*fault)(const NamedPoints&, const NamedPoints&);
    bool planar;
    std::size_t most;
  };
  const std::array<Query, 5> queries = {{
      {keel::test::point_query_fault, false, 12},
      {[](const NamedPoints& a, const NamedPoints&) { return keel::test::measure_fault(a); }, false,
       32},
      {keel::test::collision_fault, false, 10},
      {keel::test::intersection_fault, true, 20},
      {keel::test::path_fault, true, 10},
  }};

  keel::fuzz::Bytes bytes(data, size);
  const Query& query = queries[bytes.index(queries.size())];
  const std::size_t dimension = query.planar ? 2 : 1 + bytes.index(4);
  const std::size_t split = bytes.index(query.most + 1);
  // One decoding for both sets lets the second repeat, combine and nudge the points of the first.
  const NamedPoints points = keel::fuzz::decode_points(bytes, dimension, query.most);
  std::array<NamedPoints, 2> sets = {{{"first", dimension}, {"second", dimension}}};
  for (std::size_t i = 0; i < points.size(); ++i) {
    sets[i < split ? 0 : 1].add({points[i], points[i] + dimension});
  }
  const std::string fault = query.fault(sets[0], sets[1]);
  if (!fault.empty()) keel::fuzz::fail(fault + '\n' + to_string(sets[0]), sets[1]);
  return 0;
}
