#include "support/user_kernel_hulls.hpp"

#include "keel/hull/with_kernel.hpp"

namespace keel::test {

Hull<double> counted_hull(PointView<double> points, PredicateCounts& counts,
                          const HullOptions& options) {
  return convex_hull(points, CountingKernel(counts), options);
}

Hull<double> plain_double_hull(PointView<double> points, const HullOptions& options) {
  return convex_hull(points, PlainDoubleKernel{}, options);
}

}  // namespace keel::test
