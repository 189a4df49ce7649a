#include "locate/queries.hpp"

#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel::detail {

template <Coordinate T>
ExactPoint plane_query(PointView<T> point) {
  require_query(point, 2);
  return {point[0][0], point[0][1]};
}

template <Coordinate T>
std::vector<ExactPoint> plane_queries(PointView<T> points) {
  require_points_of("query", points, 2);
  return exact_points(points);
}

#define KEEL_INSTANTIATE(T)                      \
  template ExactPoint plane_query(PointView<T>); \
  template std::vector<ExactPoint> plane_queries(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
