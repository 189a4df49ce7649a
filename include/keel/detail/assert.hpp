#pragma once

// Debug assertions for the invariants of keel's own data structures:
//
//   KEEL_ASSERT(twin(twin(edge)) == edge, "an edge is the twin of its twin");
//
// They are on where KEEL_ASSERTIONS is defined, as it is in the sanitizer and fuzz builds. A failed
// one prints its place and the invariant, and aborts. In any other build the condition is compiled
// but never evaluated.
//
// A failed assertion is always a bug in keel. Whatever bad input or a user's inexact kernel can
// cause must throw keel::Error instead, in every build.

#include <cstdio>
#include <cstdlib>

#include "keel/detail/platform/compiler.hpp"

namespace keel::detail {

#ifdef KEEL_ASSERTIONS
inline constexpr bool assertions_enabled = true;
#else
inline constexpr bool assertions_enabled = false;
#endif

[[noreturn]] KEEL_COLD inline void assertion_failed(const char* file, int line,
                                                    const char* invariant, const char* condition) {
  static_cast<void>(std::fprintf(stderr, "%s:%d: keel broke an invariant: %s (%s)\n", file, line,
                                 invariant, condition));
  std::abort();
}

}  // namespace keel::detail

#define KEEL_ASSERT(condition, invariant)             \
  (!::keel::detail::assertions_enabled || (condition) \
       ? void()                                       \
       : ::keel::detail::assertion_failed(__FILE__, __LINE__, invariant, #condition))
