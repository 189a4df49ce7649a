#pragma once

#include <atomic>
#include <cstdint>
#include <future>
#include <string>
#include <thread>

namespace keel::program {

/// While it lives, a bar on standard error, if that is a terminal and the work takes a while.
class Progress {
 public:
  explicit Progress(std::string activity, bool wanted = true);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// With no total the bar only shows that time passes.
  void report(std::uint64_t done, std::uint64_t total) {
    if (total > 0) share_ = static_cast<double>(done) / static_cast<double>(total);
  }

  void report_share(double share) { share_ = share; }

  /// Shown beside the bar, unless it is 0.
  void report_facets(std::uint64_t facets) { facets_ = facets; }

 private:
  void draw_until(const std::future<void>& finished) const;

  std::string activity_;
  std::atomic<double> share_ = -1;
  std::atomic<std::uint64_t> facets_ = 0;
  std::promise<void> finished_;
  std::thread painter_;
};

}  // namespace keel::program
