#pragma once

#include <cstddef>
#include <string>

#include "keel/error.hpp"
#include "keel/kernel/point_view.hpp"
#include "kernel/point_checks.hpp"

// The checks that all structures make of their queries.

namespace keel::detail {

/// For a view of one point.
template <Coordinate T>
void require_query(PointView<T> point, std::size_t dimension) {
  checked_point<T>({point[0], point.dimension()}, dimension, [] { return "the query point"; });
}

/// `role` says whose the points are: "query" or "mesh".
template <Coordinate T>
void require_points_of(const std::string& role, PointView<T> points, std::size_t dimension) {
  require_usable(points);
  if (!points.empty() && points.dimension() != dimension) {
    throw_wrong_width("the " + role + " points have", points.dimension(), dimension);
  }
  try {
    require_finite(points);
  } catch (const Error& error) {
    throw Error(role + " " + error.what());
  }
}

}  // namespace keel::detail
