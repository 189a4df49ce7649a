#pragma once

#include <algorithm>
#include <span>

#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

inline bool precedes_exactly(const ExactPoint& a, const ExactPoint& b) {
  return ExactPointPredicates::compare_lexicographic(a, b) == Sign::negative;
}

/// Where a point is among others in lexicographic order, or no_index.
inline Index place_among(std::span<const ExactPoint> sorted, const ExactPoint& point) {
  const auto found = std::ranges::lower_bound(sorted, point, precedes_exactly);
  if (found == sorted.end() || *found != point) return no_index;
  return static_cast<Index>(found - sorted.begin());
}

}  // namespace keel::detail
