#pragma once

#include <cstddef>
#include <span>

#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/location.hpp"
#include "keel/polygon/polygon.hpp"

// A point in a polygon by the parity of a ray's crossings, in O(n).
//
// The ray runs downwards, tilted so little that the points to its left are those that come
// lexicographically before the query. So it meets no vertex and runs along no edge, and an edge
// crosses its line just if it has one end on either side. Those edges take one orientation each.

namespace keel::detail {

template <DoubleKernel K>
Location locate_by_ring_crossing(const PlaneKernel<K>& kernel, const Polygon& polygon,
                                 const ExactPoint& point) {
  bool is_inside = false;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const std::span<const ExactPoint> ring = polygon.ring(r);
    if (ring.empty()) continue;
    const ExactPoint* from = &ring.back();
    Sign from_order = kernel.compare_lexicographic(*from, point);
    for (const ExactPoint& to : ring) {
      const Sign to_order = kernel.compare_lexicographic(to, point);
      if (to_order == Sign::zero) return Location::boundary;
      if (to_order != from_order) {
        const Sign side = kernel.orient2d(*from, to, point);
        if (side == Sign::zero) return Location::boundary;
        if (side == to_order) is_inside = !is_inside;
      }
      from = &to;
      from_order = to_order;
    }
  }
  return is_inside ? Location::inside : Location::outside;
}

}  // namespace keel::detail
