// The search structures against brute force, in each wide coordinate type.

#include "support/bytes.hpp"
#include "support/search_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  constexpr std::size_t queries = 1;
  keel::fuzz::Bytes bytes(data, size);
  const std::size_t type = bytes.index(8);
  const std::size_t dimension = 1 + bytes.index(4);
  Random random(bytes.byte());
  const NamedPoints points = keel::fuzz::decode_points(bytes, dimension, type == 0 ? 36 : 72);
  std::string fault;
  if (type == 0)
    fault = rational_search_fault(points, 600 * random.integer(-1, 1), random, queries);
  if (type == 1) fault = integer_search_fault(points, random, queries);
  if (type > 1) fault = search_fault(points.view(), random, queries);
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
