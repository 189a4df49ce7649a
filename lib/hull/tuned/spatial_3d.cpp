#include "hull/tuned/spatial.hpp"
#include "hull/tuned/split_quickhull.hpp"

namespace keel::detail {

IndexTable facets_in_3d(PointView<double> points, std::span<const Index> simplex, unsigned threads,
                        const HullTuning& tuning) {
  const InlineKernel<double> kernel;
  RawFacets raw = [&] {
    SplitQuickhull quick(kernel, points, simplex, threads, tuning);
    if (!quick.advance())
      return RandomizedIncremental<InlineKernel<double>, 3>(kernel, points, simplex).run();
    return finish_automatic(kernel, points, simplex, quick, tuning, threads);
  }();
  return clean_up(kernel, points, simplex, std::move(raw));
}

}  // namespace keel::detail
