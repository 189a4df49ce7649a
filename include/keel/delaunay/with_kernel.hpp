#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The triangulations of points on a kernel of your own.
///
/// Its predicates decide, on the calling thread. The library's exact arithmetic answers only what a
/// Kernel cannot: the order of Fortune's events, the hull of lifted points, and the sphere test
/// above 3D or in a tilted flat. If the kernel is not exact, the result may be wrong, or a
/// keel::Error may say that its predicates contradict each other.
///
/// ```cpp
/// auto mesh = keel::delaunay(points, my_kernel);
/// ```

#include <concepts>
#include <span>
#include <utility>

#include "keel/delaunay.hpp"
#include "keel/detail/delaunay/driver.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel {

namespace detail {

template <Kernel K>
Triangulation<Widened<typename K::Coordinate>> triangulate_with(
    const K& kernel, ViewOf<K> points, const TriangulationMethod& method, const WorkLimits& limits,
    std::span<const IndexPair> segments = {}) {
  const StandardFloatState state;
  require_usable(points);
  if (method) require_fit(method->algorithm, points.dimension());
  require_finite(points);
  return watched_triangulation(limits, [&] {
    TriangulationParts parts = triangulation_parts(kernel, points, method);
    constrain(kernel, points, segments, parts);
    return make_triangulation(points, std::move(parts));
  });
}

}  // namespace detail

/// Returns the Delaunay triangulation as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
Triangulation<Widened<CoordinateOf<R>>> delaunay(const R& points, const K& kernel,
                                                 const DelaunayOptions& options = {}) {
  return detail::triangulate_with(kernel, detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                  options, options.limits);
}

/// Returns the constrained Delaunay triangulation as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
Triangulation<Widened<CoordinateOf<R>>> constrained_delaunay(const R& points,
                                                             std::span<const IndexPair> segments,
                                                             const K& kernel,
                                                             const DelaunayOptions& options = {}) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  detail::require_segments_fit(segments, viewed.view().size(), viewed.view().dimension());
  return detail::triangulate_with(kernel, viewed.view(), options, options.limits, segments);
}

/// Returns the sweep triangulation as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
Triangulation<Widened<CoordinateOf<R>>> sweep_triangulation(const R& points, const K& kernel,
                                                            const WorkLimits& limits = {}) {
  return detail::triangulate_with(kernel, detail::ViewedPoints<CoordinateOf<R>>(points).view(),
                                  std::nullopt, limits);
}

}  // namespace keel
