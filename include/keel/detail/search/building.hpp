#pragma once

// What the builders of the trees share.

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <memory>
#include <vector>

#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/search/queries.hpp"

namespace keel::detail {

/// An input point that a builder moves about, by reference.
template <WideCoordinate T>
struct ReferredPoint {
  const T* at;
  Index index;

  void assign(const T* point) { at = point; }
};

/// The same by value, so that a pass over many reads memory in order.
template <std::size_t D>
struct CopiedPoint {
  std::array<double, D> at;
  Index index;

  void assign(const double* point) { std::memcpy(at.data(), point, sizeof at); }

  /// Swaps whole blocks of bytes. After a swap member by member, the next swap's wider load would
  /// have to wait for several stores.
  friend void swap(CopiedPoint& a, CopiedPoint& b) noexcept {
    std::array<std::byte, sizeof(CopiedPoint)> first;
    std::array<std::byte, sizeof(CopiedPoint)> second;
    std::memcpy(first.data(), &a, sizeof a);
    std::memcpy(second.data(), &b, sizeof b);
    std::memcpy(&a, second.data(), sizeof a);
    std::memcpy(&b, first.data(), sizeof b);
  }
};

template <class Item>
concept MovedPoint = std::copyable<Item> && requires(Item item) {
  item.assign(&item.at[0]);
  { item.index } -> std::convertible_to<Index>;
};

/// Orders points along one axis, ties by the axes after it in turn, and equal points by index. So a
/// median always halves a set, and keeps what is close together even where coordinates are shared.
template <Kernel K>
struct AxisOrder {
  const K& kernel;
  std::size_t first_axis;
  std::size_t dimension;

  template <MovedPoint Item>
  Sign operator()(const Item& a, const Item& b) const {
    for (std::size_t step = 0, axis = first_axis; step < dimension; ++step) {
      const Sign order = kernel.compare(a.at[axis], b.at[axis]);
      if (order != Sign::zero) return order;
      if (++axis == dimension) axis = 0;
    }
    if (a.index == b.index) return Sign::zero;
    return a.index < b.index ? Sign::negative : Sign::positive;
  }
};

/// The threads worth starting to build on this many points.
inline unsigned threads_to_build(std::size_t count, unsigned requested) {
  constexpr std::size_t threads_from = 8192;  // points; fewer are built before threads would start
  return count < threads_from ? 1 : usable_threads(requested);
}

template <std::copyable Part, std::invocable<Part> Split>
void split_depth_first(const Part& part, const Split& split) {
  if (part.size() == 0) return;
  for (const Part& child : split(part)) split_depth_first(child, split);
}

/// Builds a balanced tree from the root down. split(part) makes one node and returns an array of
/// its children, where a part of size 0 stands for none. The top goes level by level, until there
/// are subtrees enough for the threads.
template <std::copyable Part, std::invocable<Part> Split>
void split_from_root(const Part& root, unsigned threads, const Split& split) {
  std::vector<Part> level;
  if (root.size() > 0) level.push_back(root);
  while (threads > 1 && !level.empty() && level.size() < tasks_per_thread * threads) {
    std::vector<std::invoke_result_t<Split, Part>> families(level.size());
    parallel_for(level.size(), threads, [&](std::size_t i) { families[i] = split(level[i]); });
    level.clear();
    for (const auto& children : families) {
      for (const Part& child : children) {
        if (child.size() > 0) level.push_back(child);
      }
    }
  }
  parallel_for(level.size(), threads, [&](std::size_t i) { split_depth_first(level[i], split); });
}

template <class Structure, Kernel K>
  requires std::derived_from<Structure, BoxStructure<typename K::Coordinate>>
RangeSearch<typename K::Coordinate> build_planar(const K& kernel, ViewOf<K> points,
                                                 unsigned threads) {
  const StandardFloatState state;
  require_planar_points(points, Structure::name);
  return RangeSearch<typename K::Coordinate>(
      std::make_shared<Structure>(kernel, points, threads_to_build(points.size(), threads)));
}

}  // namespace keel::detail
