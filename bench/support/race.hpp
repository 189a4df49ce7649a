#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace keel::bench {

/// Times contenders with Google Benchmark, all by the same rule, and keeps the times for a table of
/// ratios. The usual flags apply, such as --benchmark_filter=ROW/CONTENDER.
class Race {
 public:
  using Call = std::function<void()>;

  /// Takes Google Benchmark's flags out of the arguments.
  Race(int& argc, char** argv);

  /// `prepare` runs untimed, just before this entry is timed, and returns the call to time.
  void enter(const std::string& row, const std::string& contender, std::function<Call()> prepare);

  /// Progress goes to standard error.
  void run();

  /// Wall time of one call: the least of the repetitions' means. Nothing if it was not run.
  std::optional<double> seconds(const std::string& row, const std::string& contender) const;

 private:
  std::map<std::string, double> seconds_;
};

/// Three digits and a unit, such as "12.3 ms", or "-".
std::string duration_text(std::optional<double> seconds);

/// a / b, such as "4.2x", or "-".
std::string ratio_text(std::optional<double> a, std::optional<double> b);

/// How far a call raises the peak of resident memory, in bytes. It runs in a child process.
double peak_memory_of(const std::function<void()>& call);

}  // namespace keel::bench
