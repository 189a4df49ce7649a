// Half-space intersection and envelopes, against brute force.

#include <cmath>

#include "support/bytes.hpp"
#include "support/convex_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  const std::size_t width = 2 + bytes.index(4);
  const bool feasible = bytes.flag();
  const std::uint8_t opposites = bytes.byte();
  keel::test::NamedPoints rows = keel::fuzz::decode_points(bytes, width, 22 - 3 * width);
  // Repeats become opposite rows, which make flat regions; b <= 0 keeps the origin in.
  for (std::size_t i = 0; i < rows.coordinates.size(); ++i) {
    double& entry = rows.coordinates[i];
    if ((opposites >> (i / width % 8)) % 2 == 1) entry = -entry;
    if (feasible && i % width == width - 1) entry = -std::abs(entry);
  }
  std::string fault = keel::test::halfspace_fault(rows);
  if (fault.empty() && width == 2) fault = keel::test::envelope_fault(rows);
  if (!fault.empty()) keel::fuzz::fail(fault, rows);
  return 0;
}
