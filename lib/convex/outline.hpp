#pragma once

#include <vector>

#include "keel/detail/convex/polygon.hpp"
#include "keel/detail/convex/polynomials.hpp"

namespace keel::detail {

/// A corner of the intersection of two polygons: where `edge` crosses `other`, or just the vertex
/// edge.from if there is no other.
template <WideCoordinate T>
struct OutlineCorner {
  Edge<T> edge;
  Edge<T> other;

  bool is_vertex() const { return other.from == nullptr; }
};

/// Collects the corners of an intersection as they are found from left to right. They are the
/// vertices of either polygon that lie in the other, and the points at which two edges cross.
template <WideCoordinate T>
class Outline {
 public:
  void add_vertex(Chain chain, const T* point) { add(chain, {{point, point}, {}}); }

  void add(Chain chain, const OutlineCorner<T>& corner) {
    (chain == Chain::lower ? lower_ : upper_).push_back(corner);
  }

  /// Edges run from left to right. Where a lower chain crosses an upper one, the intersection
  /// begins or ends.
  template <Kernel K>
  void add_crossing(const K& kernel, Chain chain_a, Edge<T> a, Chain chain_b, Edge<T> b) {
    const Sign turn = kernel.cross(a.from, a.to, b.from, b.to);
    if (turn == Sign::zero) return;
    if (chain_a == chain_b) return add(chain_a, {a, b});
    const bool opens = (turn == Sign::positive) == (chain_a == Chain::lower);
    (opens ? left_ : right_).push_back({a, b});
  }

  /// Counterclockwise. One point may come several times in a row.
  std::vector<OutlineCorner<T>> corners() const {
    std::vector<OutlineCorner<T>> cycle = left_;
    cycle.insert(cycle.end(), lower_.begin(), lower_.end());
    cycle.insert(cycle.end(), right_.begin(), right_.end());
    cycle.insert(cycle.end(), upper_.rbegin(), upper_.rend());
    return cycle;
  }

 private:
  std::vector<OutlineCorner<T>> left_;
  std::vector<OutlineCorner<T>> lower_;
  std::vector<OutlineCorner<T>> right_;
  std::vector<OutlineCorner<T>> upper_;
};

}  // namespace keel::detail
