#pragma once

#include <array>
#include <cstddef>

#include "keel/detail/hull/tangents.hpp"
#include "keel/hull/result.hpp"

namespace keel::detail {

/// The vertices of a 2D hull by position, counterclockwise from the lexicographically smallest.
/// Positions wrap round. Edge i runs from position i to i + 1, so a segment has two edges.
template <WideCoordinate T>
class ConvexPolygon {
 public:
  explicit ConvexPolygon(const Hull<T>& hull)
      : points_(hull.vertex_points()), indices_(hull.vertices().data()) {}

  std::size_t size() const { return points_.size(); }
  const T* operator()(std::size_t position) const { return points_[wrap(position)]; }
  Index index(std::size_t position) const { return indices_[wrap(position)]; }

  std::size_t wrap(std::size_t position) const {
    return position < size() ? position : position % size();
  }

 private:
  PointView<T> points_;
  const Index* indices_;
};

template <Kernel K>
using PolygonOf = ConvexPolygon<typename K::Coordinate>;

/// A half of a polygon's boundary, between its first and last vertices in lexicographic order.
enum class Chain { lower, upper };

inline constexpr std::array both_chains = {Chain::lower, Chain::upper};

/// The position of the lexicographically greatest vertex, in O(log n).
template <Kernel K>
std::size_t rightmost(const K& kernel, const PolygonOf<K>& polygon) {
  return last_where(0, polygon.size(), [&](std::size_t i) {
    return compare_lexicographic(kernel, polygon(i - 1), polygon(i), 2) == Sign::negative;
  });
}

/// The vertices of one chain, from left to right.
template <WideCoordinate T>
class MonotoneChain {
 public:
  template <Kernel K>
  MonotoneChain(const K& kernel, const ConvexPolygon<T>& polygon, Chain chain)
      : polygon_(polygon), chain_(chain), last_(rightmost(kernel, polygon)) {
    if (chain == Chain::upper && last_ > 0) last_ = polygon.size() - last_;
  }

  /// Drops a vertical edge, which can only end a lower chain or begin an upper one.
  template <Kernel K>
  void drop_vertical_edge(const K& kernel) {
    if (size() == 1) return;
    const std::size_t edge = chain_ == Chain::lower ? size() - 2 : 0;
    if (kernel.compare((*this)[edge][0], (*this)[edge + 1][0]) != Sign::zero) return;
    if (chain_ == Chain::lower) {
      --last_;
    } else {
      ++first_;
    }
  }

  std::size_t size() const { return last_ - first_ + 1; }
  const T* operator[](std::size_t i) const { return polygon_(position(i)); }
  Index index(std::size_t i) const { return polygon_.index(position(i)); }

 private:
  std::size_t position(std::size_t i) const {
    return chain_ == Chain::lower ? first_ + i : polygon_.size() - first_ - i;
  }

  ConvexPolygon<T> polygon_;
  Chain chain_;
  std::size_t first_ = 0;
  std::size_t last_;
};

}  // namespace keel::detail
