#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "keel/detail/platform/huge_pages.hpp"

namespace keel::detail {

/// Leaves new numbers uninitialized, so that growing a buffer touches no memory.
template <std::destructible T>
struct BufferAllocator {
  using value_type = T;

  BufferAllocator() = default;
  template <std::destructible U>
  explicit BufferAllocator(const BufferAllocator<U>& /*other*/) {}

  T* allocate(std::size_t count) {
    T* block = std::allocator<T>().allocate(count);
    if (count * sizeof(T) >= large_block_bytes) prefer_huge_pages(block, count * sizeof(T));
    return block;
  }
  void deallocate(T* block, std::size_t count) { std::allocator<T>().deallocate(block, count); }

  template <std::default_initializable U>
  void construct(U* place) {
    ::new (static_cast<void*>(place)) U;
  }

  bool operator==(const BufferAllocator&) const = default;
};

/// A vector for large working arrays. `resize` leaves numbers uninitialized.
template <std::destructible T>
using Buffer = std::vector<T, BufferAllocator<T>>;

/// A plain vector of zeros, on huge pages if it is large.
template <std::integral T>
std::vector<T> large_vector(std::size_t size) {
  std::vector<T> vector;
  vector.reserve(size);
  prefer_huge_pages(vector.data(), size * sizeof(T));
  vector.resize(size);
  return vector;
}

}  // namespace keel::detail
