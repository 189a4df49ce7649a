#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/compiler.hpp"

// Sorting by distribution. An order has `key(item)`, a double, and `order(a, b)`, the exact
// comparison, under which keys never decrease. Keys only choose buckets, by a map that is monotone
// even after rounding; the comparison decides the rest, and keeps the worst case at n log n.

namespace keel::detail {

template <class Order, class Item>
concept KeyedOrder = std::predicate<const Order&, const Item&, const Item&> &&
                     requires(const Order& order, const Item& item) {
                       { order.key(item) } -> std::same_as<double>;
                     };

/// Cuts [low, high] into equal slabs. A greater key never gets a lower slab.
class Slabs {
 public:
  Slabs(double low, double high, std::size_t count)
      : half_low_(low / 2),
        scale_(static_cast<double>(count) / std::max(high / 2 - low / 2, 0x1p-990)),
        last_(static_cast<double>(count - 1)) {}

  /// Halving first keeps the difference finite. Keys beyond the ends, and NaN, get an end slab.
  std::uint32_t operator()(double key) const {
    const double place = (key / 2 - half_low_) * scale_;
    return static_cast<std::uint32_t>(std::max(0.0, std::min(last_, place)));
  }

 private:
  double half_low_;
  double scale_;
  double last_;
};

/// Calls put(i, place) for each i below `size`, with the places that group them by bucket(i) and
/// otherwise keep their order. Leaves in `starts` where each bucket starts, and then the end.
/// `places` is working space.
template <std::invocable<std::size_t> BucketOf, std::invocable<std::size_t, std::size_t> Put>
void place_by_bucket(std::size_t size, std::size_t buckets, unsigned threads,
                     const BucketOf& bucket, const Put& put, std::vector<std::size_t>& starts,
                     std::vector<std::size_t>& places) {
  const Chunks chunks(size, threads);
  places.assign(chunks.count() * buckets, 0);
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    std::size_t* counts = &places[chunk * buckets];
    for (std::size_t i = begin; i < end; ++i) ++counts[bucket(i)];
  });
  starts.assign(buckets + 1, size);
  std::size_t total = 0;
  for (std::size_t b = 0; b < buckets; ++b) {
    starts[b] = total;
    for (std::size_t i = b; i < places.size(); i += buckets)
      total += std::exchange(places[i], total);
  }
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    std::size_t* next = &places[chunk * buckets];
    const Put own = put;  // a copy that no store can alias stays in registers
    for (std::size_t i = begin; i < end; ++i) own(i, next[bucket(i)]++);
  });
}

/// Writes item(i) for each i below `size` to `out`, grouped by bucket(i) and otherwise in order.
/// Returns where each bucket starts, and then the end.
template <std::copyable Item, std::invocable<std::size_t> BucketOf,
          std::invocable<std::size_t> ItemOf>
std::vector<std::size_t> distribute(std::size_t size, std::size_t buckets, unsigned threads,
                                    const BucketOf& bucket, const ItemOf& item, Item* out) {
  const auto put = [&item, out, size](std::size_t i, std::size_t place) {
    // There are more streams than the hardware follows.
    prefetch_line_to_write(out + std::min(place + 128 / sizeof(Item), size));
    out[place] = item(i);
  };
  std::vector<std::size_t> starts;
  std::vector<std::size_t> places;
  place_by_bucket(size, buckets, threads, bucket, put, starts, places);
  return starts;
}

/// Sorts runs that fit the cache, reusing its scratch space from run to run.
template <std::copyable Item, KeyedOrder<Item> Order>
class BucketSorter {
 public:
  explicit BucketSorter(const Order& order) : order_(order) {}

  void sort(std::span<Item> items, int levels_left = 3) {
    if (items.size() <= short_run || (levels_left > 0 && spread(items, levels_left))) {
      insertion_sort(items);
    } else {
      std::ranges::sort(items, order_);
    }
  }

 private:
  static constexpr std::size_t short_run = 24;

