#include <cfenv>
#include <new>

#include "detail/current_failure.hpp"
#include "keel/detail/kernel/throw.hpp"
#include "keel/detail/watch.hpp"

namespace keel::detail {

namespace {

/// Throws std::bad_alloc if that is the exception, or if there is no room for the message.
CallFailure describe_current_exception() {
  try {
    throw;
  } catch (const LimitExceeded& error) {
    return {FailureKind::limit_exceeded, error.what()};
  } catch (const Stopped& error) {
    return {FailureKind::stopped, error.what()};
  } catch (const OutOfMemory& error) {
    return {FailureKind::out_of_memory, error.what()};
  } catch (const Error& error) {
    return {FailureKind::bad_input, error.what()};
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    return {FailureKind::other, error.what()};
  } catch (...) {
    return {FailureKind::other, "an exception that is no std::exception"};
  }
}

}  // namespace

void throw_error(const std::string& message) { throw Error(message); }

void throw_limit_exceeded(const std::string& message) { throw LimitExceeded(message); }

CallFailure current_failure() noexcept {
  try {
    return describe_current_exception();
  } catch (...) {
    return {FailureKind::out_of_memory, "out of memory"};  // short enough to need no allocation
  }
}

// Templates that were built without exceptions skip the destructors that would put back the
// thread's Watch and its floating-point state, so both are put back here.
std::optional<CallFailure> run_catching(const std::function<void()>& call) noexcept {
  const WatchScope same_watch(Watch::current());
  std::fenv_t before;
  std::fegetenv(&before);
  try {
    call();
    return std::nullopt;
  } catch (...) {
    std::fesetenv(&before);
    return current_failure();
  }
}

}  // namespace keel::detail
