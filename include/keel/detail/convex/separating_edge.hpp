#pragma once

#include <cstddef>

#include "keel/detail/convex/calipers.hpp"

// Collision in 2D. Disjoint convex polygons are parted by the line of an edge of one of them,
// unless they lie on one line, where the lexicographic order parts them. A caliper follows the
// vertex of the other polygon that reaches farthest over each edge, so the test takes O(n + m).

namespace keel::detail {

/// Whether all of `b` lies strictly beyond one edge of `a`.
template <Kernel K>
bool has_separating_edge(const K& kernel, const PolygonOf<K>& a, const PolygonOf<K>& b) {
  if (a.size() == 1) return false;
  std::size_t top = 0;
  for (std::size_t i = 1; i < b.size(); ++i) {
    if (kernel.cross(a(0), a(1), b(top), b(i)) == Sign::positive) top = i;
  }
  for (std::size_t edge = 0; edge < a.size(); ++edge) {
    // A segment's half turn can leave the caliper at the start of a parallel edge at the bottom.
    if (a.size() == 2 && kernel.cross(a(0), a(1), b(top), b(top + 1)) == Sign::zero) ++top;
    top = advance_to_top(kernel, b, top, {a(edge), a(edge + 1)});
    if (kernel.orient2d(a(edge), a(edge + 1), b(top)) == Sign::negative) return true;
  }
  return false;
}

/// Neither may be empty.
template <Kernel K>
bool polygons_collide(const K& kernel, const PolygonOf<K>& a, const PolygonOf<K>& b) {
  const auto precedes = [&](const PolygonOf<K>& p, const PolygonOf<K>& q) {
    return compare_lexicographic(kernel, p(rightmost(kernel, p)), q(0), 2) == Sign::negative;
  };
  return !precedes(a, b) && !precedes(b, a) && !has_separating_edge(kernel, a, b) &&
         !has_separating_edge(kernel, b, a);
}

}  // namespace keel::detail
