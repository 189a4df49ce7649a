#pragma once

#include <cstdint>

#include "keel/detail/platform/compiler.hpp"

#if defined(KEEL_GNU_EXTENSIONS) && (defined(__x86_64__) || defined(__aarch64__))
#define KEEL_FLOAT_REGISTERS
#else
#include <cfenv>
#endif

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
#if defined(KEEL_FLOAT_REGISTERS)
  std::uint64_t saved_;
#else
  std::fenv_t saved_;
#endif
};

}  // namespace keel::detail
