#include "platform/io/decimal.hpp"

#include <cmath>

#if defined(KEEL_WITH_FAST_FLOAT)
#include <fast_float/fast_float.h>
#else
#include <charconv>
#endif

namespace keel::detail {

const char* parse_finite_double(const char* first, const char* last, double& value) {
#if defined(KEEL_WITH_FAST_FLOAT)
  using fast_float::from_chars;
#else
  using std::from_chars;
#endif
  const auto [end, error] = from_chars(first, last, value);
  return error == std::errc() && std::isfinite(value) ? end : nullptr;
}

}  // namespace keel::detail
