// Under AddressSanitizer, the exact oracles spend most of their time allocating GMP's small blocks.
// GMP is not instrumented, so its blocks gain nothing from the quarantine, and each thread keeps
// the freed ones for reuse. A leaked number is on no list, and so is still reported.

#if defined(KEEL_CACHE_LIMBS) && !defined(KEEL_WITHOUT_GMP)

#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace keel::test {
namespace {

class LimbCache {
 public:
  static void* allocate(std::size_t bytes) {
    if (bytes > largest) return std::malloc(bytes);
    Block*& first = lists.first[size_class(bytes)];
    if (first == nullptr) return std::malloc(size_class(bytes) * step);
    return std::exchange(first, first->next);
  }

  static void release(void* block, std::size_t bytes) {
    if (bytes > largest || lists.closed) return std::free(block);
    static thread_local const Closer closer;
    Block*& first = lists.first[size_class(bytes)];
    first = new (block) Block{first};
  }

  static void* reallocate(void* block, std::size_t old_bytes, std::size_t bytes) {
    if (bytes <= largest && size_class(bytes) == size_class(old_bytes)) return block;
    void* moved = std::memcpy(allocate(bytes), block, std::min(old_bytes, bytes));
    release(block, old_bytes);
    return moved;
  }

 private:
  static constexpr std::size_t step = 64;
  static constexpr std::size_t largest = 64 * step;

  struct Block {
    Block* next;
  };

  struct Lists {
    std::array<Block*, largest / step + 1> first;
    bool closed;
  };

  /// Empties the lists when the thread ends. Numbers that outlive it are freed at once.
  struct Closer {
    ~Closer() {
      lists.closed = true;
      for (Block*& first : lists.first) {
        while (first != nullptr) std::free(std::exchange(first, first->next));
      }
    }
  };

  static std::size_t size_class(std::size_t bytes) {
    return bytes == 0 ? 1 : (bytes - 1) / step + 1;
  }

  static inline thread_local constinit Lists lists = {};
};

// Before any static number is made, since a block must be freed as it was allocated.
[[gnu::constructor(101)]] void use_limb_cache() {
  mp_set_memory_functions(LimbCache::allocate, LimbCache::reallocate, LimbCache::release);
}

}  // namespace
}  // namespace keel::test

#endif
