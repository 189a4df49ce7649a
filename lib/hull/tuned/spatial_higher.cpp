#include "hull/tuned/spatial.hpp"
#include "keel/hull/automatic.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

IndexTable facets_above_3d(PointView<double> points, std::span<const Index> simplex,
                           const HullTuning& tuning) {
  using K = InlineKernel<double>;
  constexpr std::array unrolled{automatic_facets<4, K>, automatic_facets<5, K>,
                                automatic_facets<6, K>, automatic_facets<7, K>,
                                automatic_facets<8, K>};
  const std::size_t choice = points.dimension() - 4;
  const auto find =
      choice < unrolled.size() ? unrolled[choice] : automatic_facets<any_dimension, K>;
  return clean_up(K(), points, simplex, find(K(), points, simplex, tuning));
}

}  // namespace keel::detail
