// Infers from the coordinates how they were rounded.

#include <charconv>
#include <optional>

#include "convex/floating/unit_frame.hpp"
#include "keel/convex/simplify.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel::detail::floating {
namespace {

/// More digits than this are those of a double that was written in full.
constexpr int most_digits = 12;

/// A point and the vertices near it may each be off, and a plane through those tilts. Arithmetic in
/// floats is off by several roundings more.
constexpr double decimal_roundings = 4;
constexpr double float_roundings = 8;

/// For doubles this covers a few operations, and also keel's own error bounds.
constexpr double double_error = 0x1p-46;

constexpr double largest_exact_power = 1e22;

/// The shortest decimal that reads back as a positive double.
struct Decimal {
  int digits = 0;
  int exponent = 0;  ///< of the first digit

  explicit Decimal(double value) {
    std::array<char, 32> text = {};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific)
            .ptr;
    const char* mark = std::find(static_cast<const char*>(text.data()), end, 'e');
    digits = std::max(1, static_cast<int>(mark - text.data()) - 1);
    std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, exponent);
  }
};

/// By multiplication, which gives the same on every platform, and is exact up to 10^22.
double power_of_ten(int exponent) {
  double power = 1;
  for (int i = 0; i < std::abs(exponent); ++i) power *= 10;
  return exponent < 0 ? 1 / power : power;
}

template <std::predicate<double> Test>
bool all_coordinates(PointView<double> points, const Test& test) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const double x : std::span(points[i], points.dimension())) {
      if (!test(x)) return false;
    }
  }
  return true;
}

/// For magnitudes under 2^51. It is quicker than a call of std::nearbyint.
double nearest_whole(double x) { return x + 0x1.8p52 - 0x1.8p52; }

bool is_near_float(double x, double reach) {
  return std::abs(x) <= std::numeric_limits<float>::max() &&
         std::abs(x - static_cast<double>(static_cast<float>(x))) <= reach;
}

/// The last place of the largest coordinates, if all have few digits.
std::optional<double> decimal_step(PointView<double> points, double largest) {
  // The largest may be a round number that stands alone in its decade, such as 1.
  const int first_place = Decimal(std::nextafter(largest, 0.0)).exponent;
  int digits = 0;
  double scale = 0;  // makes whole numbers of the coordinates that are known to be short enough
  double limit = 0;  // of those whole numbers
  const bool are_short = all_coordinates(points, [&](double x) {
    if (x == 0 || (scale > 0 && nearest_whole(x * scale) / scale == x)) return true;
    // A coordinate in a lower decade may have as many digits, and so more places.
    double finer = scale;
    while (finer > 0 && finer < largest_exact_power && std::abs(x) * finer * 10 < limit)
      finer *= 10;
    if (finer > 0 && nearest_whole(x * finer) / finer == x) return true;
    const int own = Decimal(std::abs(x)).digits;
    if (own > digits) {
      digits = own;
      const int places = digits - 1 - first_place;
      limit = power_of_ten(digits);
      scale = places >= 0 && places <= 22 ? power_of_ten(places) : 0;
    }
    return digits <= most_digits;
  });
  if (!are_short) return std::nullopt;
  return power_of_ten(first_place + 1 - digits);
}

}  // namespace
}  // namespace keel::detail::floating

double keel::detail::tolerance_of_rounding(PointView<double> points) {
  using namespace floating;
  const StandardFloatState state;
  require_finite(points);
  if (points.empty()) return 0;
  double largest = 0;
  double half_extent = 0;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    const auto [low, high] = range_on_axis(points, axis);
    largest = std::max({largest, -low, high});
    half_extent = std::max(half_extent, high / 2 - low / 2);
  }
  if (half_extent == 0) return 0;

  const std::optional<double> step = decimal_step(points, largest);
  const bool is_rounded = step && *step * (*step < 1 ? 1'000 : 100'000) / 2 <= half_extent;
  const double half_step = is_rounded ? *step / 2 : 0;
  const auto dimension = static_cast<double>(points.dimension());
  double error = double_error * dimension * largest + decimal_roundings * half_step;
  // Floats that were printed are as near to floats as their digits allow.
  if (all_coordinates(points, [&](double x) { return is_near_float(x, half_step); })) {
    error += float_roundings * 0x1p-24 * largest;
  }
  return error * std::sqrt(dimension);
}
