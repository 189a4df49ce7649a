#pragma once

#include <memory>
#include <span>

#include "hull/hull_data.hpp"
#include "keel/hull/tuning.hpp"

namespace keel::detail {

/// The vertices, facets and coordinates of the hull of some points in the plane, at least one; null
/// if one is not finite. `input_index` renames the points and ascends, or is empty.
std::shared_ptr<HullData<double>> planar_hull(PointView<double> points,
                                              std::span<const Index> input_index, unsigned threads,
                                              const HullTuning& tuning);

}  // namespace keel::detail
