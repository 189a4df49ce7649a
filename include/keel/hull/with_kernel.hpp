#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The hull algorithms on a kernel of your own. This header also completes the constructor of
/// OnlineHull that takes a kernel.
///
/// The kernel makes every decision, on the calling thread. If it is not exact, the result may be
/// wrong, or a keel::Error may say that its predicates contradict each other.
///
/// ```cpp
/// auto same_hull = keel::convex_hull(points, my_kernel);
/// ```

#include <concepts>
#include <vector>

#include "keel/detail/hull/chain_driver.hpp"
#include "keel/detail/hull/driver.hpp"
#include "keel/detail/hull/online_search.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/hull.hpp"

namespace keel {

/// Returns the convex hull as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
Hull<Widened<CoordinateOf<R>>> convex_hull(const R& points, const K& kernel,
                                           const HullOptions& options = {}) {
  const detail::StandardFloatState state;
  return detail::run_with_limits(options.limits, [&] {
    const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
    const auto view = viewed.view();
    detail::require_usable(view);
    detail::require_fit(options.algorithm, view.dimension());
    detail::require_finite(view);
    return detail::make_hull(view, detail::hull_faces(kernel, view, options, {}), options);
  });
}

/// Returns the hull of two hulls as your kernel decides it.
template <Kernel K, std::same_as<typename K::Coordinate> T>
Hull<T> merge_hulls(const Hull<T>& first, const Hull<T>& second, const K& kernel,
                    const WorkLimits& limits = {}) {
  return detail::merge_by<T>(first, second, limits, [&kernel](PointView<T> points) {
    return convex_hull(points, kernel);
  });
}

/// Returns the lower hull as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
std::vector<Index> lower_hull(const R& points, const K& kernel, HullObserver* observer = nullptr) {
  return detail::chain_by_kernel(kernel, points, detail::ChainKind::lower, observer);
}

/// Returns the upper hull as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
std::vector<Index> upper_hull(const R& points, const K& kernel, HullObserver* observer = nullptr) {
  return detail::chain_by_kernel(kernel, points, detail::ChainKind::upper, observer);
}

/// Returns the hull of a simple polyline as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
std::vector<Index> simple_polyline_hull(const R& points, const K& kernel,
                                        HullObserver* observer = nullptr) {
  return detail::chain_by_kernel(kernel, points, detail::ChainKind::simple_polyline, observer);
}

}  // namespace keel
