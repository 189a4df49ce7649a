#include "c/call.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <type_traits>

#include "detail/current_failure.hpp"
#include "keel/version.hpp"

namespace keel::detail::c_api {

namespace {

/// Of a fixed size, so that it needs neither memory nor a destructor. A longer message is cut.
thread_local std::array<char, 512> last_error = {};

void keep_error(const char* function, const char* message) {
  // The C name replaces that of a C++ call.
  const std::size_t name = std::strspn(message, "abcdefghijklmnopqrstuvwxyz_");
  if (name > 0 && message[name] == ':' && message[name + 1] == ' ') message += name + 2;
  static_cast<void>(
      std::snprintf(last_error.data(), last_error.size(), "%s: %s", function, message));
}

keel_status status_for(FailureKind kind) {
  switch (kind) {
    case FailureKind::bad_input:
      return KEEL_BAD_INPUT;
    case FailureKind::limit_exceeded:
      return KEEL_LIMIT_EXCEEDED;
    case FailureKind::stopped:
      return KEEL_STOPPED;
    case FailureKind::out_of_memory:
      return KEEL_OUT_OF_MEMORY;
    case FailureKind::other:
      break;
  }
  return KEEL_OTHER_ERROR;
}

/// The size of keel_options in the first release. New members follow it, and must leave no padding,
/// which a caller need not clear.
constexpr std::size_t first_options_size = offsetof(keel_options, context) + sizeof(void*);
static_assert(std::has_unique_object_representations_v<keel_options>);

/// A larger size is taken for a struct that was never initialized.
constexpr std::size_t largest_options_size = 1024;

/// The options with defaults for those that an older caller lacks.
keel_options known_options(const keel_options* given) {
  const std::size_t size = given->struct_size;
  if (size < first_options_size || size > largest_options_size) {
    throw InvalidArgument("the options' struct_size is " + std::to_string(size) +
                          "; initialize them with KEEL_OPTIONS_INIT");
  }
  keel_options known = {};
  const std::size_t shared = std::min(size, sizeof known);
  std::memcpy(&known, given, shared);
  const char* const bytes = reinterpret_cast<const char*>(given);
  if (std::any_of(bytes + shared, bytes + size, [](char byte) { return byte != 0; })) {
    throw InvalidArgument("an option is set that keel " + std::string(version()) + " lacks");
  }
  return known;
}

}  // namespace

keel_status status_of_current_exception(const char* function) noexcept {
  try {
    throw;
  } catch (const InvalidArgument& error) {
    keep_error(function, error.what());
    return KEEL_INVALID_ARGUMENT;
  } catch (...) {
    const CallFailure failure = current_failure();
    keep_error(function, failure.message.c_str());
    return status_for(failure.kind);
  }
}

void throw_null(const char* name) { throw InvalidArgument(std::string(name) + " is null"); }

CallOptions read_options(const keel_options* given) {
  CallOptions options;
  if (given == nullptr) return options;
  const keel_options known = known_options(given);
  options.threads = known.threads;
  options.limits.max_facets = known.max_facets;
  if (known.progress != nullptr) {
    options.limits.progress = [progress = known.progress,
                               context = known.context](const ProgressReport& now) {
      if (progress(context, now.share) != 0) throw Stopped("the call was stopped on request");
    };
  }
  return options;
}

}  // namespace keel::detail::c_api

const char* keel_status_message(keel_status status) {
  constexpr std::array messages = {"success", "invalid argument", "bad input",  "limit exceeded",
                                   "stopped", "out of memory",    "other error"};
  const auto index = static_cast<std::size_t>(status);
  return index < messages.size() ? messages[index] : "unknown status";
}

const char* keel_last_error() { return keel::detail::c_api::last_error.data(); }

// The view is of a string literal, so a null follows it.
const char* keel_version() { return keel::version().data(); }
