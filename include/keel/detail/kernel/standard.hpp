#pragma once

// Every public header includes this first, so that an older standard gets one error. MSVC stops at
// #error, and keeps the standard in _MSVC_LANG. g++ and clang would carry on into hundreds of other
// errors, but they do stop at a missing file, so for them the message is the name of one.

#if !(defined(_MSVC_LANG) && _MSVC_LANG > 201703L) && \
    !(defined(__cplusplus) && __cplusplus > 201703L)
#if defined(_MSC_VER) && !defined(__clang__)
#error "keel needs C++20. Use /std:c++20, or the C API in keel/keel.h, which takes C99 and C++11"
#else
// clang-format off
#include <keel needs C++20. Use -std=c++20, or the C API in keel/keel.h, which takes C99 and C++11>
// clang-format on
#endif
#endif
