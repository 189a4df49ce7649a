#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/segments.hpp"

// Two segments meet if their ranges in lexicographic order meet and neither has both ends strictly
// on one side of the other. A segment of no length has every point on its line.

namespace keel::detail {

template <DoubleKernel K>
SegmentIntersection intersect_two(const PlaneKernel<K>& kernel, const ExactSegment& first,
                                  const ExactSegment& second) {
  using enum SegmentIntersection::Kind;
  const auto is_before = [&](const ExactPoint& p, const ExactPoint& q) {
    return kernel.compare_lexicographic(p, q) == Sign::negative;
  };
  const auto [a, b] = std::minmax(first[0], first[1], is_before);
  const auto [c, d] = std::minmax(second[0], second[1], is_before);
  const ExactPoint& low = std::max(a, c, is_before);
  const ExactPoint& high = std::min(b, d, is_before);
  if (is_before(high, low)) return {};

  const std::array ends{&a, &b, &c, &d};
  const std::array sides{kernel.orient2d(c, d, a), kernel.orient2d(c, d, b),
                         kernel.orient2d(a, b, c), kernel.orient2d(a, b, d)};
  if (sides[0] * sides[1] == Sign::positive || sides[2] * sides[3] == Sign::positive) return {};
  if (sides == std::array<Sign, 4>{}) return {is_before(low, high) ? overlap : point, low, high};
  for (std::size_t i = 0; i < ends.size(); ++i) {
    if (sides[i] == Sign::zero) return {point, *ends[i], *ends[i]};
  }
  const ExactPoint crossing = line_crossing(a, b, c, d);
  return {point, crossing, crossing};
}

}  // namespace keel::detail
