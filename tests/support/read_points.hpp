#pragma once

// What the library sees of a range of points or of a query point.

#include <vector>

#include "keel/kernel/query_point.hpp"

namespace keel::test {

template <PointRange R>
std::vector<CoordinateOf<R>> coordinates_read(const R& points) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  const auto view = viewed.view();
  detail::require_usable(view);
  std::vector<CoordinateOf<R>> result;
  for (std::size_t i = 0; i < view.size(); ++i) {
    result.insert(result.end(), view[i], view[i] + view.dimension());
  }
  return result;
}

template <PointRange R>
bool is_read_at(const R& points, const void* address) {
  return detail::ViewedPoints<CoordinateOf<R>>(points).view().data() == address;
}

template <AnyPoint P>
std::vector<double> read_query(const P& point) {
  const detail::QueryPoint<double> query(point);
  return {query.coordinates().begin(), query.coordinates().end()};
}

}  // namespace keel::test
