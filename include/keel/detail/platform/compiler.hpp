#pragma once

#include "keel/detail/platform/build_options.hpp"

// Hints to the optimizer. None changes a result, so a compiler without GNU extensions gets none.

#if defined(__GNUC__) && !defined(KEEL_PORTABLE)
#define KEEL_GNU_EXTENSIONS
#endif

#if defined(KEEL_GNU_EXTENSIONS)
#define KEEL_ALWAYS_INLINE __attribute__((always_inline))
#define KEEL_NOINLINE __attribute__((noinline))
#define KEEL_FLATTEN __attribute__((flatten))
#define KEEL_COLD __attribute__((cold))
#define KEEL_PRAGMA(text) _Pragma(#text)
#define KEEL_UNROLL(count) KEEL_PRAGMA(GCC unroll count)
#else
#define KEEL_ALWAYS_INLINE
#define KEEL_NOINLINE
#define KEEL_FLATTEN
#define KEEL_COLD
#define KEEL_UNROLL(count)
#endif

namespace keel::detail {

/// Starts to load the cache line at an address, which need not be valid.
KEEL_ALWAYS_INLINE inline void prefetch_line([[maybe_unused]] const void* address) {
#if defined(KEEL_GNU_EXTENSIONS)
  __builtin_prefetch(address);
#endif
}

KEEL_ALWAYS_INLINE inline void prefetch_line_to_write([[maybe_unused]] const void* address) {
#if defined(KEEL_GNU_EXTENSIONS)
  __builtin_prefetch(address, 1);
#endif
}

}  // namespace keel::detail
