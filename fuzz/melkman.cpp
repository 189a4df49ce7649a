// Melkman's hull of a simple polyline against brute force, and the two chains against the hull.

#include <algorithm>
#include <vector>

#include "keel/hull.hpp"
#include "keel/hull/chains.hpp"
#include "support/brute_force_hull.hpp"
#include "support/bytes.hpp"
#include "support/simple_polyline.hpp"

namespace keel::fuzz {
namespace {

void check_chains(const test::NamedPoints& points) {
  std::vector<Index> cycle = lower_hull(points.view());
  const std::vector<Index> upper = upper_hull(points.view());
  if (upper.size() > 2) cycle.insert(cycle.end(), upper.rbegin() + 1, upper.rend() - 1);
  if (cycle != convex_hull(points.view()).vertices()) fail("the chains are not the hull", points);
}

void check_melkman(const test::NamedPoints& points) {
  for (const Index vertex : simple_polyline_hull(points.view())) {
    if (vertex >= points.size()) fail("a crossing polyline gave no index of a point", points);
  }
  const test::NamedPoints line = test::simple_polyline_from(points);
  std::vector<Index> vertices = simple_polyline_hull(line.view());
  if (vertices != convex_hull(line.view()).vertices()) fail("it is not the hull's cycle", line);
  std::ranges::sort(vertices);
  if (vertices != test::brute_force_hull(line.view()).vertices) fail("brute force differs", line);
}

}  // namespace
}  // namespace keel::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  const keel::test::NamedPoints points = keel::fuzz::decode_points(bytes, 2, 48);
  keel::fuzz::check_chains(points);
  keel::fuzz::check_melkman(points);
  return 0;
}
