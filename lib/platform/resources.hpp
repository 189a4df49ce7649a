#pragma once

#include <cstdint>
#include <optional>

// What the operating system lets this process use. Each function returns nothing if there is no
// limit or no way to ask, as in standard C++, which KEEL_PORTABLE selects.

namespace keel::detail {

/// The machine's memory, in bytes.
std::optional<std::uint64_t> physical_memory();

/// The most bytes that the process may map: `ulimit -v` and `-d`, or the limits of a Windows job.
std::optional<std::uint64_t> address_space_limit();

/// The number of processors that the process may run on now. macOS has no affinity masks.
std::optional<unsigned> processors_in_affinity_mask();

}  // namespace keel::detail
