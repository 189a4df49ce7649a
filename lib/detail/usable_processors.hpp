#pragma once

#include <cstdint>
#include <optional>

namespace keel::detail {

/// The CPU quota of the process's control groups. It is read once, since that takes several files.
std::optional<std::uint64_t> processor_quota();

/// How many of `available` threads can run at once, under the affinity mask and the quota. It is at
/// least 1.
unsigned usable_processors(unsigned available,
                           std::optional<std::uint64_t> quota = processor_quota());

}  // namespace keel::detail
