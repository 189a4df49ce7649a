#pragma once

#include "keel/detail/segments/sweep.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

/// The kernel of the library's one copy of the segment sweep.
using SweepKernel = PlaneKernel<InlineKernel<double>>;

extern template bool SegmentSweep<InlineKernel<double>>::advance();

}  // namespace keel::detail
