#pragma once

#include <cstddef>

namespace keel::detail {

inline constexpr std::size_t huge_page_bytes = std::size_t{2} << 20U;

/// A block of this size holds a whole huge page, however it is aligned.
inline constexpr std::size_t large_block_bytes = 2 * huge_page_bytes;

/// Asks the system to back a large block with huge pages. Page faults otherwise take a third of the
/// time of a large hull.
void prefer_huge_pages(void* block, std::size_t bytes);

}  // namespace keel::detail
