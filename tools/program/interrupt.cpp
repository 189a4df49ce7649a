#include "interrupt.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace keel::program {
namespace {

std::atomic<const char*> unfinished_file = nullptr;
std::atomic<bool> has_line_to_erase = false;

extern "C" void tidy_up_and_end(int signal) {
  if (const char* path = unfinished_file) unlink(path);
  if (has_line_to_erase) {
    [[maybe_unused]] const auto written = write(STDERR_FILENO, "\r\033[K", 4);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void handle_interrupts() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // A signal that is ignored, as under nohup, stays so.
    if (std::signal(signal, tidy_up_and_end) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  // A limit on file size then fails the write, which is reported like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
}

void remove_on_interrupt(const char* path) { unfinished_file = path; }

void erase_line_on_interrupt(bool erase) { has_line_to_erase = erase; }

}  // namespace keel::program
