// Hulls in 4 to 7 dimensions, against CGAL. Fewer points fit as facets multiply.

#include "support/hull_case.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  const std::size_t dimension = 4 + bytes.index(4);
  keel::fuzz::check_hull_case(bytes, dimension, 40 - 4 * dimension);
  return 0;
}
