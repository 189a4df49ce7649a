#pragma once

#include <array>
#include <cstddef>

#include "convex/outline.hpp"
#include "keel/detail/convex/locate.hpp"

// The intersection of two convex polygons by plane sweep. The sweep line meets at most one edge of
// each of the four chains, so the status has constant size and the next event is the least of four
// vertices: O(n + m) in all. Events come in lexicographic order, which tilts the line a little, so
// that vertical edges need no care.

namespace keel::detail {

template <Kernel K>
class PolygonSweep {
 public:
  using T = typename K::Coordinate;

  /// Each polygon needs two vertices.
  PolygonSweep(const K& kernel, const PolygonOf<K>& a, const PolygonOf<K>& b)
      : kernel_(kernel),
        tracks_{track(a, Chain::lower), track(a, Chain::upper), track(b, Chain::lower),
                track(b, Chain::upper)} {}

  Outline<T> run() && {
    for (std::size_t next = next_event(); next < tracks_.size(); next = next_event()) {
      handle_vertex(tracks_[next], next < 2 ? 2 : 0);
    }
    return std::move(outline_);
  }

 private:
  /// A chain, and how many of its vertices the line has passed.
  struct Track {
    MonotoneChain<T> vertices;
    Chain chain;
    std::size_t passed = 0;

    bool finished() const { return passed == vertices.size(); }
    bool meets_line() const { return passed > 0 && !finished(); }
    const T* upcoming() const { return vertices[passed]; }
    Edge<T> edge() const { return {vertices[passed - 1], vertices[passed]}; }
  };

  Track track(const PolygonOf<K>& polygon, Chain chain) const {
    return {MonotoneChain<T>(kernel_, polygon, chain), chain};
  }

  /// The track with the least upcoming vertex; of equals, the first. Four if all have finished.
  std::size_t next_event() const {
    std::size_t least = tracks_.size();
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
      if (tracks_[i].finished()) continue;
      if (least == tracks_.size() ||
          compare_lexicographic(kernel_, tracks_[i].upcoming(), tracks_[least].upcoming(), 2) ==
              Sign::negative) {
        least = i;
      }
    }
    return least;
  }

  /// The other polygon's tracks start at `others`.
  void handle_vertex(Track& own, std::size_t others) {
    const Track& lower = tracks_[others];
    const Track& upper = tracks_[others + 1];
    if (covers(lower, upper, own.upcoming())) outline_.add_vertex(own.chain, own.upcoming());
    ++own.passed;
    if (own.finished()) return;
    for (const Track* other : {&lower, &upper}) {
      if (other->meets_line() && cross_properly(own.edge(), other->edge())) {
        outline_.add_crossing(kernel_, own.chain, own.edge(), other->chain, other->edge());
      }
    }
  }

  /// Whether a point on the sweep line is in the polygon with these chains.
  bool covers(const Track& lower, const Track& upper, const T* point) const {
    if (!lower.meets_line()) {
      // Of two equal vertices, the second to be handled finds the first just behind the line.
      return lower.finished() && compare_lexicographic(kernel_, lower.vertices[lower.passed - 1],
                                                       point, 2) == Sign::zero;
    }
    return side(lower.edge(), point) != Sign::negative &&
           side(upper.edge(), point) != Sign::positive;
  }

  Sign side(const Edge<T>& edge, const T* point) const {
    return kernel_.orient2d(edge.from, edge.to, point);
  }

  bool cross_properly(const Edge<T>& a, const Edge<T>& b) const {
    return side(a, b.from) * side(a, b.to) == Sign::negative &&
           side(b, a.from) * side(b, a.to) == Sign::negative;
  }

  const K& kernel_;
  std::array<Track, 4> tracks_;
  Outline<T> outline_;
};

/// Neither polygon may be empty.
template <Kernel K, WideCoordinate T = typename K::Coordinate>
Outline<T> intersect_by_sweep(const K& kernel, const PolygonOf<K>& a, const PolygonOf<K>& b) {
  if (a.size() > 1 && b.size() > 1) return PolygonSweep<K>(kernel, a, b).run();
  const T* point = a.size() == 1 ? a(0) : b(0);
  Outline<T> outline;
  if (locate_by_wedges(kernel, a.size() == 1 ? b : a, point) != Location::outside) {
    outline.add_vertex(Chain::lower, point);
  }
  return outline;
}

}  // namespace keel::detail
