#include "keel/detail/platform/huge_pages.hpp"

#include <memory>

#include "platform/system_kind.hpp"

#if defined(KEEL_POSIX)
#include <sys/mman.h>
#endif

namespace keel::detail {

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(KEEL_POSIX) && defined(MADV_HUGEPAGE)
  if (bytes < large_block_bytes) return;
  if (std::align(huge_page_bytes, huge_page_bytes, block, bytes) == nullptr) return;
  // Only advice: where it is refused, ordinary pages serve.
  madvise(block, bytes / huge_page_bytes * huge_page_bytes, MADV_HUGEPAGE);
#endif
}

}  // namespace keel::detail
