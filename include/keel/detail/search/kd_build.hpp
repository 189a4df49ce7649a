#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "keel/detail/assert.hpp"
#include "keel/detail/search/building.hpp"
#include "keel/detail/search/kd_layout.hpp"
#include "keel/detail/select.hpp"

// The k-d tree (Bentley, 1975), split at the median of the widest axis (Friedman, Bentley and
// Finkel, 1977). A median takes linear time at worst, so building takes O(dn log n).

namespace keel::detail {

/// Moves the lower half of some points, by their AxisOrder, before the upper half.
template <Kernel K, MovedPoint Item>
class MedianSplit {
 public:
  explicit MedianSplit(const AxisOrder<K>& order) : order_(order) {}

  /// Quickselect on one coordinate does nearly all the work. Ties, and whatever is left after a run
  /// of bad pivots, go to select_rank, which is slower but linear at worst.
  void operator()(std::span<Item> items) const {
    std::size_t rank = items.size() / 2;
    for (std::size_t allowance = most_passes * items.size();
         rank > 0 && allowance >= items.size();) {
      allowance -= items.size();
      const T pivot = choose_pivot(items, rank);
      std::size_t cut = partition(items, [&](const T& x) { return less(x, pivot); });
      if (cut == 0) {
        cut = partition(items, [&](const T& x) { return !less(pivot, x); });
        if (rank < cut) allowance = 0;
      }
      items = rank < cut ? items.first(cut) : items.subspan(cut);
      if (rank >= cut) rank -= cut;
    }
    if (rank > 0) select_rank(items, rank, order_);
  }

 private:
  using T = typename K::Coordinate;

  /// Quickselect gives up after this many passes over the items. Good pivots need about two.
  static constexpr std::size_t most_passes = 6;

  /// With fewer items than this, a sample costs more than its better pivot saves.
  static constexpr std::size_t sample_from = 256;

  bool less(const T& x, const T& y) const { return is_less(order_.kernel, x, y); }
  const T& key(const Item& item) const { return item.at[order_.first_axis]; }

  static std::size_t rough_root(std::size_t n) { return std::size_t{1} << (std::bit_width(n) / 2); }

  /// For few items, the median of three. For many, the item of the corresponding rank in a sample,
  /// moved a little towards the middle so that the wanted rank falls in the smaller part (Floyd and
  /// Rivest, 1975).
  T choose_pivot(std::span<Item> items, std::size_t rank) const {
    if (items.size() < sample_from) {
      const auto before = [&](const T& x, const T& y) { return less(x, y); };
      const T a = key(items.front());
      const T b = key(items[items.size() / 2]);
      const T c = key(items.back());
      return std::max(std::min(a, b, before), std::min(std::max(a, b, before), c, before), before);
    }
    const std::size_t count = rough_root(items.size());
    const std::size_t stride = items.size() / count;
    for (std::size_t i = 1; i < count; ++i) std::swap(items[i], items[i * stride]);
    const std::size_t scaled_rank = rank * count / items.size();
    const std::size_t margin = rough_root(std::min(scaled_rank, count - scaled_rank));
    const std::size_t chosen =
        std::clamp(count / 2, scaled_rank - std::min(scaled_rank, margin), scaled_rank + margin);
    select_rank(items.first(count), chosen, order_);
    return key(items[chosen]);
  }

  /// Lomuto's partition, which swaps at every step so that it need not branch.
  template <std::predicate<T> Test>
  std::size_t partition(std::span<Item> items, const Test& goes_first) const {
    const std::size_t axis = order_.first_axis;
    Item* cut = items.data();
    for (Item& item : items) {
      const bool is_first = goes_first(item.at[axis]);
      std::ranges::swap(item, *cut);
      cut += static_cast<std::size_t>(is_first);
    }
    return static_cast<std::size_t>(cut - items.data());
  }

  AxisOrder<K> order_;
};

template <Kernel K, MovedPoint Item>
class KdBuilder {
 public:
  using T = typename K::Coordinate;

