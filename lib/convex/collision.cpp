// Collision and separation of two hulls as they stand, in any dimension.

#include <algorithm>
#include <utility>

#include "convex/gap.hpp"
#include "keel/convex/with_kernel.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// Whether, on some axis, all of `a` comes before all of `b` or the other way round.
template <WideCoordinate T>
bool boxes_are_apart(PointView<T> a, PointView<T> b) {
  for (std::size_t axis = 0; axis < a.dimension(); ++axis) {
    const auto extent = [axis](PointView<T> points) {
      std::pair<T, T> range = {points[0][axis], points[0][axis]};
      for (std::size_t i = 1; i < points.size(); ++i) {
        range.first = std::min(range.first, points[i][axis]);
        range.second = std::max(range.second, points[i][axis]);
      }
      return range;
    };
    const auto [low_a, high_a] = extent(a);
    const auto [low_b, high_b] = extent(b);
    if (high_a < low_b || high_b < low_a) return true;
  }
  return false;
}

/// For a shortest step x from B to A, the plane -x·(y - on_a) - x·x / 2 = 0.
Hyperplane bisector(const Gap& gap) {
  RationalVector plane = difference(RationalVector(gap.step.size()), gap.step);
  plane.emplace_back(inner_product(gap.step, gap.on_a) - inner_product(gap.step, gap.step) / 2);
  return make_hyperplane(plane);
}

}  // namespace
}  // namespace detail

template <WideCoordinate T>
bool collide(const Hull<T>& a, const Hull<T>& b) {
  const detail::StandardFloatState state;
  detail::require_same_space("collide", a, b);
  if (a.dimension() < 0 || b.dimension() < 0) return false;
  if (a.ambient_dimension() == 2) return collide(a, b, detail::InlineKernel<T>());
  if constexpr (std::same_as<T, double>) {
    if (a.ambient_dimension() == 3) return collide(a, Pose(), b, Pose());
  }
  return !detail::boxes_are_apart(a.vertex_points(), b.vertex_points()) &&
         !detail::find_gap<T>({a.vertex_points()}, {b.vertex_points()}, detail::Goal::any_gap);
}

template <WideCoordinate T>
std::optional<Hyperplane> separating_plane(const Hull<T>& a, const Hull<T>& b) {
  const detail::StandardFloatState state;
  detail::require_same_space("separating_plane", a, b);
  if (a.dimension() < 0) detail::refuse("separating_plane", "the first hull has no points");
  if (b.dimension() < 0) detail::refuse("separating_plane", "the second hull has no points");
  const auto gap =
      detail::find_gap<T>({a.vertex_points()}, {b.vertex_points()}, detail::Goal::shortest_step);
  if (!gap) return std::nullopt;
  return detail::bisector(*gap);
}

#define KEEL_INSTANTIATE(T)                              \
  template bool collide(const Hull<T>&, const Hull<T>&); \
  template std::optional<Hyperplane> separating_plane(const Hull<T>&, const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
