#include "hull/tuned/spatial.hpp"
#include "hull/tuned/threaded_quickhull.hpp"
#include "keel/detail/hull/automatic.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

namespace {

using Predicates = InlineKernel<double>;

template <std::size_t D>
RawFacets unrolled_facets(PointView<double> points, std::span<const Index> simplex,
                          unsigned threads, const HullTuning& tuning) {
  const Predicates kernel;
  ThreadedQuickhull<D> quick(kernel, points, simplex, threads, tuning);
  quick.take_points();
  auto by_rival = race_above_3d<D>(kernel, points, simplex, quick, tuning);
  return by_rival ? *std::move(by_rival) : quick.facets(threads);
}

template <std::size_t D>
RawFacets plain_quickhull(PointView<double> points, std::span<const Index> simplex) {
  return quickhull<D>(Predicates(), points, simplex, SilentSteps());
}

}  // namespace

RawFacets quickhull_above_3d(PointView<double> points, std::span<const Index> simplex) {
  constexpr std::array instances{plain_quickhull<4>, plain_quickhull<5>,
                                 plain_quickhull<6>, plain_quickhull<7>,
                                 plain_quickhull<8>, plain_quickhull<any_dimension>};
  return instances[std::min(points.dimension() - 4, instances.size() - 1)](points, simplex);
}

IndexTable facets_above_3d(PointView<double> points, std::span<const Index> simplex,
                           unsigned threads, const HullTuning& tuning) {
  constexpr std::array unrolled{unrolled_facets<4>, unrolled_facets<5>, unrolled_facets<6>,
                                unrolled_facets<7>, unrolled_facets<8>};
  const std::size_t choice = points.dimension() - 4;
  return clean_up(Predicates(), points, simplex,
                  choice < unrolled.size()
                      ? unrolled[choice](points, simplex, threads, tuning)
                      : automatic_facets<any_dimension>(Predicates(), points, simplex, tuning));
}

}  // namespace keel::detail
