#include "keel/detail/watch.hpp"

#include <algorithm>
#include <chrono>
#include <string>
#include <utility>

namespace keel::detail {

namespace {

thread_local Watch* in_charge = nullptr;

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
  if (in_charge != nullptr) in_charge->poll(done, total);
}

void hold_facets(std::uint64_t count, const char* what) {
  if (in_charge != nullptr) in_charge->hold(count, what);
}

void hold_result(const WorkLimits& own, std::uint64_t count, const char* what) {
  if (!is_empty(own)) hold_facets(count, what);
}

Watch::Watch(const WorkLimits& limits) : limits_(limits) {
  if (is_empty(limits) || in_charge != nullptr) return;
  in_charge = this;
  home_ = &in_charge;
}

Watch::~Watch() {
  if (home_ != nullptr) in_charge = nullptr;
}

Watch* Watch::current() { return in_charge; }

void Watch::begin() {
  if (home_ == nullptr) return;
  require_not_stopped(limits_);
  if (limits_.progress) report();
  require_not_stopped(limits_);
}

void Watch::finish() {
  if (home_ == nullptr || !limits_.progress) return;
  now_.share = 1;
  report();
}

void Watch::poll(std::uint64_t done, std::uint64_t total) {
  if (limits_.progress && home_ == &in_charge) {
    if (total != 0 && side_work_ == 0) {
      const double share = static_cast<double>(done) / static_cast<double>(total);
      now_.share = std::max(now_.share, std::min(share, 0.99));
    }
    if (is_due()) report();
  }
  require_not_stopped(limits_);
}

void Watch::hold(std::uint64_t count, const char* what) {
  if (limits_.max_facets != 0 && count > limits_.max_facets) {
    throw FacetLimitExceeded("more " + std::string(what) + " are needed than the limit of " +
                             std::to_string(limits_.max_facets));
  }
  if (home_ == &in_charge) now_.facets = count;
  poll(0, 0);
}

/// After a visible change, or else after a while. The clock is slower to read than a poll should
/// be.
bool Watch::is_due() {
  return now_.share >= reported_.share + 1.0 / 256 ||
         now_.facets >= reported_.facets + reported_.facets / 16 + 64 ||
         (++polls_ % 16 == 0 && milliseconds_now() >= reported_at_ + 50);
}

void Watch::report() {
  const UnderWatch users_code(nullptr);
  reported_ = now_;
  limits_.progress(reported_);
  reported_at_ = milliseconds_now();
}

UnderWatch::UnderWatch(Watch* watch) : before_(std::exchange(in_charge, watch)) {}

UnderWatch::~UnderWatch() { in_charge = before_; }

SideWork::SideWork() : watch_(in_charge) {
  if (watch_ != nullptr && watch_->home_ != &in_charge) watch_ = nullptr;
  if (watch_ != nullptr) ++watch_->side_work_;
}

SideWork::~SideWork() {
  if (watch_ != nullptr) --watch_->side_work_;
}

}  // namespace keel::detail
