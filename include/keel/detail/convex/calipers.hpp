#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <vector>

#include "keel/detail/convex/polygon.hpp"
#include "keel/detail/convex/polynomials.hpp"

// Rotating calipers (Shamos, Toussaint). As one supporting line rolls from edge to edge, the lines
// opposite and at right angles to it only move forward, so a full turn takes O(n). Where such a
// line meets an edge, it stops at that edge's first vertex. Polygons must not be empty.

namespace keel::detail {

/// The farthest of the pairs offered to it; of several, the lexicographically first.
template <Kernel K>
class FarthestPair {
 public:
  FarthestPair(const K& kernel, std::size_t dimension) : kernel_(kernel), dimension_(dimension) {}

  /// Whether offer() would keep this pair.
  bool would_take(Index i, PointOf<K> p, Index j, PointOf<K> q) const {
    const std::array<Index, 2> pair = {std::min(i, j), std::max(i, j)};
    const Sign gain =
        p_ == nullptr ? Sign::positive : kernel_.compare_distance(p, q, p_, q_, dimension_);
    const bool loses_tie = pair_ <= pair;
    return gain == Sign::positive || (gain == Sign::zero && !loses_tie);
  }

  void offer(Index i, PointOf<K> p, Index j, PointOf<K> q) {
    if (!would_take(i, p, j, q)) return;
    pair_ = {std::min(i, j), std::max(i, j)};
    p_ = p;
    q_ = q;
  }

  std::array<Index, 2> pair() const { return pair_; }

 private:
  const K& kernel_;
  std::size_t dimension_;
  std::array<Index, 2> pair_ = {};
  PointOf<K> p_ = nullptr;
  PointOf<K> q_ = nullptr;
};

/// The first position from `start` on at which `moves_on` fails. An exact kernel finds one within a
/// full turn.
template <Kernel K, std::predicate<std::size_t> MovesOn>
std::size_t advance_caliper(const PolygonOf<K>& polygon, std::size_t start,
                            const MovesOn& moves_on) {
  std::size_t position = start;
  while (moves_on(position)) {
    ++position;
    if (!LibraryKernel<K> && position - start > polygon.size()) throw_inconsistent_kernel();
  }
  return position;
}

/// Moves on from `position` while the polygon's edges lead to the left of `base`.
template <Kernel K>
std::size_t advance_to_top(const K& kernel, const PolygonOf<K>& polygon, std::size_t position,
                           const Edge<typename K::Coordinate>& base) {
  return advance_caliper<K>(polygon, position, [&](std::size_t i) {
    return kernel.cross(base.from, base.to, polygon(i), polygon(i + 1)) == Sign::positive;
  });
}

/// Calls visit(edge, top) for each edge and the vertex farthest from it.
template <Kernel K, std::invocable<std::size_t, std::size_t> Visit>
void for_each_antipode(const K& kernel, const PolygonOf<K>& polygon, const Visit& visit) {
  std::size_t top = 0;
  for (std::size_t edge = 0; edge < polygon.size(); ++edge) {
    top = advance_to_top(kernel, polygon, std::max(top, edge + 1),
                         {polygon(edge), polygon(edge + 1)});
    visit(edge, top);
  }
}

/// The calipers let go of an antipodal pair when one of them meets the edge that leaves its vertex,
/// so the starts of the edges give every pair that matters.
template <Kernel K>
std::array<Index, 2> diameter_by_calipers(const K& kernel, const PolygonOf<K>& polygon) {
  FarthestPair<K> farthest(kernel, 2);
  for_each_antipode(kernel, polygon, [&](std::size_t edge, std::size_t top) {
    farthest.offer(polygon.index(edge), polygon(edge), polygon.index(top), polygon(top));
  });
  return farthest.pair();
}

/// For any dimension, where there are no calipers. O(n^2).
template <Kernel K>
std::array<Index, 2> diameter_by_all_pairs(const K& kernel,
                                           const Hull<typename K::Coordinate>& hull) {
  const ViewOf<K> points = hull.vertex_points();
  const std::vector<Index>& indices = hull.vertices();
  FarthestPair<K> farthest(kernel, points.dimension());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t j = i; j < points.size(); ++j)
      farthest.offer(indices[i], points[i], indices[j], points[j]);
  }
  return farthest.pair();
}

/// A box, with the positions of its base and top.
template <WideCoordinate T>
struct FlushBox {
  std::size_t edge = 0;
  std::size_t top = 0;
  Box<T> box;
};

/// The box has no front or back.
template <Kernel K, WideCoordinate T = typename K::Coordinate>
FlushBox<T> narrowest_strip(const K& kernel, const PolygonOf<K>& polygon) {
  FlushBox<T> best;
  for_each_antipode(kernel, polygon, [&](std::size_t edge, std::size_t top) {
    const Box<T> strip = {.base = {polygon(edge), polygon(edge + 1)}, .top = polygon(top)};
    if (edge == 0 || compare_heights(strip, best.box) == Sign::negative) best = {edge, top, strip};
  });
  return best;
}

/// A smallest rectangle has a side along an edge (Freeman and Shapira).
template <Kernel K, WideCoordinate T = typename K::Coordinate>
FlushBox<T> smallest_box(const K& kernel, const PolygonOf<K>& polygon) {
  FlushBox<T> best;
  std::size_t front = 0;
  std::size_t back = 0;
  for_each_antipode(kernel, polygon, [&](std::size_t edge, std::size_t top) {
    const Edge<T> base = {polygon(edge), polygon(edge + 1)};
    const auto advance = [&](std::size_t start, Sign heading) {
      return advance_caliper<K>(polygon, start, [&](std::size_t i) {
        return kernel.dot(base.from, base.to, polygon(i), polygon(i + 1), 2) == heading;
      });
    };
    front = advance(std::max(front, edge + 1), Sign::positive);
    back = advance(std::max(back, top), Sign::negative);
    const Box<T> box = {base, polygon(front), polygon(top), polygon(back)};
    if (edge == 0 || compare_areas(box, best.box) == Sign::negative) best = {edge, top, box};
  });
  return best;
}

}  // namespace keel::detail
