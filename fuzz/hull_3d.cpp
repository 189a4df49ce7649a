// Hulls in space, against CGAL.

#include "support/hull_case.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  keel::fuzz::check_hull_case(bytes, 3, 80);
  return 0;
}
