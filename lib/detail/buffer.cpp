#include "keel/detail/buffer.hpp"

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace keel::detail {

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{2} << 20U;
  if (bytes < 2 * huge_page || std::align(huge_page, huge_page, block, bytes) == nullptr) return;
  // Only advice: where it is refused, ordinary pages serve.
  madvise(block, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
}

}  // namespace keel::detail
