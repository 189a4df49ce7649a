#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "keel/kernel/sign.hpp"

// Selection in linear time at worst: quickselect, which after an uneven split takes the median of
// medians (Blum, Floyd, Pratt, Rivest and Tarjan, 1973) as its pivot. std::nth_element promises
// that only on average, and may leave its range if a kernel's comparisons contradict each other.

namespace keel::detail {

template <class F, class Item>
concept ThreeWayOrder = requires(const F& compare, const Item& item) {
  { compare(item, item) } -> std::same_as<Sign>;
};

/// Puts smaller items before the pivot's equals and larger ones after, and returns the equals'
/// range.
template <std::copyable Item, ThreeWayOrder<Item> Compare>
std::pair<std::size_t, std::size_t> partition_about(std::span<Item> items, std::size_t pivot,
                                                    const Compare& compare) {
  std::swap(items[0], items[pivot]);
  const Item value = items[0];
  std::size_t begin = 0;
  std::size_t end = items.size();
  for (std::size_t next = 1; next < end;) {
    const Sign order = compare(items[next], value);
    if (order == Sign::positive) {
      std::swap(items[next], items[--end]);
    } else {
      if (order == Sign::negative) std::swap(items[begin++], items[next]);
      ++next;
    }
  }
  return {begin, end};
}

/// Moves the item of this rank to its place, with none larger before it and none smaller after.
template <std::copyable Item, ThreeWayOrder<Item> Compare>
void select_rank(std::span<Item> items, std::size_t rank, const Compare& compare) {
  for (bool uneven = false; items.size() > 1;) {
    const std::size_t size = items.size();
    std::size_t pivot = size / 2;
    constexpr std::size_t fewest_for_medians = 25;  // five groups of five
    if (uneven && size >= fewest_for_medians) {
      const std::size_t groups = size / 5;
      for (std::size_t group = 0; group < groups; ++group) {
        select_rank(items.subspan(5 * group, 5), 2, compare);
        std::swap(items[group], items[5 * group + 2]);
      }
      pivot = groups / 2;
      select_rank(items.first(groups), pivot, compare);
    }
    const auto [begin, end] = partition_about(items, pivot, compare);
    if (rank < begin) {
      items = items.first(begin);
    } else if (rank >= end) {
      items = items.subspan(end);
      rank -= end;
    } else {
      return;
    }
    constexpr std::size_t least_share = 16;  // a split is uneven if it removes under one in so many
    uneven = items.size() > size - size / least_share;
  }
}

}  // namespace keel::detail
