#pragma once

#include "keel/failure.hpp"

namespace keel::detail {

/// Describes the exception that is being handled, so it may be called only inside a catch block.
CallFailure current_failure() noexcept;

}  // namespace keel::detail
