#pragma once

#include <algorithm>
#include <concepts>
#include <span>
#include <vector>

#include "keel/detail/watch.hpp"
#include "keel/hull/result.hpp"

namespace keel::detail {

/// Calls visit(corners) for each simplex of the boundary, or if `coned`, for the cone from the
/// first vertex over each simplex that lacks that vertex.
template <WideCoordinate T, std::invocable<std::span<const T* const>> Visit>
void for_each_simplex(const Hull<T>& hull, bool coned, const Visit& visit) {
  const PointView<T> points = hull.vertex_points();
  std::vector<const T*> corners;
  const auto emit = [&] {
    if (coned && std::ranges::find(corners, points[0]) != corners.end()) return;
    if (coned) corners.push_back(points[0]);
    visit(corners);
  };
  if (hull.dimension() == 2) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      corners = {points[i], points[(i + 1) % points.size()]};
      emit();
    }
    return;
  }
  for (const auto simplex : hull.simplices()) {
    checkpoint();
    corners.clear();
    for (const Index vertex : simplex) corners.push_back(hull.point(vertex));
    emit();
  }
}

template <WideCoordinate T>
double rounded_volume(const Hull<T>& hull);

template <WideCoordinate T>
double rounded_boundary_measure(const Hull<T>& hull);

}  // namespace keel::detail
