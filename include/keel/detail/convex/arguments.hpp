#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "keel/convex.hpp"
#include "keel/detail/convex/polygon.hpp"
#include "keel/detail/kernel/throw.hpp"

// Checks of the queries' arguments. Each error starts with the name of the query.

namespace keel::detail {

[[noreturn]] inline void refuse(std::string_view query, const std::string& cause) {
  throw_error(std::string(query) + ": " + cause);
}

/// A hull of no points may not know its dimension, and then it fits any.
template <WideCoordinate T>
bool fits(const Hull<T>& hull, std::size_t dimension) {
  return hull.ambient_dimension() == dimension || hull.ambient_dimension() == 0;
}

template <WideCoordinate T>
void require_points(std::string_view query, const Hull<T>& hull) {
  if (hull.dimension() < 0) refuse(query, "the hull has no points");
}

template <WideCoordinate T>
void require_planar(std::string_view query, const Hull<T>& hull) {
  if (fits(hull, 2)) return;
  refuse(query, "needs points with 2 coordinates, but the hull's have " +
                    std::to_string(hull.ambient_dimension()));
}

template <WideCoordinate T>
void require_same_space(std::string_view query, const Hull<T>& a, const Hull<T>& b) {
  if (fits(a, b.ambient_dimension()) || fits(b, a.ambient_dimension())) return;
  refuse(query, "the first hull's points have " + std::to_string(a.ambient_dimension()) +
                    " coordinates, but the second's have " + std::to_string(b.ambient_dimension()));
}

/// The coordinates of a point that is finite and has the given dimension; 0 allows any.
template <WideCoordinate T>
const T* checked(std::string_view query, std::string_view role, const QueryPoint<T>& point,
                 std::size_t dimension);

/// Throws unless the points are finite and have the hull's dimension.
template <Coordinate T>
void require_queries(const Hull<Widened<T>>& hull, PointView<T> points);

template <WideCoordinate T>
ConvexPolygon<T> checked_polygon(std::string_view query, const Hull<T>& hull) {
  require_planar(query, hull);
  require_points(query, hull);
  return ConvexPolygon(hull);
}

}  // namespace keel::detail
