#pragma once

#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// The lowest index of each distinct point, in Z-order, so that points near in the list are near in
/// space. The points must be finite. Needs a StandardFloatState.
std::vector<Index> distinct_along_curve(PointView<double> points, unsigned threads = 1);

}  // namespace keel::detail
