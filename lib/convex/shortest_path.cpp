#include "keel/convex/shortest_path.hpp"

#include <cmath>
#include <concepts>

#include "convex/arguments.hpp"
#include "convex/root_sum.hpp"
#include "convex/vectors.hpp"
#include "keel/kernel/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// Within a relative 4u, for u = 2^-53, plus the least subnormal; or infinite.
template <WideCoordinate T>
double leg_length(const T* a, const T* b) {
  if constexpr (std::same_as<T, double>) {
    const double dx = a[0] - b[0];
    const double dy = a[1] - b[1];
    const double square = dx * dx + dy * dy;
    if (square > 0x1p-900 && std::isfinite(square)) return std::sqrt(square);
  }
  return rounded_root(squared_distance(a, b, 2));
}

/// Within a relative (n + 4)u for n legs, plus n times the least subnormal; or infinite.
template <WideCoordinate T>
double rounded_length(std::span<const T* const> points) {
  double sum = 0;
  for (std::size_t i = 1; i < points.size(); ++i) sum += leg_length(points[i - 1], points[i]);
  return sum;
}

template <WideCoordinate T>
std::vector<Rational> squared_legs(std::span<const T* const> points) {
  std::vector<Rational> squares;
  for (std::size_t i = 1; i < points.size(); ++i) {
    squares.push_back(squared_distance(points[i - 1], points[i], 2));
  }
  return squares;
}

}  // namespace

template <WideCoordinate T>
Sign compare_lengths(std::span<const T* const> a, std::span<const T* const> b) {
  const double length_a = rounded_length(a);
  const double length_b = rounded_length(b);
  // Twice the error of rounded_length, which covers the rounding here. Overflow fails the test.
  const auto roundings = static_cast<double>(a.size() + b.size() + 4);
  const double bound = roundings * (0x1p-52 * (length_a + length_b) + 0x1p-1022);
  if (std::abs(length_a - length_b) > bound) {
    return length_a > length_b ? Sign::positive : Sign::negative;
  }
  return compare_root_sums(squared_legs(a), squared_legs(b));
}

}  // namespace detail

template <WideCoordinate T>
std::optional<Path> shortest_path(const Hull<T>& obstacle, const QueryPointOf<T>& from,
                                  const QueryPointOf<T>& to) {
  const detail::StandardFloatState state;
  detail::require_planar("shortest_path", obstacle);
  const T* start = detail::checked("shortest_path", "start", from, 2);
  const T* end = detail::checked("shortest_path", "end", to, 2);
  const detail::ConvexPolygon polygon(obstacle);
  const auto turns = detail::shortest_detour(detail::InlineKernel<T>(), polygon, start, end);
  if (!turns) return std::nullopt;
  Path path;
  for (const std::size_t position : *turns) path.turns.push_back(polygon.index(position));
  path.length = detail::rounded_length<T>(detail::polyline(polygon, start, *turns, end));
  return path;
}

#define KEEL_INSTANTIATE(T)                                                                    \
  template Sign detail::compare_lengths(std::span<const T* const>, std::span<const T* const>); \
  template std::optional<Path> shortest_path(const Hull<T>&, const QueryPointOf<T>&,           \
                                             const QueryPointOf<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
