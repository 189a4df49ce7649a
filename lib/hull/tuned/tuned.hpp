#pragma once

#include <memory>

#include "hull/hull_data.hpp"
#include "keel/hull/tuning.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// The default path, for points that are not yet known to be finite. Needs a StandardFloatState.
template <FitsDouble T>
std::shared_ptr<HullData<double>> tuned_hull(PointView<T> points, unsigned threads,
                                             const HullTuning& tuning);

}  // namespace keel::detail
