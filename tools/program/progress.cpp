#include "progress.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "interrupt.hpp"
#include "platform/io/system.hpp"

namespace keel::program {
namespace {

constexpr std::size_t bar_width = 24;

std::string filled_bar(double share) {
  share = std::min(share, 1.0);
  std::string bar(static_cast<std::size_t>(share * bar_width), '=');
  bar.resize(bar_width, ' ');
  return '[' + bar + "] " + std::to_string(static_cast<int>(share * 100)) + '%';
}

std::string sweeping_bar(std::size_t tick) {
  constexpr std::size_t span = bar_width - 3;
  const std::size_t phase = tick % (2 * span);
  std::string bar(std::min(phase, 2 * span - phase), ' ');
  bar.append("<=>").resize(bar_width, ' ');
  return '[' + bar + ']';
}

}  // namespace

Progress::Progress(std::string activity, bool wanted) : activity_(std::move(activity)) {
  if (!wanted || !detail::can_redraw_messages()) return;
  painter_ = std::thread([this, finished = finished_.get_future()] { draw_until(finished); });
}

Progress::~Progress() {
  if (!painter_.joinable()) return;
  finished_.set_value();
  painter_.join();
}

void Progress::draw_until(const std::future<void>& finished) const {
  using namespace std::chrono;
  constexpr auto tick_length = 100ms;
  constexpr std::size_t quiet_ticks = 4;  // so that quick work shows no bar
  const auto start = steady_clock::now();
  std::size_t tick = 0;
  while (finished.wait_for(tick_length) == std::future_status::timeout) {
    if (++tick <= quiet_ticks) continue;
    const double share = share_;
    std::string bar = share <= 0 ? sweeping_bar(tick) : filled_bar(share);
    if (facets_ != 0) bar += " " + std::to_string(facets_) + " facets,";
    erase_line_on_interrupt(true);
    std::fprintf(stderr, "\r%s %s %.0f s\033[K", activity_.c_str(), bar.c_str(),
                 duration<double>(steady_clock::now() - start).count());
  }
  if (tick > quiet_ticks) std::fputs("\r\033[K", stderr);
  erase_line_on_interrupt(false);
}

}  // namespace keel::program
