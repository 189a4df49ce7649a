#pragma once

#include <optional>
#include <vector>

#include "keel/detail/hull/tuning.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// The points that the hull of a sample does not rule out, ascending: among them every copy of
/// every extreme point, and every point that is not finite. Nothing where a pass would not pay.
template <FitsDouble T>
std::optional<std::vector<Index>> candidates_for_hull(PointView<T> points, unsigned threads,
                                                      const HullTuning& tuning);

}  // namespace keel::detail
