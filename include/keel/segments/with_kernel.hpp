#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The segment algorithms on a kernel of your own, whose coordinates must be doubles. Its compare
/// and orient2d decide whatever concerns only given points, and constructed points are always
/// exact. If the kernel is not exact, the result may be wrong, or keel::Error may be thrown.
///
/// ```cpp
/// std::vector<std::array<double, 4>> rows = {{0, 0, 2, 2}, {0, 2, 2, 0}};
/// keel::Intersections found = keel::all_intersections(rows, my_kernel);
/// ```

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/segments/intersections.hpp"
#include "keel/detail/segments/two_segments.hpp"
#include "keel/segments.hpp"

namespace keel {

/// Runs intersect_segments() on a kernel of your own.
template <DoubleKernel K>
SegmentIntersection intersect_segments(const ExactSegment& a, const ExactSegment& b,
                                       const K& kernel) {
  const detail::StandardFloatState state;
  return detail::intersect_two(detail::PlaneKernel<K>(kernel), a, b);
}

/// Runs all_intersections() on a kernel of your own.
template <DoubleKernel K>
Intersections all_intersections(std::span<const ExactSegment> segments, const K& kernel,
                                const IntersectionOptions& options = {},
                                const WorkLimits& limits = {}) {
  const detail::StandardFloatState state;
  return detail::under_limits(limits, [&] {
    return detail::bentley_ottmann(detail::PlaneKernel<K>(kernel), segments, options);
  });
}

/// Does the same for rows x1 y1 x2 y2.
template <PointRange R, DoubleKernel K>
Intersections all_intersections(const R& rows, const K& kernel,
                                const IntersectionOptions& options = {},
                                const WorkLimits& limits = {}) {
  return all_intersections(detail::exact_segments(rows), kernel, options, limits);
}

/// Runs any_intersection() on a kernel of your own.
template <DoubleKernel K>
std::optional<IntersectionWitness> any_intersection(std::span<const ExactSegment> segments,
                                                    const K& kernel,
                                                    const WorkLimits& limits = {}) {
  const detail::StandardFloatState state;
  return detail::under_limits(
      limits, [&] { return detail::shamos_hoey(detail::PlaneKernel<K>(kernel), segments); });
}

/// Does the same for rows x1 y1 x2 y2.
template <PointRange R, DoubleKernel K>
std::optional<IntersectionWitness> any_intersection(const R& rows, const K& kernel,
                                                    const WorkLimits& limits = {}) {
  return any_intersection(detail::exact_segments(rows), kernel, limits);
}

}  // namespace keel
