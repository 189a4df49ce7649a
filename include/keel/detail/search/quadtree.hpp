#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/search/building.hpp"
#include "keel/detail/select.hpp"

// The point quadtree (Finkel and Bentley, 1974): each node is a point, and its four subtrees hold
// the points in the quadrants around it. As in their optimized tree, a node is the lexicographic
// median of its subtree, so no child has over half the points and the depth is at most log2 n.
// A point on a dividing line takes the side that AxisOrder gives, so the quadrants are closed.
//
// The nodes lie in preorder. A query notes which sides of a quadrant are already inside its box,
// and takes a subtree whole once all four are.

namespace keel::detail {

template <Kernel K>
class QuadtreeStructure final : public BoxStructure<typename K::Coordinate> {
 public:
  using T = typename K::Coordinate;
  static constexpr const char* name = "a quadtree";

  QuadtreeStructure(const K& kernel, ViewOf<K> points, unsigned threads)
      : BoxStructure<T>(points.size(), 2, LibraryKernel<K>),
        kernel_(kernel),
        nodes_(points.size()),
        indices_(points.size()) {
    if (points.empty()) return;
    std::vector<Item> items(points.size());
    low_ = high_ = {points[0][0], points[0][1]};
    for (std::size_t i = 0; i < points.size(); ++i) {
      items[i] = {points[i], static_cast<Index>(i)};
      for (std::size_t axis = 0; axis < 2; ++axis) {
        if (is_less(kernel_, points[i][axis], low_[axis])) low_[axis] = points[i][axis];
        if (is_less(kernel_, high_[axis], points[i][axis])) high_[axis] = points[i][axis];
      }
    }
    split_from_root(root(), threads, [&](Subtree subtree) { return split(items, subtree); });
  }

  void find_in_box(const T* low, const T* high, Matches& matches) const override {
    const unsigned at_low = sides_passed(low_, low, high);
    const unsigned at_high = sides_passed(high_, low, high);
    if (((at_high & low_sides) | (at_low & high_sides)) != all_sides) return;
    visit(root(), (at_low & low_sides) | (at_high & high_sides), low, high, matches);
  }

 private:
  using Item = ReferredPoint<T>;
  using Position = std::array<T, 2>;

  // Sets of the sides of a box.
  static constexpr unsigned west = 1;
  static constexpr unsigned south = 2;
  static constexpr unsigned east = 4;
  static constexpr unsigned north = 8;
  static constexpr unsigned low_sides = west | south;
  static constexpr unsigned high_sides = east | north;
  static constexpr unsigned all_sides = low_sides | high_sides;

  /// For each quadrant in turn, the sides towards which it stretches from its node.
  static constexpr std::array<unsigned, 4> quadrants = {west | south, west | north, east | south,
                                                        east | north};

  /// Its root is the node at `begin`.
  struct Subtree {
    Index begin = 0;
    Index end = 0;

    std::size_t size() const { return end - begin; }
  };

  struct Node {
    Position at;
    std::array<Index, 3> cuts;  ///< between its four subtrees
  };

  Subtree root() const { return {0, static_cast<Index>(nodes_.size())}; }

  std::array<Subtree, 4> children(Subtree subtree) const {
    const auto [a, b, c] = nodes_[subtree.begin].cuts;
    return {{{subtree.begin + 1, a}, {a, b}, {b, c}, {c, subtree.end}}};
  }

  std::array<Subtree, 4> split(std::span<Item> all, Subtree subtree) {
    const std::span<Item> items = all.subspan(subtree.begin, subtree.size());
    const std::size_t half = items.size() / 2;
    select_rank(items, half, AxisOrder<K>{kernel_, 0, 2});
    std::swap(items[0], items[half]);
    const Item centre = items[0];
    const auto start_of_north = [&](std::span<Item> side) {
      const Item* cut = std::partition(side.data(), side.data() + side.size(), [&](const Item& p) {
        return AxisOrder<K>{kernel_, 1, 2}(p, centre) == Sign::negative;
      });
      return static_cast<Index>(cut - all.data());
    };
    Node& node = nodes_[subtree.begin];
    node.at[0] = centre.at[0];
    node.at[1] = centre.at[1];
    node.cuts = {start_of_north(items.subspan(1, half)),
                 static_cast<Index>(subtree.begin + 1 + half),
                 start_of_north(items.subspan(1 + half))};
    indices_[subtree.begin] = centre.index;
    KEEL_ASSERT(
        std::ranges::all_of(children(subtree), [&](Subtree child) { return child.size() <= half; }),
        "no quadrant has over half the points");
    return children(subtree);
  }

  /// The sides of the box that the point is on or inside of.
  unsigned sides_passed(const Position& at, const T* low, const T* high) const {
    return (is_less(kernel_, at[0], low[0]) ? 0 : west) |
           (is_less(kernel_, at[1], low[1]) ? 0 : south) |
           (is_less(kernel_, high[0], at[0]) ? 0 : east) |
           (is_less(kernel_, high[1], at[1]) ? 0 : north);
  }

  /// All the subtree's points are known to pass the `settled` sides.
  void visit(Subtree subtree, unsigned settled, const T* low, const T* high,
             Matches& matches) const {
    if (settled == all_sides) {
      return matches.add(std::span(indices_).subspan(subtree.begin, subtree.size()));
    }
    const unsigned passed = sides_passed(nodes_[subtree.begin].at, low, high);
    if (passed == all_sides) matches.add(indices_[subtree.begin]);
    const std::array<Subtree, 4> below = children(subtree);
    for (std::size_t i = 0; i < 4; ++i) {
      // A quadrant that stretches west from a node beyond the west side misses the box. And if the
      // node is inside the east side, so is that whole quadrant.
      if (below[i].size() == 0 || (passed & quadrants[i]) != quadrants[i]) continue;
      visit(below[i], settled | (passed & ~quadrants[i]), low, high, matches);
    }
  }

  K kernel_;
  std::vector<Node> nodes_;
  std::vector<Index> indices_;
  Position low_ = {};
  Position high_ = {};
};

}  // namespace keel::detail
