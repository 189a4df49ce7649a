#pragma once

#include <array>
#include <cstddef>

#include "convex/outline.hpp"

// The intersection of two convex polygons by slabs (Shamos and Hoey). Vertical walls through all
// the vertices cut the plane into slabs, in each of which both polygons are trapezoids. Two
// trapezoids are intersected in constant time from the order of their corners on the two walls:
// sides cross in the slab if they change places. O(n + m) in all. A vertical segment or a point has
// just one wall.

namespace keel::detail {

/// Where a chain meets a wall: at the vertex edge.from, or else within the edge.
template <WideCoordinate T>
struct WallPoint {
  Edge<T> edge;
  bool at_vertex = false;
};

/// Cuts one polygon along walls that come from left to right.
template <Kernel K>
class Slicer {
 public:
  using T = typename K::Coordinate;

  Slicer(const K& kernel, const PolygonOf<K>& polygon)
      : kernel_(kernel),
        chains_{{{kernel, polygon, Chain::lower}, {kernel, polygon, Chain::upper}}} {
    for (MonotoneChain<T>& chain : chains_) chain.drop_vertical_edge(kernel);
  }

  const T& left() const { return chains_[0][0][0]; }
  const T& right() const { return chains_[0][chains_[0].size() - 1][0]; }

  /// The lower and upper ends of the cut at x, which must lie between left() and right().
  std::array<WallPoint<T>, 2> cut(const T& x) { return {cut_chain(0, x), cut_chain(1, x)}; }

 private:
  WallPoint<T> cut_chain(std::size_t which, const T& x) {
    const MonotoneChain<T>& chain = chains_[which];
    std::size_t& i = reached_[which];
    while (i + 1 < chain.size() && kernel_.compare(chain[i + 1][0], x) != Sign::positive) ++i;
    return {{chain[i], chain[i + 1 < chain.size() ? i + 1 : i]},
            kernel_.compare(chain[i][0], x) == Sign::zero};
  }

  const K& kernel_;
  std::array<MonotoneChain<T>, 2> chains_;
  std::array<std::size_t, 2> reached_ = {};
};

/// Both polygons on one wall. Position 0 is for the lower chain and 1 for the upper.
template <WideCoordinate T>
struct Wall {
  std::array<WallPoint<T>, 2> a;
  std::array<WallPoint<T>, 2> b;
  std::array<std::array<Sign, 2>, 2> order = {};  ///< the sign of a[i] - b[j]
};

template <Kernel K, WideCoordinate T = typename K::Coordinate>
Sign compare_on_wall(const K& kernel, const WallPoint<T>& a, const WallPoint<T>& b, const T& x) {
  if (a.at_vertex && b.at_vertex) return kernel.compare(a.edge.from[1], b.edge.from[1]);
  if (a.at_vertex) return kernel.orient2d(b.edge.from, b.edge.to, a.edge.from);
  if (b.at_vertex) return -kernel.orient2d(a.edge.from, a.edge.to, b.edge.from);
  return compare_at(a.edge, b.edge, x);
}

template <Kernel K, WideCoordinate T = typename K::Coordinate>
Wall<T> make_wall(const K& kernel, Slicer<K>& a, Slicer<K>& b, const T& x) {
  Wall<T> wall = {a.cut(x), b.cut(x)};
  for (std::size_t i = 0; i < 2; ++i) {
    for (std::size_t j = 0; j < 2; ++j) {
      wall.order[i][j] = compare_on_wall(kernel, wall.a[i], wall.b[j], x);
    }
  }
  return wall;
}

/// The x of the nearest vertex to the right of the wall.
template <Kernel K, WideCoordinate T = typename K::Coordinate>
const T& next_wall(const K& kernel, const Wall<T>& wall) {
  const T* nearest = wall.a[0].edge.to;
  for (const T* vertex : {wall.a[1].edge.to, wall.b[0].edge.to, wall.b[1].edge.to}) {
    if (kernel.compare(vertex[0], nearest[0]) == Sign::negative) nearest = vertex;
  }
  return nearest[0];
}

/// Adds the sides that cross between two walls, or on the second at no vertex.
template <Kernel K, WideCoordinate T = typename K::Coordinate>
void intersect_trapezoids(const K& kernel, const Wall<T>& left, const Wall<T>& right,
                          Outline<T>& outline) {
  for (std::size_t i = 0; i < 2; ++i) {
    for (std::size_t j = 0; j < 2; ++j) {
      const bool change_places = left.order[i][j] * right.order[i][j] == Sign::negative;
      const bool meet_on_wall =
          right.order[i][j] == Sign::zero && !right.a[i].at_vertex && !right.b[j].at_vertex;
      if (change_places || meet_on_wall) {
        outline.add_crossing(kernel, both_chains[i], left.a[i].edge, both_chains[j],
                             left.b[j].edge);
      }
    }
  }
}

/// Adds the ends of the two cuts' overlap, except those that only the wall made. The first and last
/// walls are `outer`: there one polygon has a vertical side, or a single vertex.
template <WideCoordinate T>
void intersect_cuts(const Wall<T>& wall, bool outer, Outline<T>& outline) {
  if (wall.order[0][1] == Sign::positive || wall.order[1][0] == Sign::negative) return;
  for (std::size_t i = 0; i < 2; ++i) {
    const Sign a_within = i == 0 ? wall.order[i][i] : -wall.order[i][i];
    const bool take_a = a_within == Sign::zero ? wall.a[i].at_vertex : a_within == Sign::positive;
    const WallPoint<T>& end = take_a ? wall.a[i] : wall.b[i];
    const auto& other = take_a ? wall.b : wall.a;
    if (end.at_vertex) {
      outline.add_vertex(both_chains[i], end.edge.from);
    } else if (outer) {
      outline.add(both_chains[i], {end.edge, {other[0].edge.from, other[1].edge.from}});
    }
  }
}

/// Neither polygon may be empty.
template <Kernel K, WideCoordinate T = typename K::Coordinate>
Outline<T> intersect_by_slabs(const K& kernel, const PolygonOf<K>& a, const PolygonOf<K>& b) {
  const auto less = [&](const T& x, const T& y) { return kernel.compare(x, y) == Sign::negative; };
  Slicer<K> slice_a(kernel, a);
  Slicer<K> slice_b(kernel, b);
  const T& first = less(slice_a.left(), slice_b.left()) ? slice_b.left() : slice_a.left();
  const T& last = less(slice_a.right(), slice_b.right()) ? slice_a.right() : slice_b.right();
  Outline<T> outline;
  if (less(last, first)) return outline;

  Wall<T> left = make_wall(kernel, slice_a, slice_b, first);
  intersect_cuts(left, true, outline);
  for (bool more = less(first, last); more;) {
    const T& x = next_wall(kernel, left);
    more = less(x, last);
    const Wall<T> right = make_wall(kernel, slice_a, slice_b, x);
    intersect_trapezoids(kernel, left, right, outline);
    intersect_cuts(right, !more, outline);
    left = right;
  }
  return outline;
}

}  // namespace keel::detail
