#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/kernel/plane_kernel.hpp"

// Turning one way at every corner is not enough for convexity: a five-pointed star does. The ring
// must also go round just once, that is, change between rising and falling in lexicographic order
// just twice.

namespace keel::detail {

template <DoubleKernel K>
bool is_convex_ring(const K& base, std::span<const ExactPoint> ring) {
  struct Side {
    const ExactPoint* from;
    const ExactPoint* to;
    Sign direction;
  };
  const PlaneKernel<K> kernel(base);
  std::vector<Side> sides;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const ExactPoint& next = ring[(i + 1) % ring.size()];
    const Sign direction = kernel.compare_lexicographic(ring[i], next);
    if (direction != Sign::zero) sides.push_back({&ring[i], &next, direction});
  }
  Sign way = Sign::zero;
  std::size_t reversals = 0;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Side& next = sides[(i + 1) % sides.size()];
    const bool reverses = sides[i].direction != next.direction;
    const Sign turn = kernel.orient2d(*sides[i].from, *next.from, *next.to);
    if (turn == Sign::zero ? reverses : turn == -way) return false;
    if (turn != Sign::zero) way = turn;
    if (reverses) ++reversals;
  }
  return reversals == 2;
}

}  // namespace keel::detail
