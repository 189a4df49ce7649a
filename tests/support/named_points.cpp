#include "support/named_points.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <sstream>

#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel::test {
namespace {

std::vector<std::size_t> identity_order(const NamedPoints& points) {
  std::vector<std::size_t> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

NamedPoints reordered(const NamedPoints& points, const std::vector<std::size_t>& order,
                      const std::string& how) {
  NamedPoints result{points.name + ", " + how, points.dimension};
  for (const std::size_t i : order) result.add({points[i], points[i] + points.dimension});
  return result;
}

template <Coordinate T>
bool holds_exactly(double value) {
  if constexpr (std::is_integral_v<T>) {
    const double limit = std::ldexp(1.0, std::numeric_limits<T>::digits);
    return value == std::trunc(value) && -limit <= value && value < limit;
  } else if constexpr (std::is_same_v<T, float>) {
    return std::abs(value) <= std::numeric_limits<T>::max() && static_cast<T>(value) == value;
  } else {
    return !std::is_same_v<T, BigInt> || value == std::trunc(value);
  }
}

}  // namespace

NamedPoints permuted(const NamedPoints& points, Random& random) {
  std::vector<std::size_t> order = identity_order(points);
  random.shuffle(order);
  return reordered(points, order, "permuted");
}

NamedPoints sorted(const NamedPoints& points) {
  std::vector<std::size_t> order = identity_order(points);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::lexicographical_compare(points[a], points[a + 1], points[b], points[b + 1]);
  });
  return reordered(points, order, "sorted");
}

NamedPoints distorted(NamedPoints points, int grid_bits, double offset, int exponent) {
  for (double& x : points.coordinates) {
    const double snapped = std::ldexp(std::round(std::ldexp(x, grid_bits)), -grid_bits);
    x = std::ldexp(snapped + offset, exponent);
  }
  return points;
}

ExponentRange exact_scalings(const NamedPoints& points) {
  int lowest_bit = 1023;
  int highest_bit = -1074;
  for (const double value : points.coordinates) {
    if (value == 0) continue;
    const int top = std::ilogb(value);
    const auto significand = static_cast<std::uint64_t>(std::ldexp(std::abs(value), 52 - top));
    lowest_bit = std::min(lowest_bit, top - 52 + std::countr_zero(significand));
    highest_bit = std::max(highest_bit, top);
  }
  return {-1074 - lowest_bit, 1023 - highest_bit};
}

std::optional<NamedPoints> scaled(const NamedPoints& points, int exponent) {
  const ExponentRange range = exact_scalings(points);
  if (exponent < range.lowest || exponent > range.highest) return std::nullopt;
  NamedPoints result = points;
  result.name += ", times 2^" + std::to_string(exponent);
  for (double& value : result.coordinates) value = std::ldexp(value, exponent);
  return result;
}

template <Coordinate T>
std::optional<NamedPointsOf<T>> converted(const NamedPoints& points) {
  NamedPointsOf<T> result{points.name, points.dimension};
  for (const double value : points.coordinates) {
    if (!holds_exactly<T>(value)) return std::nullopt;
    result.coordinates.push_back(static_cast<T>(value));
  }
  return result;
}

#define KEEL_INSTANTIATE(T) template std::optional<NamedPointsOf<T>> converted(const NamedPoints&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

std::string to_string(const NamedPoints& points) {
  std::ostringstream out;
  out.precision(std::numeric_limits<double>::max_digits10);
  out << "# " << points.name << '\n';
  for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
    out << points.coordinates[i] << ((i + 1) % points.dimension == 0 ? '\n' : ' ');
  }
  return out.str();
}

}  // namespace keel::test
