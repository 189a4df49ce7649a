// The queries that take a hull and a point.

#include "detail/query_batch.hpp"
#include "hull/hull_data.hpp"
#include "keel/convex/with_kernel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/point_checks.hpp"

namespace keel {
namespace detail {
namespace {

/// For a hull that is not empty.
template <WideCoordinate T>
std::vector<Location> locate_each(const Hull<T>& hull, PointView<T> points,
                                  const LocateOptions& options) {
  const InlineKernel<T> kernel;
  if (points.dimension() == 2) {
    const ConvexPolygon polygon(hull);
    return answer_each(points.size(), search_cost, options,
                       [&](std::size_t i) { return locate_by_wedges(kernel, polygon, points[i]); });
  }
  const std::vector<Hyperplane> flat = hull.affine_hull();
  std::vector<Hyperplane> planes;
  for (std::size_t f = 0; f < hull.facets().size(); ++f) planes.push_back(hull.hyperplane(f));
  return answer_each(points.size(), planes.size(), options, [&](std::size_t i) {
    if (!lies_on_all(kernel, flat, points[i])) return Location::outside;
    return locate_by_sides(planes.size(),
                           [&](std::size_t f) { return kernel.side(planes[f], points[i]); });
  });
}

}  // namespace

template <WideCoordinate T>
const T* checked(std::string_view query, std::string_view role, const QueryPoint<T>& point,
                 std::size_t dimension) {
  return checked_point(point.coordinates(), dimension,
                       [&] { return std::string(query) + ": the " + std::string(role); });
}

template <Coordinate T>
void require_queries(const Hull<Widened<T>>& hull, PointView<T> points) {
  require_usable(points);
  if (!fits(hull, points.dimension())) {
    throw_wrong_width("locate_each: the points have", points.dimension(), hull.ambient_dimension());
  }
  require_finite(points);
}

template <Coordinate T>
std::vector<Location> locate_points(const Hull<Widened<T>>& hull, PointView<T> points,
                                    const LocateOptions& options) {
  const StandardFloatState state;
  if (points.empty()) return {};
  require_queries(hull, points);
  if (hull.dimension() < 0) return std::vector(points.size(), Location::outside);
  return locate_each(hull, WidenedPoints(points).view(), options);
}

#define KEEL_INSTANTIATE(T)                                                           \
  template void require_queries(const Hull<Widened<T>>&, PointView<T>);               \
  template std::vector<Location> locate_points(const Hull<Widened<T>>&, PointView<T>, \
                                               const LocateOptions&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
Location locate(const Hull<T>& hull, const QueryPointOf<T>& point,
                const HullLocateOptions& options) {
  return locate(hull, point, detail::InlineKernel<T>(), options);
}

template <WideCoordinate T>
Index extreme_vertex(const Hull<T>& hull, const QueryPointOf<T>& direction) {
  return extreme_vertex(hull, direction, detail::InlineKernel<T>());
}

template <WideCoordinate T>
std::optional<Tangents> tangents(const Hull<T>& hull, const QueryPointOf<T>& point) {
  return tangents(hull, point, detail::InlineKernel<T>());
}

template <WideCoordinate T>
IndexTable horizon(const Hull<T>& hull, const QueryPointOf<T>& point) {
  return horizon(hull, point, detail::InlineKernel<T>());
}

#define KEEL_INSTANTIATE(T)                                                                   \
  template const T* detail::checked(std::string_view, std::string_view,                       \
                                    const detail::QueryPoint<T>&, std::size_t);               \
  template Location locate(const Hull<T>&, const QueryPointOf<T>&, const HullLocateOptions&); \
  template Index extreme_vertex(const Hull<T>&, const QueryPointOf<T>&);                      \
  template std::optional<Tangents> tangents(const Hull<T>&, const QueryPointOf<T>&);          \
  template IndexTable horizon(const Hull<T>&, const QueryPointOf<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
