// The queries that take a hull and a point.

#include <algorithm>

#include "convex/arguments.hpp"
#include "detail/query_batch.hpp"
#include "hull/hull_data.hpp"
#include "keel/convex/extreme.hpp"
#include "keel/convex/horizon.hpp"
#include "keel/convex/locate.hpp"
#include "keel/kernel/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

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

template <Coordinate T>
std::vector<Location> locate_points(const Hull<Widened<T>>& hull, PointView<T> points,
                                    const LocateOptions& options) {
  const StandardFloatState state;
  if (points.empty()) return {};
  require_usable(points);
  if (!fits(hull, points.dimension())) {
    throw_wrong_width("locate_each: the points have", points.dimension(), hull.ambient_dimension());
  }
  require_finite(points);
  if (hull.dimension() < 0) return std::vector(points.size(), Location::outside);
  return locate_each(hull, WidenedPoints(points).view(), options);
}

#define KEEL_INSTANTIATE(T)                                                           \
  template std::vector<Location> locate_points(const Hull<Widened<T>>&, PointView<T>, \
                                               const LocateOptions&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
Location locate(const Hull<T>& hull, const QueryPointOf<T>& point,
                const HullLocateOptions& options) {
  const detail::StandardFloatState state;
  const detail::InlineKernel<T> kernel;
  const T* p = detail::checked("locate", "point", point, hull.ambient_dimension());
  if (options.algorithm == HullLocateAlgorithm::wedges)
    detail::require_planar("locate by wedges", hull);
  if (hull.dimension() < 0) return Location::outside;
  if (options.algorithm == HullLocateAlgorithm::half_planes || hull.ambient_dimension() != 2) {
    return detail::locate_by_half_planes(kernel, hull, p);
  }
  return detail::locate_by_wedges(kernel, detail::ConvexPolygon(hull), p);
}

template <WideCoordinate T>
Index extreme_vertex(const Hull<T>& hull, const QueryPointOf<T>& direction) {
  const detail::StandardFloatState state;
  const detail::InlineKernel<T> kernel;
  detail::require_points("extreme_vertex", hull);
  const T* d = detail::checked("extreme_vertex", "direction", direction, hull.ambient_dimension());
  if (std::ranges::all_of(direction.coordinates(), [](const T& x) { return x == 0; })) {
    detail::refuse("extreme_vertex", "the direction is zero");
  }
  if (hull.ambient_dimension() != 2) return detail::extreme_by_scan(kernel, hull, d);
  return detail::extreme_by_search(kernel, detail::ConvexPolygon(hull), d);
}

template <WideCoordinate T>
std::optional<Tangents> tangents(const Hull<T>& hull, const QueryPointOf<T>& point) {
  const detail::StandardFloatState state;
  const detail::InlineKernel<T> kernel;
  detail::require_planar("tangents", hull);
  const T* p = detail::checked("tangents", "point", point, 2);
  const detail::ConvexPolygon polygon(hull);
  if (polygon.size() == 0) return std::nullopt;
  const auto found = detail::find_tangents(kernel, polygon.size(), polygon, p);
  if (!found || detail::locate_by_wedges(kernel, polygon, p) != Location::outside) {
    return std::nullopt;
  }
  return Tangents{polygon.index(found->left), polygon.index(found->right)};
}

template <WideCoordinate T>
IndexTable horizon(const Hull<T>& hull, const QueryPointOf<T>& point) {
  const detail::StandardFloatState state;
  const T* p = detail::checked("horizon", "point", point, hull.ambient_dimension());
  if (hull.dimension() < 0) return {};
  return detail::find_horizon(detail::InlineKernel<T>(), hull, p);
}

#define KEEL_INSTANTIATE(T)                                                                   \
  template Location locate(const Hull<T>&, const QueryPointOf<T>&, const HullLocateOptions&); \
  template Index extreme_vertex(const Hull<T>&, const QueryPointOf<T>&);                      \
  template std::optional<Tangents> tangents(const Hull<T>&, const QueryPointOf<T>&);          \
  template IndexTable horizon(const Hull<T>&, const QueryPointOf<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
