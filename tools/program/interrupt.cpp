#include "interrupt.hpp"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "keel/detail/platform/build_options.hpp"
#include "platform/io/system.hpp"

#if !defined(KEEL_WITHOUT_GMP)
#include <gmp.h>
#endif

namespace keel::program {
namespace {

std::atomic<const char*> unfinished_file = nullptr;
std::atomic<bool> has_line_to_erase = false;

void tidy_up() {
  if (const char* path = unfinished_file) detail::remove_file_now(path);
  if (has_line_to_erase) detail::erase_message_line_now();
}

extern "C" void tidy_up_and_end(int signal) {
  tidy_up();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

[[maybe_unused]] void* block_or_end(void* block) {
  if (block != nullptr) return block;
  tidy_up();
  std::fputs("keel: out of memory\n", stderr);
  std::_Exit(1);
}

}  // namespace

void handle_interrupts() { detail::catch_interrupts(tidy_up_and_end); }

void handle_gmp_memory() {
#if !defined(KEEL_WITHOUT_GMP)
  const auto allocate = [](std::size_t size) { return block_or_end(std::malloc(size)); };
  const auto resize = [](void* block, std::size_t /*old_size*/, std::size_t size) {
    return block_or_end(std::realloc(block, size));
  };
  mp_set_memory_functions(allocate, resize, nullptr);
#endif
}

void remove_on_interrupt(const char* path) { unfinished_file = path; }

void erase_line_on_interrupt(bool erase) { has_line_to_erase = erase; }

}  // namespace keel::program
