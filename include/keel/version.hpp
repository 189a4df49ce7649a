#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The version of the library.
///
/// ```cpp
/// std::cout << "keel " << keel::version() << '\n';
/// ```

#include <string_view>

namespace keel {

/// Returns the version of the linked library, as "major.minor.patch".
std::string_view version() noexcept;

}  // namespace keel
