#pragma once

#include <version>

namespace keel::test {

/// A factor on the bounds of tests that count predicates. The counts include those of the standard
/// library's algorithms, and with libc++ they come to up to about twice those with libstdc++.
#if defined(_LIBCPP_VERSION)
inline constexpr double sorting_allowance = 2.5;
#else
inline constexpr double sorting_allowance = 1;
#endif

}  // namespace keel::test
