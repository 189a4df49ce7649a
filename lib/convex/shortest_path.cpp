#include "keel/detail/convex/shortest_path.hpp"

#include <cmath>
#include <concepts>

#include "convex/root_sum.hpp"
#include "convex/vectors.hpp"
#include "keel/convex/with_kernel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/distance_bounds.hpp"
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

template <WideCoordinate T>
std::vector<Rational> squared_legs(std::span<const T* const> points) {
  std::vector<Rational> squares;
  for (std::size_t i = 1; i < points.size(); ++i) {
    squares.push_back(squared_distance(points[i - 1], points[i], 2));
  }
  return squares;
}

}  // namespace

/// Within a relative (n + 4)u for n legs, plus n times the least subnormal; or infinite.
template <WideCoordinate T>
double rounded_length(std::span<const T* const> points) {
  double sum = 0;
  for (std::size_t i = 1; i < points.size(); ++i) sum += leg_length(points[i - 1], points[i]);
  return sum;
}

template <WideCoordinate T>
Sign compare_lengths(std::span<const T* const> a, std::span<const T* const> b) {
  const std::optional<Sign> sure =
      compare_rounded_lengths(rounded_length(a), rounded_length(b), a.size() + b.size());
  if (sure) return *sure;
  return compare_root_sums(squared_legs(a), squared_legs(b));
}

}  // namespace detail

template <WideCoordinate T>
std::optional<Path> shortest_path(const Hull<T>& obstacle, const QueryPointOf<T>& from,
                                  const QueryPointOf<T>& to) {
  return shortest_path(obstacle, from, to, detail::InlineKernel<T>());
}

#define KEEL_INSTANTIATE(T)                                                                    \
  template double detail::rounded_length(std::span<const T* const>);                           \
  template Sign detail::compare_lengths(std::span<const T* const>, std::span<const T* const>); \
  template std::optional<Path> shortest_path(const Hull<T>&, const QueryPointOf<T>&,           \
                                             const QueryPointOf<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
