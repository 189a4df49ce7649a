#pragma once

#include <cstdint>

namespace keel::detail {

/// While it lives, this thread rounds to nearest, keeps subnormals and traps on nothing. The
/// caller's state comes back afterwards. Every entry point that computes with doubles holds one.
class StandardFloatState {
 public:
  StandardFloatState();
  ~StandardFloatState();
  StandardFloatState(const StandardFloatState&) = delete;
  StandardFloatState& operator=(const StandardFloatState&) = delete;

 private:
  std::uint64_t saved_;
};

}  // namespace keel::detail
