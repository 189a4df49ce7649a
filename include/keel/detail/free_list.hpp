#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

namespace keel::detail {

/// The slots of a pool that are free for reuse, as indices or pointers. The slot released last is
/// acquired first, since it is the likeliest to be in the cache.
template <std::regular Slot>
class FreeList {
 public:
  void release(Slot slot) { slots_.push_back(slot); }

  void release_all(std::span<const Slot> slots) {
    slots_.insert(slots_.end(), slots.begin(), slots.end());
  }

  std::size_t size() const { return slots_.size(); }

  /// For a list that is not empty.
  Slot acquire() {
    const Slot slot = slots_.back();
    slots_.pop_back();
    return slot;
  }

  /// A free slot, or else the new one that `grow` adds to the pool.
  template <std::invocable Grow>
  Slot acquire(const Grow& grow) {
    return slots_.empty() ? grow() : acquire();
  }

  /// The same where the slots are indices into a vector. A reused item keeps its old value.
  template <std::default_initializable Item, class Allocator>
    requires std::integral<Slot>
  Slot acquire_in(std::vector<Item, Allocator>& pool) {
    return acquire([&] {
      pool.emplace_back();
      return static_cast<Slot>(pool.size() - 1);
    });
  }

  /// In the order of their release.
  std::span<const Slot> slots() const { return slots_; }

 private:
  std::vector<Slot> slots_;
};

}  // namespace keel::detail