  KdBuilder(const K& kernel, ViewOf<K> points, std::size_t leaf_size)
      : kernel_(kernel), items_(points.size()) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      items_[i].assign(points[i]);
      items_[i].index = static_cast<Index>(i);
    }
    std::size_t leaves = 1;
    while (leaves * leaf_size < points.size()) leaves *= 2;
    tree_.dimension = points.dimension();
    tree_.first_leaf = leaves - 1;
    if (points.empty()) return;
    tree_.coordinates.resize(points.size() * points.dimension());
    tree_.indices.resize(points.size());
    tree_.lowest.resize(2 * leaves - 1);
    tree_.boxes.resize(2 * tree_.lowest.size() * points.dimension());
  }

  KdLayout<T> build(unsigned threads) && {
    split_from_root(tree_.root(), threads, [this](const KdCell& cell) { return split(cell); });
    for (std::size_t node = tree_.first_leaf; node-- > 0;) {
      KEEL_ASSERT(!LibraryKernel<K> || children_are_apart(node), "a split separates its halves");
      tree_.lowest[node] = std::min(tree_.lowest[2 * node + 1], tree_.lowest[2 * node + 2]);
    }
    return std::move(tree_);
  }

 private:
  std::array<KdCell, 2> split(const KdCell& cell) {
    const std::span<Item> items(items_.data() + cell.begin, cell.size());
    enclose(items, tree_.boxes.data() + 2 * cell.node * tree_.dimension);
    if (tree_.is_leaf(cell)) {
      fill_leaf(cell);
      return {};
    }
    const MedianSplit<K, Item> halve({kernel_, widest_axis(cell), tree_.dimension});
    halve(items);
    return {cell.lower(), cell.upper()};
  }

  template <std::size_t D>
  void enclose(std::span<CopiedPoint<D>> items, T* box) const {
    std::array<T, D> low = items[0].at;
    std::array<T, D> high = low;
    for (const CopiedPoint<D>& item : items) {
      for (std::size_t axis = 0; axis < D; ++axis) {
        low[axis] = is_less(kernel_, low[axis], item.at[axis]) ? low[axis] : item.at[axis];
        high[axis] = is_less(kernel_, item.at[axis], high[axis]) ? high[axis] : item.at[axis];
      }
    }
    std::ranges::copy(low, box);
    std::ranges::copy(high, box + D);
  }

  /// Finds the bounding box axis by axis, on as many points at a time as stay in the cache.
  void enclose(std::span<ReferredPoint<T>> items, T* box) const {
    constexpr std::size_t block = 256;
    const std::size_t dimension = tree_.dimension;
    for (std::size_t start = 0; start < items.size(); start += block) {
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        T low = start == 0 ? items[0].at[axis] : box[axis];
        T high = start == 0 ? items[0].at[axis] : box[dimension + axis];
        for (const auto& item : items.subspan(start, std::min(block, items.size() - start))) {
          if (is_less(kernel_, item.at[axis], low)) low = item.at[axis];
          if (is_less(kernel_, high, item.at[axis])) high = item.at[axis];
        }
        box[axis] = std::move(low);
        box[dimension + axis] = std::move(high);
      }
    }
  }

  /// Whether, on some axis, the lower child's box ends before the upper child's begins.
  bool children_are_apart(std::size_t node) const {
    const T* end_of_lower = tree_.high({2 * node + 1});
    const T* start_of_upper = tree_.low({2 * node + 2});
    for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
      if (!is_less(kernel_, start_of_upper[axis], end_of_lower[axis])) return true;
    }
    return false;
  }

  std::size_t widest_axis(const KdCell& cell) const {
    const T* low = tree_.low(cell);
    const T* high = tree_.high(cell);
    std::size_t widest = 0;
    for (std::size_t axis = 1; axis < tree_.dimension; ++axis) {
      if (kernel_.compare_distance(low + axis, high + axis, low + widest, high + widest, 1) ==
          Sign::positive) {
        widest = axis;
      }
    }
    return widest;
  }

  void fill_leaf(const KdCell& cell) {
    Index lowest = no_index;
    for (std::size_t place = cell.begin; place < cell.end; ++place) {
      const Item& item = items_[place];
      for (std::size_t axis = 0; axis < tree_.dimension; ++axis) {
        tree_.coordinates[place * tree_.dimension + axis] = item.at[axis];
      }
      tree_.indices[place] = item.index;
      lowest = std::min(lowest, item.index);
    }
    tree_.lowest[cell.node] = lowest;
  }

  const K& kernel_;
  Buffer<Item> items_;
  KdLayout<T> tree_;
};

template <Kernel K, MovedPoint Item = ReferredPoint<typename K::Coordinate>>
KdLayout<typename K::Coordinate> build_kd(
    const K& kernel, ViewOf<K> points, unsigned threads,
    std::size_t leaf_size = KdLayout<typename K::Coordinate>::leaf_size) {
  return KdBuilder<K, Item>(kernel, points, leaf_size)
      .build(threads_to_build(points.size(), threads));
}

}  // namespace keel::detail
