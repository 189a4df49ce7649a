#include "keel/detail/buffer.hpp"

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace keel::detail {

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  if (bytes < large_block_bytes) return;
  if (std::align(huge_page_bytes, huge_page_bytes, block, bytes) == nullptr) return;
  // Only advice: where it is refused, ordinary pages serve.
  madvise(block, bytes / huge_page_bytes * huge_page_bytes, MADV_HUGEPAGE);
#endif
}

}  // namespace keel::detail
