#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "keel/detail/buffer.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// A node of a k-d tree, and the places of its points.
struct KdCell {
  std::size_t node = 0;
  std::size_t begin = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - begin; }
  KdCell lower() const { return child(0); }
  KdCell upper() const { return child(1); }

  KdCell child(std::size_t side) const {
    const std::array<std::size_t, 3> ends = {begin, begin + size() / 2, end};
    return {2 * node + 1 + side, ends[side], ends[side + 1]};
  }
};

/// A k-d tree with no pointers. Every split is into halves and all leaves are at one depth, so the
/// nodes are numbered as in a heap and a subtree's points, and their count, follow from its path.
/// Each node has the least box around its points, whose corners are made of input coordinates.
template <WideCoordinate T>
struct KdLayout {
  /// The most points in a leaf, unless the builder is given another number.
  static constexpr std::size_t leaf_size = 16;

  std::size_t dimension = 0;
  std::size_t first_leaf = 0;
  Buffer<T> coordinates;  ///< of the point at each place
  Buffer<Index> indices;  ///< for each place, the point's index in the input
  Buffer<T> boxes;        ///< for each node, the low corner and then the high one
  Buffer<Index> lowest;   ///< for each node, the lowest index among its points

  KdCell root() const { return {0, 0, indices.size()}; }
  bool is_leaf(const KdCell& cell) const { return cell.node >= first_leaf; }
  const T* point(std::size_t place) const { return coordinates.data() + place * dimension; }
  const T* low(const KdCell& cell) const { return boxes.data() + 2 * cell.node * dimension; }
  const T* high(const KdCell& cell) const { return low(cell) + dimension; }

  std::span<const Index> members(const KdCell& cell) const {
    return {indices.data() + cell.begin, cell.size()};
  }
};

/// The tree of finite points, by the library's kernel. Needs a StandardFloatState.
template <WideCoordinate T>
KdLayout<T> exact_kd_layout(PointView<T> points, unsigned threads,
                            std::size_t leaf_size = KdLayout<T>::leaf_size);

}  // namespace keel::detail
