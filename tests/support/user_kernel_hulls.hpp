#pragma once

#include "keel/hull.hpp"
#include "support/kernels.hpp"

// keel::convex_hull on the tests' own kernels. Each kernel instantiates every algorithm, so that is
// done once, here.

namespace keel::test {

/// On CountingKernel, adding to `counts`.
Hull<double> counted_hull(PointView<double> points, PredicateCounts& counts,
                          const HullOptions& options = {});

/// On PlainDoubleKernel.
Hull<double> plain_double_hull(PointView<double> points, const HullOptions& options = {});

}  // namespace keel::test