  /// Leaves every item within a short run of its place. False if the keys are all equal.
  bool spread(std::span<Item> items, int levels_left) {
    scratch_.resize(items.size());
    std::ranges::copy(items, scratch_.begin());
    // Two of each, as one comparison would wait for the last.
    std::array<double, 2> lows{order_.key(items.back()), order_.key(items.back())};
    std::array<double, 2> highs = lows;
    for (std::size_t i = 0; i + 1 < items.size(); i += 2) {
      for (std::size_t k = 0; k < 2; ++k) {
        lows[k] = std::min(lows[k], order_.key(items[i + k]));
        highs[k] = std::max(highs[k], order_.key(items[i + k]));
      }
    }
    const double low = std::min(lows[0], lows[1]);
    const double high = std::max(highs[0], highs[1]);
    if (low == high) return false;
    const std::size_t buckets = std::min<std::size_t>(2 * items.size(), 1U << 17U);
    const Slabs slab(low, high, buckets);

    slabs_.resize(items.size());
    places_.resize(buckets);
    std::ranges::fill(places_, 0);
    for (std::size_t i = 0; i < items.size(); ++i) {
      slabs_[i] = slab(order_.key(items[i]));
      ++places_[slabs_[i]];
    }
    std::vector<std::span<Item>> crowded;
    std::uint32_t total = 0;
    for (std::uint32_t& place : places_) {
      if (place > short_run) crowded.push_back(items.subspan(total, place));
      total += std::exchange(place, total);
    }
    for (std::size_t i = 0; i < items.size(); ++i) items[places_[slabs_[i]]++] = scratch_[i];
    for (const std::span<Item> run : crowded) sort(run, levels_left - 1);
    return true;
  }

  void insertion_sort(std::span<Item> items) const {
    for (std::size_t i = 1; i < items.size(); ++i) {
      if (!order_(items[i], items[i - 1])) continue;
      const Item item = items[i];
      std::size_t place = i;
      for (; place > 0 && order_(item, items[place - 1]); --place) items[place] = items[place - 1];
      items[place] = item;
    }
  }

  Order order_;
  Buffer<Item> scratch_;
  Buffer<std::uint32_t> slabs_;
  Buffer<std::uint32_t> places_;
};

/// Buckets of about this many items are sorted within the first-level cache.
constexpr std::size_t bucket_count(std::size_t items) {
  constexpr std::size_t items_in_cache =
      1024;                                   // so that a bucket is sorted in the first-level cache
  constexpr std::size_t most_buckets = 1024;  // so that the line being written of each stays cached
  return std::clamp<std::size_t>(items / items_in_cache, 1, most_buckets);
}

/// Sorts items whose keys lie in [0, key_limit].
template <std::copyable Item, KeyedOrder<Item> Order>
void bucket_sort(Buffer<Item>& items, double key_limit, const Order& order, unsigned threads) {
  const std::size_t buckets = bucket_count(items.size());
  if (buckets == 1) return BucketSorter<Item, Order>(order).sort(items);
  const Slabs slab(0, key_limit, buckets);
  Buffer<Item> sorted(items.size());
  const std::vector<std::size_t> starts = distribute(
      items.size(), buckets, threads, [&](std::size_t i) { return slab(order.key(items[i])); },
      [&](std::size_t i) { return items[i]; }, sorted.data());
  Chunks(buckets, threads).run([&](std::size_t /*chunk*/, std::size_t begin, std::size_t end) {
    BucketSorter<Item, Order> sorter(order);
    for (std::size_t b = begin; b < end; ++b) {
      sorter.sort({sorted.data() + starts[b], sorted.data() + starts[b + 1]});
    }
  });
  items = std::move(sorted);
}

/// The order of 64-bit words, into which callers pack a key above an index.
struct WordOrder {
  static double key(std::uint64_t word) {
    return static_cast<double>(static_cast<std::int64_t>(word >> 1U));
  }
  bool operator()(std::uint64_t a, std::uint64_t b) const { return a < b; }
};

/// Sorts words that are at most `limit`.
void sort_words(Buffer<std::uint64_t>& words, std::uint64_t limit, unsigned threads);

}  // namespace keel::detail
