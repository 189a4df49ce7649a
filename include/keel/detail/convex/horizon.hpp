#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <vector>

#include "keel/detail/convex/locate.hpp"

// Tangents in any dimension. The horizon is made of the ridges between a facet that faces the point
// and one that faces away; a facet whose hyperplane holds the point counts as facing it. From off
// the affine hull, every facet is on the horizon.

namespace keel::detail {

inline std::vector<Index> ascending(std::span<const Index> facet) {
  std::vector<Index> sorted(facet.begin(), facet.end());
  std::ranges::sort(sorted);
  return sorted;
}

template <Kernel K>
std::vector<std::vector<Index>> horizon_ridges(const K& kernel,
                                               const Hull<typename K::Coordinate>& hull,
                                               PointOf<K> point) {
  const IndexTable& facets = hull.facets();
  std::vector<Sign> sides(facets.size());
  for (std::size_t i = 0; i < sides.size(); ++i) sides[i] = facet_side(kernel, hull, i, point);
  if (hull.dimension() < 2 || std::ranges::count(sides, Sign::positive) == 0) return {};

  std::vector<std::vector<Index>> ridges;
  for (std::size_t facing = 0; facing < facets.size(); ++facing) {
    if (sides[facing] == Sign::negative) continue;
    const std::vector<Index> corners = ascending(facets[facing]);
    for (const Index hidden : hull.neighbours()[facing]) {
      if (sides[hidden] != Sign::negative) continue;
      std::ranges::copy_if(ascending(facets[hidden]), std::back_inserter(ridges.emplace_back()),
                           [&](Index v) { return std::ranges::binary_search(corners, v); });
    }
  }
  return ridges;
}

template <Kernel K>
IndexTable find_horizon(const K& kernel, const Hull<typename K::Coordinate>& hull,
                        PointOf<K> point) {
  std::vector<std::vector<Index>> faces;
  if (lies_on_all(kernel, hull.affine_hull(), point)) {
    faces = horizon_ridges(kernel, hull, point);
  } else {
    std::ranges::transform(hull.facets(), std::back_inserter(faces), ascending);
  }
  std::ranges::sort(faces);
  IndexTable table;
  for (const std::vector<Index>& face : faces) table.push_back(face);
  return table;
}

}  // namespace keel::detail
