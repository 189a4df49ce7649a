// Arrangements of lines, their clipping, and the search for collinear points, against brute force.

#include "support/arrangement_checks.hpp"
#include "support/bytes.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  keel::fuzz::Bytes bytes(data, size);
  const std::size_t subject = bytes.index(3);
  Random random(bytes.byte());
  const NamedPoints rows = subject == 1 ? keel::fuzz::decode_points(bytes, 2, 10)
                                        : only_lines(keel::fuzz::decode_points(bytes, 3, 7));
  std::string fault;
  if (subject == 0) fault = arrangement_fault(rows, keel::arrangement(rows.view()));
  if (subject == 1) fault = collinear_triple_fault(rows, keel::collinear_triple(rows.view()));
  if (subject == 2) fault = arrangement_clipping_fault(rows, random);
  if (!fault.empty()) keel::fuzz::fail(fault, rows);
  return 0;
}
