#pragma once

#include <concepts>
#include <string>

#include "keel/error.hpp"
#include "keel/keel.h"
#include "keel/limits.hpp"

// What every function of the C API shares. To add one, declare it in keel/keel.h, from which the
// shared library takes its exports, and write its body inside `answer`.

namespace keel::detail::c_api {

/// Becomes KEEL_INVALID_ARGUMENT.
class InvalidArgument : public Error {
 public:
  using Error::Error;
};

/// Keeps the message of the exception that is being handled, and returns its status.
keel_status status_of_current_exception(const char* function) noexcept;

[[noreturn]] void throw_null(const char* name);

/// What the argument with this name points to.
template <std::destructible T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) throw_null(name);
  return *pointer;
}

/// Stores what `compute` returns, or an empty value if it throws.
template <std::semiregular Output, std::invocable Compute>
keel_status answer(const char* function, Output* output, const Compute& compute) noexcept {
  try {
    required(output, "the output") = Output();
    *output = compute();
    return KEEL_OK;
  } catch (...) {
    return status_of_current_exception(function);
  }
}

/// A keel_options in the terms of the C++ API.
struct CallOptions {
  unsigned threads = 0;
  WorkLimits limits;
};

/// Reads the options of any release, or null.
CallOptions read_options(const keel_options* given);

}  // namespace keel::detail::c_api
