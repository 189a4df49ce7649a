#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "keel/detail/convex/polygon.hpp"
#include "keel/location.hpp"

// Point location in a hull that is not empty. By half-planes, the point is tested against every
// facet. By wedges, a binary search among the triangles of the fan about vertex 0 leaves one edge.

namespace keel::detail {

/// The location that one facet allows, given the point's side of it: positive outside.
constexpr Location location_by_side(Sign side) {
  if (side == Sign::zero) return Location::boundary;
  return side == Sign::positive ? Location::outside : Location::inside;
}

template <std::invocable<std::size_t> Side>
Location locate_by_sides(std::size_t facets, const Side& side) {
  Location location = Location::inside;
  for (std::size_t facet = 0; facet < facets && location != Location::outside; ++facet) {
    location = std::max(location, location_by_side(side(facet)));
  }
  return location;
}

/// For a 2D hull of one or two vertices.
template <Kernel K>
Location locate_in_flat_polygon(const K& kernel, const PolygonOf<K>& polygon, PointOf<K> point) {
  if (polygon.size() == 1) {
    const bool equal = compare_lexicographic(kernel, polygon(0), point, 2) == Sign::zero;
    return equal ? Location::inside : Location::outside;
  }
  if (kernel.orient2d(polygon(0), polygon(1), point) != Sign::zero) return Location::outside;
  return location_by_side(kernel.dot(point, polygon(0), point, polygon(1), 2));
}

template <Kernel K>
Location locate_by_wedges(const K& kernel, const PolygonOf<K>& polygon, PointOf<K> point) {
  const std::size_t count = polygon.size();
  if (count < 3) return locate_in_flat_polygon(kernel, polygon, point);
  const auto by_edge = [&](std::size_t i) {
    return location_by_side(-kernel.orient2d(polygon(i), polygon(i + 1), point));
  };
  const Location in_fan = std::max(by_edge(0), by_edge(count - 1));
  if (in_fan == Location::outside) return in_fan;
  return std::max(in_fan, by_edge(find_wedge(kernel, count, polygon, point)));
}

template <Kernel K>
bool lies_on_all(const K& kernel, const std::vector<Hyperplane>& planes, PointOf<K> point) {
  return std::ranges::all_of(
      planes, [&](const Hyperplane& plane) { return kernel.side(plane, point) == Sign::zero; });
}

/// Positive if a point of the affine hull is beyond the facet.
template <Kernel K>
Sign facet_side(const K& kernel, const Hull<typename K::Coordinate>& hull, std::size_t facet,
                PointOf<K> point) {
  if (hull.ambient_dimension() != 3 || hull.dimension() != 3) {
    return kernel.side(hull.hyperplane(facet), point);
  }
  const auto corners = hull.facets()[facet];
  return kernel.orient3d(hull.point(corners[0]), hull.point(corners[1]), hull.point(corners[2]),
                         point);
}

template <Kernel K>
Location locate_by_half_planes(const K& kernel, const Hull<typename K::Coordinate>& hull,
                               PointOf<K> point) {
  if (hull.ambient_dimension() == 2) {
    const PolygonOf<K> polygon(hull);
    if (polygon.size() < 3) return locate_in_flat_polygon(kernel, polygon, point);
    return locate_by_sides(polygon.size(), [&](std::size_t i) {
      return -kernel.orient2d(polygon(i), polygon(i + 1), point);
    });
  }
  if (!lies_on_all(kernel, hull.affine_hull(), point)) return Location::outside;
  return locate_by_sides(hull.facets().size(),
                         [&](std::size_t facet) { return facet_side(kernel, hull, facet, point); });
}

}  // namespace keel::detail
