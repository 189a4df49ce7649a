#pragma once

#include <memory>

#include "hull/hull_data.hpp"
#include "keel/detail/hull/tuning.hpp"
#include "keel/detail/parallel.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// The threads to use for as much work as sorting this many points in the plane, when the caller
/// has asked for `requested`. Small calls never reach the pool, not even to ask its size.
inline unsigned threads_for(std::size_t points, unsigned requested, const HullTuning& tuning) {
  return requested == 1 || points < tuning.threads_from ? 1 : usable_threads(requested);
}

/// The default path, for points that are not yet known to be finite. Needs a StandardFloatState.
template <FitsDouble T>
std::shared_ptr<HullData<double>> tuned_hull(PointView<T> points, unsigned threads,
                                             const HullTuning& tuning);

}  // namespace keel::detail
