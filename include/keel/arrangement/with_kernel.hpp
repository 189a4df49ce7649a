#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Arrangements on a kernel of your own, whose compare, orient2d and orient3d make every decision.
///
/// ```cpp
/// keel::Arrangement lines = keel::arrangement(keel::dual_lines(points), my_kernel);
/// ```

#include <concepts>

#include "keel/arrangement.hpp"
#include "keel/detail/arrangement/ordered_lines.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel {

/// Returns the arrangement of the lines as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
Arrangement arrangement(const R& lines, const K& kernel, const ArrangementOptions& options = {},
                        const WorkLimits& limits = {}) {
  const detail::StandardFloatState state;
  return detail::under_limits(limits, [&] {
    const detail::ViewedPoints<CoordinateOf<R>> viewed(lines);
    const auto rows = detail::checked_lines(viewed.view());
    return detail::arrange_lines(rows, detail::OrderedLines<K>(kernel, viewed.view()).order(),
                                 options);
  });
}

/// Returns three points that your kernel finds collinear, or nothing.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
std::optional<std::array<Index, 3>> collinear_triple(const R& points, const K& kernel,
                                                     const ArrangementOptions& options = {},
                                                     const WorkLimits& limits = {}) {
  const detail::StandardFloatState state;
  return detail::under_limits(limits, [&] {
    const auto lines = dual_lines(points);
    const detail::ViewedPoints<CoordinateOf<R>> viewed(lines);
    return detail::concurrent_triple(detail::OrderedLines<K>(kernel, viewed.view()).order(),
                                     options);
  });
}

}  // namespace keel
