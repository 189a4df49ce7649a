#include <string>

#include "hull/hull_data.hpp"
#include "keel/detail/hull/chain_driver.hpp"
#include "keel/error.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

template <Coordinate T>
void require_chain_input(PointView<T> points) {
  require_usable(points);
  // An empty input that does not state its dimension has dimension 0.
  if (points.dimension() != 2 && points.dimension() != 0) {
    throw Error("a lower, upper or polyline hull needs points with 2 coordinates, and these have " +
                std::to_string(points.dimension()));
  }
  require_finite(points);
}

template <Coordinate T>
std::vector<Index> exact_chain(PointView<T> points, ChainKind kind, HullObserver* observer) {
  const StandardFloatState state;
  require_chain_input(points);
  return run_chain(InlineKernel<Widened<T>>(), WidenedPoints<T>(points).view(), kind, observer);
}

#define KEEL_INSTANTIATE(T)                        \
  template void require_chain_input(PointView<T>); \
  template std::vector<Index> exact_chain(PointView<T>, ChainKind, HullObserver*);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
