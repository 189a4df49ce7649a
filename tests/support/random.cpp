#include "support/random.hpp"

#include <cmath>
#include <limits>

namespace keel::test {

int Random::integer(int low, int high) {
  const auto count = static_cast<std::size_t>(std::int64_t{high} - low + 1);
  return static_cast<int>(low + static_cast<std::int64_t>(index(count)));
}

double Random::real(double low, double high) {
  return low + (high - low) * (static_cast<double>(bits() >> 11U) * 0x1p-53);
}

double Random::with_exponent(int low, int high) {
  const double significand = 1 + static_cast<double>(bits() >> 12U) * 0x1p-52;
  const double magnitude = std::ldexp(significand, integer(low, high));
  return index(2) == 0 ? magnitude : -magnitude;
}

double nudged(double value, int ulps) {
  const double limit = std::copysign(std::numeric_limits<double>::max(), ulps);
  for (int step = 0; step < std::abs(ulps); ++step) value = std::nextafter(value, limit);
  return value;
}

}  // namespace keel::test
