#pragma once

#include <cstdint>

namespace keel::detail {

/// In bytes: the least of the physical memory, the limits of the process's control groups, and its
/// limits on address space and data.
std::uint64_t usable_memory();

}  // namespace keel::detail
