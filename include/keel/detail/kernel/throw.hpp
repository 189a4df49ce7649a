#pragma once

#include <string>

// A header cannot throw, since it must compile with -fno-exceptions. It calls these instead.

namespace keel::detail {

/// Throws keel::Error.
[[noreturn]] void throw_error(const std::string& message);

/// Throws keel::LimitExceeded.
[[noreturn]] void throw_limit_exceeded(const std::string& message);

}  // namespace keel::detail
