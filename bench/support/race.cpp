#include "support/race.hpp"

#include <benchmark/benchmark.h>
#include <malloc.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>

namespace keel::bench {

namespace {

class Collector : public benchmark::BenchmarkReporter {
 public:
  explicit Collector(std::map<std::string, double>& seconds) : seconds_(seconds) {}

  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const double seconds = run.real_accumulated_time / static_cast<double>(run.iterations);
      double& best = seconds_.try_emplace(run.run_name.function_name, seconds).first->second;
      best = std::min(best, seconds);
      std::cerr << run.run_name.function_name << ": " << duration_text(seconds) << '\n';
    }
  }

 private:
  std::map<std::string, double>& seconds_;
};

double status_bytes(const std::string& key) {
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == key && status >> kibibytes) return 1024 * kibibytes;
  }
  throw std::runtime_error("/proc/self/status has no " + key);
}

}  // namespace

Race::Race(int& argc, char** argv) { benchmark::Initialize(&argc, argv); }

void Race::enter(const std::string& row, const std::string& contender,
                 std::function<Call()> prepare) {
  const std::string name = row + "/" + contender;
  seconds_.erase(name);
  benchmark::RegisterBenchmark(name.c_str(), [prepare =
                                                  std::move(prepare)](benchmark::State& state) {
    const Call call = prepare();
    while (state.KeepRunning()) call();
  })->UseRealTime();
}

void Race::run() {
  Collector collector(seconds_);
  benchmark::RunSpecifiedBenchmarks(&collector);
}

std::optional<double> Race::seconds(const std::string& row, const std::string& contender) const {
  const auto found = seconds_.find(row + "/" + contender);
  return found == seconds_.end() ? std::nullopt : std::optional(found->second);
}

std::string duration_text(std::optional<double> seconds) {
  if (!seconds) return "-";
  constexpr std::array units{"s", "ms", "µs", "ns"};
  double value = *seconds;
  std::size_t unit = 0;
  for (; value < 0.9995 && unit + 1 < units.size(); ++unit) value *= 1000;
  std::ostringstream text;
  text << std::setprecision(3) << value << ' ' << units[unit];
  return text.str();
}

std::string ratio_text(std::optional<double> a, std::optional<double> b) {
  if (!a || !b) return "-";
  const double ratio = *a / *b;
  std::ostringstream text;
  text << std::fixed << std::setprecision(ratio < 2 ? 2 : 1) << ratio << 'x';
  return text.str();
}

double peak_memory_of(const std::function<void()>& call) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  double bytes = 0;
  const pid_t child = fork();
  if (child == 0) {
    // Freed memory that is still resident would hide what the call needs.
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";  // resets the peak
    const double before = status_bytes("VmRSS:");
    call();
    bytes = status_bytes("VmHWM:") - before;
    _exit(write(ends[1], &bytes, sizeof bytes) == sizeof bytes ? 0 : 1);
  }
  close(ends[1]);
  const bool received = child > 0 && read(ends[0], &bytes, sizeof bytes) == sizeof bytes;
  close(ends[0]);
  if (child > 0) waitpid(child, nullptr, 0);
  if (!received) throw std::runtime_error("the measured process failed");
  return bytes;
}

}  // namespace keel::bench
