#pragma once

#include <span>

#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/hull/tuning.hpp"

namespace keel::detail {

/// The true facets of distinct points in spatial order, of which `simplex` are d + 1 independent
/// ones.
IndexTable facets_above_3d(PointView<double> points, std::span<const Index> simplex,
                           unsigned threads, const HullTuning& tuning);

}  // namespace keel::detail
