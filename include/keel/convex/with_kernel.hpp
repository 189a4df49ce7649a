#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The queries of keel/convex.hpp on a kernel of your own, whose coordinates must be those of the
/// hull. They run on the calling thread. If the kernel is not exact, an answer may be wrong, or
/// keel::Error may be thrown.
///
/// A Kernel has no predicate that compares two widths, areas or path lengths, so the library's
/// exact arithmetic does that. For the same reason, separating_plane takes no kernel.
///
/// ```cpp
/// keel::Location where = keel::locate(hull, {0.5, 0.5}, my_kernel);
/// ```

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "keel/convex.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/convex/calipers.hpp"
#include "keel/detail/convex/extreme.hpp"
#include "keel/detail/convex/horizon.hpp"
#include "keel/detail/convex/locate.hpp"
#include "keel/detail/convex/separating_edge.hpp"
#include "keel/detail/convex/shortest_path.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel {

namespace detail {

// These measure what a kernel has chosen, in rationals, and round the result.

template <WideCoordinate T>
double rounded_distance(const T* a, const T* b, std::size_t dimension);

template <WideCoordinate T>
Width width_of(const ConvexPolygon<T>& polygon, const FlushBox<T>& strip);

template <WideCoordinate T>
Rectangle<double> rounded_rectangle(const ConvexPolygon<T>& polygon, const FlushBox<T>& flush);

}  // namespace detail

/// Runs locate() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
Location locate(const Hull<T>& hull, const QueryPointOf<T>& point, const K& kernel,
                const HullLocateOptions& options = {}) {
  const detail::StandardFloatState state;
  const T* p = detail::checked("locate", "point", point, hull.ambient_dimension());
  if (options.algorithm == HullLocateAlgorithm::wedges)
    detail::require_planar("locate by wedges", hull);
  if (hull.dimension() < 0) return Location::outside;
  if (options.algorithm == HullLocateAlgorithm::half_planes || hull.ambient_dimension() != 2) {
    return detail::locate_by_half_planes(kernel, hull, p);
  }
  return detail::locate_by_wedges(kernel, detail::ConvexPolygon(hull), p);
}

/// Runs locate_each() on a kernel of your own.
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
std::vector<Location> locate_each(const Hull<typename K::Coordinate>& hull, const R& points,
                                  const K& kernel) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  const auto view = viewed.view();
  if (view.empty()) return {};
  detail::require_queries(hull, view);
  std::vector<Location> locations(view.size());
  for (std::size_t i = 0; i < view.size(); ++i) {
    locations[i] = locate(hull, std::span(view[i], view.dimension()), kernel);
  }
  return locations;
}

/// Runs extreme_vertex() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
Index extreme_vertex(const Hull<T>& hull, const QueryPointOf<T>& direction, const K& kernel) {
  const detail::StandardFloatState state;
  detail::require_points("extreme_vertex", hull);
  const T* d = detail::checked("extreme_vertex", "direction", direction, hull.ambient_dimension());
  if (std::ranges::all_of(direction.coordinates(), [](const T& x) { return x == 0; })) {
    detail::refuse("extreme_vertex", "the direction is zero");
  }
  if (hull.ambient_dimension() != 2) return detail::extreme_by_scan(kernel, hull, d);
  return detail::extreme_by_search(kernel, detail::ConvexPolygon(hull), d);
}

/// Runs tangents() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
std::optional<Tangents> tangents(const Hull<T>& hull, const QueryPointOf<T>& point,
                                 const K& kernel) {
  const detail::StandardFloatState state;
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

/// Runs horizon() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
IndexTable horizon(const Hull<T>& hull, const QueryPointOf<T>& point, const K& kernel) {
  const detail::StandardFloatState state;
  const T* p = detail::checked("horizon", "point", point, hull.ambient_dimension());
  if (hull.dimension() < 0) return {};
  return detail::find_horizon(kernel, hull, p);
}

/// Runs diameter() on a kernel of your own. Outside 2D it compares every pair of vertices.
template <Kernel K, std::same_as<typename K::Coordinate> T>
Diameter diameter(const Hull<T>& hull, const K& kernel) {
  const detail::StandardFloatState state;
  detail::require_points("diameter", hull);
  const std::size_t dimension = hull.ambient_dimension();
  const IndexPair pair = dimension == 2
                             ? detail::diameter_by_calipers(kernel, detail::ConvexPolygon(hull))
                             : detail::diameter_by_all_pairs(kernel, hull);
  return {pair, detail::rounded_distance(hull.point(pair[0]), hull.point(pair[1]), dimension)};
}

/// Runs width() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
Width width(const Hull<T>& hull, const K& kernel) {
  const detail::StandardFloatState state;
  const auto polygon = detail::checked_polygon("width", hull);
  return detail::width_of(polygon, detail::narrowest_strip(kernel, polygon));
}

/// Runs minimum_area_rectangle() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
Rectangle<double> minimum_area_rectangle(const Hull<T>& hull, const K& kernel) {
  const detail::StandardFloatState state;
  const auto polygon = detail::checked_polygon("minimum_area_rectangle", hull);
  return detail::rounded_rectangle(polygon, detail::smallest_box(kernel, polygon));
}

/// Runs collide() on a kernel of your own, in 2D. It throws in other dimensions, where the
/// algorithm works in rationals and would never call the kernel.
template <Kernel K, std::same_as<typename K::Coordinate> T>
bool collide(const Hull<T>& a, const Hull<T>& b, const K& kernel) {
  const detail::StandardFloatState state;
  for (const Hull<T>* hull : {&a, &b}) detail::require_planar("collide with a kernel", *hull);
  if (a.dimension() < 0 || b.dimension() < 0) return false;
  return detail::polygons_collide(kernel, detail::ConvexPolygon(a), detail::ConvexPolygon(b));
}

/// Runs shortest_path() on a kernel of your own.
template <Kernel K, std::same_as<typename K::Coordinate> T>
std::optional<Path> shortest_path(const Hull<T>& obstacle, const QueryPointOf<T>& from,
                                  const QueryPointOf<T>& to, const K& kernel) {
  const detail::StandardFloatState state;
  detail::require_planar("shortest_path", obstacle);
  const T* start = detail::checked("shortest_path", "start", from, 2);
  const T* end = detail::checked("shortest_path", "end", to, 2);
  const detail::ConvexPolygon polygon(obstacle);
  const auto turns = detail::shortest_detour(kernel, polygon, start, end);
  if (!turns) return std::nullopt;
  Path path;
  for (const std::size_t position : *turns) path.turns.push_back(polygon.index(position));
  path.length = detail::rounded_length<T>(detail::polyline(polygon, start, *turns, end));
  return path;
}

}  // namespace keel
