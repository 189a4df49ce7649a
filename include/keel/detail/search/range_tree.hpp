#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/buffer.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/search/building.hpp"

// The range tree (Bentley, 1979): a balanced tree on x, in which every node lists its points by y.
// An interval of x is the union of O(log n) nodes, and a binary search in each finds those in the
// interval of y. That is O(log^2 n) to count and O(log^2 n + k) to report, in O(n log n) space.
//
// The tree holds ranks, which are distinct where coordinates are not. So only the four searches
// that turn a box into ranks need the kernel.

namespace keel::detail {

template <Kernel K>
class RangeTreeStructure final : public BoxStructure<typename K::Coordinate> {
 public:
  using T = typename K::Coordinate;
  static constexpr const char* name = "a range tree";

  RangeTreeStructure(const K& kernel, ViewOf<K> points, unsigned threads)
      : BoxStructure<T>(points.size(), 2, LibraryKernel<K>), kernel_(kernel) {
    if (points.empty()) return;
    std::array<std::vector<Index>, 2> order;
    parallel_for(2, threads, [&](std::size_t axis) { order[axis] = sort_axis(points, axis); });
    by_y_ = std::move(order[1]);
    std::vector<Index> y_rank(points.size());
    for (std::size_t rank = 0; rank < points.size(); ++rank) {
      y_rank[by_y_[rank]] = static_cast<Index>(rank);
    }
    levels_.emplace_back(points.size());
    std::ranges::transform(order[0], levels_[0].begin(), [&](Index i) { return y_rank[i]; });
    for (std::size_t width = 2; width <= points.size(); width *= 2) add_level(width, threads);
  }

  void find_in_box(const T* low, const T* high, Matches& matches) const override {
    auto [left, right] = ranks_between(0, low[0], high[0]);
    const Ranks y = ranks_between(1, low[1], high[1]);
    // Climbing from both ends, take each node whose parent would stick out of the interval.
    for (std::size_t level = 0; left < right; ++level, left /= 2, right /= 2) {
      if (left % 2 == 1) find_in_node(level, left++, y, matches);
      if (right % 2 == 1) find_in_node(level, --right, y, matches);
    }
  }

 private:
  struct Ranks {
    std::size_t begin;
    std::size_t end;
  };

  std::vector<Index> sort_axis(ViewOf<K> points, std::size_t axis) {
    std::vector<Index> order = all_indices(points.size());
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
      return is_less(kernel_, points[a][axis], points[b][axis]);
    });
    sorted_[axis].reserve(order.size());
    for (const Index i : order) sorted_[axis].push_back(points[i][axis]);
    return order;
  }

  /// Merges the top level's lists in pairs. A last node that is not full is never asked for.
  void add_level(std::size_t width, unsigned threads) {
    const std::size_t nodes = by_y_.size() / width;
    Buffer<Index> merged(nodes * width);
    parallel_each(nodes, threads, [&](std::size_t node) {
      const Index* lower = levels_.back().data() + node * width;
      const Index* upper = lower + width / 2;
      std::merge(lower, upper, upper, lower + width, merged.data() + node * width);
    });
    levels_.push_back(std::move(merged));
  }

  Ranks ranks_between(std::size_t axis, const T& low, const T& high) const {
    const std::vector<T>& values = sorted_[axis];
    const auto before = [&](const T& x, const T& y) { return is_less(kernel_, x, y); };
    const auto begin = std::lower_bound(values.begin(), values.end(), low, before);
    const auto end = std::upper_bound(begin, values.end(), high, before);
    return {static_cast<std::size_t>(begin - values.begin()),
            static_cast<std::size_t>(end - values.begin())};
  }

  void find_in_node(std::size_t level, std::size_t node, Ranks y, Matches& matches) const {
    KEEL_ASSERT((node + 1) << level <= levels_[level].size(), "a query reaches only full nodes");
    const Index* list = levels_[level].data() + (node << level);
    const Index* list_end = list + (std::size_t{1} << level);
    const Index* begin = std::lower_bound(list, list_end, y.begin);
    const std::span<const Index> ranks(begin, std::lower_bound(begin, list_end, y.end));
    matches.count += ranks.size();
    if (matches.list == nullptr) return;
    for (const Index rank : ranks) matches.list->push_back(by_y_[rank]);
  }

  K kernel_;
  std::array<std::vector<T>, 2> sorted_;  // each axis's coordinates
  std::vector<Index> by_y_;               // the point of each y rank
  std::vector<Buffer<Index>> levels_;     // on level l, the y ranks of each 2^l points in x order
};

}  // namespace keel::detail
