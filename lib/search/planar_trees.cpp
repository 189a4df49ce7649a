#include <string>

#include "keel/detail/search/quadtree.hpp"
#include "keel/detail/search/range_tree.hpp"
#include "keel/rational.hpp"
#include "keel/search.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

template <WideCoordinate T>
void require_planar_points(PointView<T> points, const char* structure) {
  if (points.dimension() != 2 && points.dimension() != 0) {
    throw Error(std::string(structure) + " needs points with 2 coordinates, but these have " +
                std::to_string(points.dimension()) + "; a k-d tree takes any number");
  }
  require_finite(points);
}

template <WideCoordinate T>
RangeSearch<T> exact_quadtree(PointView<T> points, const SearchOptions& options) {
  return build_planar<QuadtreeStructure<InlineKernel<T>>>(InlineKernel<T>(), points,
                                                          options.threads);
}

template <WideCoordinate T>
RangeSearch<T> exact_range_tree(PointView<T> points, const SearchOptions& options) {
  return build_planar<RangeTreeStructure<InlineKernel<T>>>(InlineKernel<T>(), points,
                                                           options.threads);
}

#define KEEL_INSTANTIATE(T)                                                   \
  template void require_planar_points(PointView<T>, const char*);             \
  template RangeSearch<T> exact_quadtree(PointView<T>, const SearchOptions&); \
  template RangeSearch<T> exact_range_tree(PointView<T>, const SearchOptions&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
