#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <new>
#include <optional>
#include <type_traits>
#include <utility>

#include "keel/limits.hpp"

// How WorkLimits reach the algorithms. An entry point runs its work through `run_with_limits`,
// which leaves a Watch with the thread, and with the pool's threads for the tasks that it gives
// them. Loops call `checkpoint` and `check_facet_count`, which throw to end the call, and do
// nothing if there is no Watch. So a call that one algorithm makes to another is under the same
// limits, with nothing to pass on.

namespace keel::detail {

/// Throws Stopped if that is asked for, and reports progress if it is due. `done` of `total` is the
/// share of the call's work, and no total says nothing about it. It takes a few nanoseconds.
void checkpoint(std::uint64_t done = 0, std::uint64_t total = 0);

/// A checkpoint before holding this many facets, or whatever `what` calls them.
void check_facet_count(std::uint64_t count, const char* what = "facets");

/// The same for a finished result, unless it is only a step of another call. Such a call has no
/// limits of its own.
void check_result_size(const WorkLimits& own, std::uint64_t count, const char* what = "facets");

void require_not_stopped(const WorkLimits& limits);

/// Throws OutOfMemory without allocating.
[[noreturn]] void throw_out_of_memory();

/// A loop of steps that take nanoseconds has a checkpoint after this many.
inline constexpr std::size_t steps_per_checkpoint = 1024;

/// For a loop whose steps are too short for a checkpoint each.
class CheckpointCounter {
 public:
  /// Give the number of steps if the loop is most of the call's work.
  explicit CheckpointCounter(std::uint64_t total = 0) : total_(total) {}

  void step() {
    if (++done_ % steps_per_checkpoint == 0) [[unlikely]] {
      checkpoint(done_, total_);
    }
  }

 private:
  std::uint64_t done_ = 0;
  std::uint64_t total_;
};

class Watch {
 public:
  /// Becomes this thread's current Watch, unless the limits are empty or it has one already.
  explicit Watch(const WorkLimits& limits);
  ~Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;

  /// This thread's Watch, or null.
  static Watch* current();

  void begin();
  void finish();
  void poll(std::uint64_t done, std::uint64_t total);
  void check_count(std::uint64_t count, const char* what);

 private:
  friend class SubtaskScope;

  bool is_due();
  void report();

  const WorkLimits& limits_;
  const void* owner_ = nullptr;  // identifies the calling thread, which alone touches what follows
  ProgressReport now_;
  ProgressReport reported_;
  std::int64_t reported_at_ = 0;
  unsigned polls_ = 0;
  unsigned subtasks_ = 0;
};

/// While it lives, this thread is under that Watch: a worker under its caller's, and the user's own
/// code under none.
class WatchScope {
 public:
  explicit WatchScope(Watch* watch);
  ~WatchScope();
  WatchScope(const WatchScope&) = delete;
  WatchScope& operator=(const WatchScope&) = delete;

 private:
  Watch* before_;
};

/// While it lives, checkpoints belong to a subtask, so their progress is not reported as the
/// call's.
class SubtaskScope {
 public:
  SubtaskScope();
  ~SubtaskScope();
  SubtaskScope(const SubtaskScope&) = delete;
  SubtaskScope& operator=(const SubtaskScope&) = delete;

 private:
  Watch* watch_;
};

/// Runs `attempt`, and returns false if that returns. If it throws FacetLimitExceeded, this returns
/// true if `recover` does, and otherwise passes the exception on.
bool recovers_from_facet_limit(const std::function<void()>& attempt,
                               const std::function<bool()>& recover);

/// translate_bad_alloc and under_limits, compiled into the library.
void run_translating_bad_alloc(const std::function<void()>& call);
void run_under_limits(const WorkLimits& limits, const std::function<void()>& call);

// Code that is built without exceptions can neither catch one nor destroy a Watch when one passes,
// so it leaves both to the library. The two versions have different symbols and the same effect, so
// one program may hold both, and it does not matter which copy of a caller the linker keeps.
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)

inline namespace with_exceptions {

/// The call's result, with OutOfMemory in place of std::bad_alloc.
template <std::invocable Call>
auto translate_bad_alloc(const Call& call) {
  try {
    return call();
  } catch (const std::bad_alloc&) {
    throw_out_of_memory();
  }
}

/// The call's result, found under the limits.
template <std::invocable Call>
auto under_limits(const WorkLimits& limits, const Call& call) {
  Watch watch(limits);
  watch.begin();
  auto result = call();
  watch.finish();
  return result;
}

}  // namespace with_exceptions

#else

inline namespace without_exceptions {

template <std::invocable Call>
auto translate_bad_alloc(const Call& call) {
  using Result = std::decay_t<std::invoke_result_t<const Call&> >;
  if constexpr (std::is_void_v<Result>) {
    run_translating_bad_alloc(std::cref(call));
  } else {
    std::optional<Result> result;
    translate_bad_alloc([&] { result.emplace(call()); });
    return Result(std::move(*result));
  }
}

template <std::invocable Call>
auto under_limits(const WorkLimits& limits, const Call& call) {
  using Result = std::decay_t<std::invoke_result_t<const Call&> >;
  std::optional<Result> result;
  const auto run = [&] { result.emplace(call()); };
  run_under_limits(limits, std::cref(run));
  return Result(std::move(*result));
}

}  // namespace without_exceptions

#endif

/// The call's result, found under the limits, with OutOfMemory in place of std::bad_alloc.
template <std::invocable Call>
auto run_with_limits(const WorkLimits& limits, const Call& call) {
  return translate_bad_alloc([&] { return under_limits(limits, call); });
}

}  // namespace keel::detail
