#include "interrupt.hpp"

#include <gmp.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>

namespace keel::program {
namespace {

std::atomic<const char*> unfinished_file = nullptr;
std::atomic<bool> has_line_to_erase = false;

void tidy_up() {
  if (const char* path = unfinished_file) unlink(path);
  if (has_line_to_erase) {
    [[maybe_unused]] const auto written = write(STDERR_FILENO, "\r\033[K", 4);
  }
}

extern "C" void tidy_up_and_end(int signal) {
  tidy_up();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void* block_or_end(void* block) {
  if (block != nullptr) return block;
  tidy_up();
  std::fputs("keel: out of memory\n", stderr);
  std::_Exit(1);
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

void handle_gmp_memory() {
  const auto allocate = [](std::size_t size) { return block_or_end(std::malloc(size)); };
  const auto resize = [](void* block, std::size_t /*old_size*/, std::size_t size) {
    return block_or_end(std::realloc(block, size));
  };
  mp_set_memory_functions(allocate, resize, nullptr);
}

void remove_on_interrupt(const char* path) { unfinished_file = path; }

void erase_line_on_interrupt(bool erase) { has_line_to_erase = erase; }

}  // namespace keel::program
