#pragma once

#include <array>
#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// The lowest index of each distinct point, in Z-order, so that points near in the list are near in
/// space. The points must be finite. Needs a StandardFloatState.
std::vector<Index> distinct_along_curve(PointView<double> points, unsigned threads = 1);

/// The same points, for an algorithm that walks through a mesh from each to the next: no axis is
/// stretched, and in 2D and 3D they follow the Hilbert curve, which never jumps. Each point left
/// out is added to `repeats`, with the lowest index of an equal one.
std::vector<Index> distinct_for_walks(PointView<double> points, unsigned threads,
                                      std::vector<std::array<Index, 2>>& repeats);

}  // namespace keel::detail
