#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Errors as values, for a program that is built with -fno-exceptions.
///
/// ```cpp
/// std::vector<std::vector<double>> ragged = {{0, 0}, {1, 2, 3}};
/// auto failure = keel::failure_of([&] { keel::convex_hull(ragged); });
/// failure->kind == keel::FailureKind::bad_input;  // => true
/// ```

#include <concepts>
#include <functional>
#include <optional>
#include <string>
#include <utility>

namespace keel {

/// The class of an exception that was caught.
enum class FailureKind {
  bad_input,       ///< A keel::Error that is none of the next three.
  limit_exceeded,  ///< LimitExceeded, which includes FacetLimitExceeded.
  stopped,         ///< Stopped.
  out_of_memory,   ///< OutOfMemory or std::bad_alloc.
  other,           ///< An exception that is not keel's, such as one from your own callback.
};

/// An exception that was caught.
struct CallFailure {
  /// The exception's class.
  FailureKind kind = FailureKind::other;

  /// The exception's message, which names the place and the cause.
  std::string message;
};

namespace detail {
std::optional<CallFailure> run_catching(const std::function<void()>& call) noexcept;
}

/// Runs `call`, and returns what it threw, or nothing if it returned. The catching is compiled into
/// the library, so your code needs no exceptions. After a failure, the thread has the
/// floating-point state that it had before, and can call keel again.
///
/// An exception passes through code built with -fno-exceptions without running its destructors. So
/// keep your locks and your objects outside `call`. Such code includes keel's templates, and the
/// linker may give the library your copy of an inline function, so a failure can leak memory. The
/// code must keep its unwind tables, or else a failure ends the program.
template <std::invocable Call>
[[nodiscard]] std::optional<CallFailure> failure_of(Call&& call) {
  const auto run = [&] { static_cast<void>(std::invoke(std::forward<Call>(call))); };
  return detail::run_catching(std::cref(run));
}

}  // namespace keel
