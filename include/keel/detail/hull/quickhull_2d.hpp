#pragma once

#include <vector>

#include "keel/detail/hull/chords.hpp"

// Quickhull in the plane (Eddy, 1977; Bykat, 1978). The point farthest beyond a chord is a vertex.
// It splits the chord in two, and the points in the triangle between are dropped. O(nh) at worst,
// and O(n log h) when the splits are even.
//
// Points that tie for farthest lie on one edge, and only its ends are extreme: the
// lexicographically smallest is one of them.

namespace keel::detail {

template <Kernel K>
Index farthest_beyond(const K& kernel, ViewOf<K> points, const Chord& chord) {
  const LexicographicOrder<K> before{kernel, points};
  Index farthest = chord.beyond[0];
  for (const Index point : chord.beyond.subspan(1)) {
    const Sign side =
        kernel.cross(points[chord.from], points[chord.to], points[farthest], points[point]);
    if (side == Sign::negative || (side == Sign::zero && before(point, farthest))) farthest = point;
  }
  return farthest;
}

template <Kernel K, Steps S>
std::vector<Index> quickhull_2d(const K& kernel, ViewOf<K> points, const S& steps) {
  const auto through_farthest = [&](const Chord& chord, std::vector<Index>& path) {
    path.push_back(farthest_beyond(kernel, points, chord));
    steps(HullStep::consider, {path.back()});
  };
  return split_chords(kernel, points, through_farthest, steps);
}

}  // namespace keel::detail
