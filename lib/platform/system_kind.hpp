#pragma once

// Defines KEEL_POSIX or KEEL_WINDOWS, or neither where only standard C++ may be used.

#include "keel/detail/platform/build_options.hpp"

#if !defined(KEEL_PORTABLE)
#if defined(_WIN32)
#define KEEL_WINDOWS
#elif defined(__unix__) || defined(__APPLE__)
#define KEEL_POSIX
#endif
#endif
