#include "support/read_check.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::check_reading(keel::InputFormat::wkt, data, size);
  return 0;
}
