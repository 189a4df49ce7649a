#include "keel/detail/watch.hpp"

#include <algorithm>
#include <chrono>
#include <string>
#include <utility>

namespace keel::detail {

namespace {

thread_local Watch* thread_watch = nullptr;

/// Only the end of the call reports a share of 1.
constexpr double highest_unfinished_share = 0.99;

// A report is due when the share has grown by a step that shows on a bar, when the facets have
// grown by a part of their number and a few more, or when a frame's time has passed.
constexpr double visible_share = 1.0 / 256;
constexpr std::uint64_t visible_facet_part = 16;
constexpr std::uint64_t visible_facets = 64;
constexpr std::int64_t milliseconds_per_report = 50;

/// Reading the clock takes longer than a poll should.
constexpr unsigned polls_per_clock_reading = 16;

bool is_empty(const WorkLimits& limits) {
  return limits.max_facets == 0 && !limits.progress && !limits.stop.stop_possible();
}

std::int64_t milliseconds_now() {
  using namespace std::chrono;
  return duration_cast<milliseconds>(steady_clock::now().time_since_epoch()).count();
}

// An exception's copies share its text, so this one is made ahead, while there is memory.
const OutOfMemory& prepared_error() {
  static const OutOfMemory error("out of memory");
  return error;
}
[[maybe_unused]] const OutOfMemory& prepared_at_start = prepared_error();

}  // namespace

void throw_out_of_memory() { throw OutOfMemory(prepared_error()); }

void require_not_stopped(const WorkLimits& limits) {
  if (limits.stop.stop_requested()) throw Stopped("the call was stopped on request");
}

void checkpoint(std::uint64_t done, std::uint64_t total) {
  if (thread_watch != nullptr) thread_watch->poll(done, total);
}

void check_facet_count(std::uint64_t count, const char* what) {
  if (thread_watch != nullptr) thread_watch->check_count(count, what);
}

void check_result_size(const WorkLimits& own, std::uint64_t count, const char* what) {
  if (!is_empty(own)) check_facet_count(count, what);
}

bool recovers_from_facet_limit(const std::function<void()>& attempt,
                               const std::function<bool()>& recover) {
  try {
    attempt();
    return false;
  } catch (const FacetLimitExceeded&) {
    if (!recover()) throw;
    return true;
  }
}

void run_translating_bad_alloc(const std::function<void()>& call) { translate_bad_alloc(call); }

void run_under_limits(const WorkLimits& limits, const std::function<void()>& call) {
  Watch watch(limits);
  watch.begin();
  call();
  watch.finish();
}

Watch::Watch(const WorkLimits& limits) : limits_(limits) {
  if (is_empty(limits) || thread_watch != nullptr) return;
  thread_watch = this;
  owner_ = &thread_watch;
}

Watch::~Watch() {
  if (owner_ != nullptr) thread_watch = nullptr;
}

Watch* Watch::current() { return thread_watch; }

void Watch::begin() {
  if (owner_ == nullptr) return;
  require_not_stopped(limits_);
  if (limits_.progress) report();
  require_not_stopped(limits_);
}

void Watch::finish() {
  if (owner_ == nullptr || !limits_.progress) return;
  now_.share = 1;
  report();
}

void Watch::poll(std::uint64_t done, std::uint64_t total) {
  if (limits_.progress && owner_ == &thread_watch) {
    if (total != 0 && subtasks_ == 0) {
      const double share = static_cast<double>(done) / static_cast<double>(total);
      now_.share = std::max(now_.share, std::min(share, highest_unfinished_share));
    }
    if (is_due()) report();
  }
  require_not_stopped(limits_);
}

void Watch::check_count(std::uint64_t count, const char* what) {
  if (limits_.max_facets != 0 && count > limits_.max_facets) {
    throw FacetLimitExceeded("more " + std::string(what) + " are needed than the limit of " +
                             std::to_string(limits_.max_facets));
  }
  if (owner_ == &thread_watch) now_.facets = count;
  poll(0, 0);
}

bool Watch::is_due() {
  return now_.share >= reported_.share + visible_share ||
         now_.facets >= reported_.facets + reported_.facets / visible_facet_part + visible_facets ||
         (++polls_ % polls_per_clock_reading == 0 &&
          milliseconds_now() >= reported_at_ + milliseconds_per_report);
}

void Watch::report() {
  const WatchScope users_code(nullptr);
  reported_ = now_;
  limits_.progress(reported_);
  reported_at_ = milliseconds_now();
}

WatchScope::WatchScope(Watch* watch) : before_(std::exchange(thread_watch, watch)) {}

WatchScope::~WatchScope() { thread_watch = before_; }

SubtaskScope::SubtaskScope() : watch_(thread_watch) {
  if (watch_ != nullptr && watch_->owner_ != &thread_watch) watch_ = nullptr;
  if (watch_ != nullptr) ++watch_->subtasks_;
}

SubtaskScope::~SubtaskScope() {
  if (watch_ != nullptr) --watch_->subtasks_;
}

}  // namespace keel::detail
