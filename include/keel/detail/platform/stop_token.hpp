#pragma once

#include <version>

#include "keel/detail/platform/build_options.hpp"

#if defined(__cpp_lib_jthread) && !defined(KEEL_OWN_STOP_TOKEN)

#include <stop_token>

namespace keel::detail {
using PlatformStopToken = std::stop_token;
using PlatformStopSource = std::stop_source;
}  // namespace keel::detail

#else

#include <atomic>
#include <memory>

// The part of <stop_token> that keel's interface needs, for standard libraries that lack it.

namespace keel::detail {

class PlatformStopToken {
 public:
  bool stop_possible() const noexcept { return flag_ != nullptr; }
  bool stop_requested() const noexcept { return flag_ != nullptr && *flag_; }

 private:
  friend class PlatformStopSource;
  std::shared_ptr<const std::atomic<bool> > flag_;
};

class PlatformStopSource {
 public:
  /// Returns whether this was the first request.
  bool request_stop() const noexcept { return flag_ != nullptr && !flag_->exchange(true); }
  bool stop_requested() const noexcept { return flag_ != nullptr && *flag_; }

  PlatformStopToken get_token() const noexcept {
    PlatformStopToken token;
    token.flag_ = flag_;
    return token;
  }

 private:
  std::shared_ptr<std::atomic<bool> > flag_ = std::make_shared<std::atomic<bool> >(false);
};

}  // namespace keel::detail

#endif
