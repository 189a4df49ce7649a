#pragma once

#include <string_view>

namespace keel {

/// The version of the linked library, as "major.minor.patch".
std::string_view version() noexcept;

}  // namespace keel
