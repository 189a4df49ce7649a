#pragma once

#include <cstdint>

namespace keel::detail {

/// How many predicates got past the floating-point filter on this thread, by the stage that then
/// decided. Tests read it before and after a call.
struct StageCounts {
  std::uint64_t on_stack = 0;  ///< exact integers of fixed width
  std::uint64_t on_heap = 0;   ///< big integers
};

StageCounts& stage_counts();

}  // namespace keel::detail
