#pragma once

// The segment algorithms as templates, for a kernel of your own on doubles. Its compare and
// orient2d decide whatever concerns only given points; constructed points are always exact.
// If the kernel is not exact the result may be wrong, or a keel::Error may be thrown.

#include "keel/kernel/float_state.hpp"
#include "keel/segments.hpp"
#include "keel/segments/intersections.hpp"
#include "keel/segments/two_segments.hpp"

namespace keel {

namespace detail {

/// Rows x1 y1 x2 y2, or ExactSegments.
template <class R>
concept SegmentRange = requires(const R& segments) { exact_segments(segments); };

}  // namespace detail

template <detail::DoubleKernel K>
SegmentIntersection intersect_segments(const ExactSegment& a, const ExactSegment& b,
                                       const K& kernel) {
  const detail::StandardFloatState state;
  return detail::intersect_two(detail::PlaneKernel<K>(kernel), a, b);
}

template <detail::SegmentRange R, detail::DoubleKernel K>
Intersections all_intersections(const R& segments, const K& kernel,
                                const IntersectionOptions& options = {}) {
  const detail::StandardFloatState state;
  return detail::bentley_ottmann(detail::PlaneKernel<K>(kernel), detail::exact_segments(segments),
                                 options);
}

template <detail::SegmentRange R, detail::DoubleKernel K>
std::optional<IntersectionWitness> any_intersection(const R& segments, const K& kernel) {
  const detail::StandardFloatState state;
  return detail::shamos_hoey(detail::PlaneKernel<K>(kernel), detail::exact_segments(segments));
}

}  // namespace keel
