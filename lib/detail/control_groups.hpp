#pragma once

#include <cstdint>
#include <optional>
#include <string>

// The limits that Linux's control groups, of version 1 or 2, put on this process. A limit is the
// least among the process's own group and the visible groups above it. Files that are missing or
// malformed set no limit, so other systems have none.
//
// `root` goes before every path that is read, so that a test can stand in for /proc and /sys.

namespace keel::detail {

/// In bytes.
std::optional<std::uint64_t> control_group_memory(const std::string& root = "");

/// The CPU quota in processors, rounded up so that all of it can be used.
std::optional<std::uint64_t> control_group_processors(const std::string& root = "");

}  // namespace keel::detail
