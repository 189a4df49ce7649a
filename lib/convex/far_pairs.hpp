#pragma once

#include <cstddef>
#include <functional>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// How far a coordinate given to for_each_far_pair may be from its true value.
inline constexpr double far_pair_accuracy = 0x1p-52;

/// Visits every pair of points that may be the farthest apart, and few others. The points must lie
/// in [-1, 1]^d. The search is quickest when they are centred on the origin and fill that cube's
/// width. There must be at least two. Returns false if it gave up, after `most_visits`.
bool for_each_far_pair(PointView<double> points, std::size_t most_visits,
                       const std::function<void(Index, Index)>& visit);

}  // namespace keel::detail
