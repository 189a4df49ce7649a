#include "keel/detail/search/kd_tree.hpp"

#include "keel/rational.hpp"
#include "keel/search.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/distance_kernel.hpp"
#include "search/rounded_distances.hpp"

// Doubles in 2D and 3D get loops of a fixed length.

namespace keel::detail {
namespace {

template <std::size_t D, WideCoordinate T>
KdTree<T> with_rounded_distances(KdLayout<T> layout) {
  using Structure = KdStructure<DistanceKernel<T>, RoundedDistances<T, D>>;
  return KdTree<T>(std::make_shared<Structure>(DistanceKernel<T>(), std::move(layout)));
}

}  // namespace

template <WideCoordinate T>
KdLayout<T> exact_kd_layout(PointView<T> points, unsigned threads, std::size_t leaf_size) {
  using K = DistanceKernel<T>;
  if constexpr (std::same_as<T, double>) {
    if (points.dimension() == 2)
      return build_kd<K, CopiedPoint<2>>(K(), points, threads, leaf_size);
    if (points.dimension() == 3)
      return build_kd<K, CopiedPoint<3>>(K(), points, threads, leaf_size);
  }
  return build_kd(K(), points, threads, leaf_size);
}

template <WideCoordinate T>
KdTree<T> exact_kd_tree(PointView<T> points, const SearchOptions& options) {
  const StandardFloatState state;
  require_finite(points);
  KdLayout<T> layout = exact_kd_layout(points, options.threads);
  if constexpr (std::same_as<T, double>) {
    if (points.dimension() == 2) return with_rounded_distances<2>(std::move(layout));
    if (points.dimension() == 3) return with_rounded_distances<3>(std::move(layout));
  }
  return with_rounded_distances<0>(std::move(layout));
}

#define KEEL_INSTANTIATE(T)                                                  \
  template KdLayout<T> exact_kd_layout(PointView<T>, unsigned, std::size_t); \
  template KdTree<T> exact_kd_tree(PointView<T>, const SearchOptions&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
