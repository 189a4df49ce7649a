#include "platform/io/system.hpp"
#include "platform/system_kind.hpp"

#if !defined(KEEL_POSIX) && !defined(KEEL_WINDOWS)

#include <cerrno>
#include <csignal>
#include <filesystem>

namespace keel::detail {

namespace fs = std::filesystem;

void use_binary_standard_streams() {}

bool is_terminal(std::FILE* /*stream*/) { return false; }

bool can_redraw_messages() { return false; }

bool is_regular_file(std::FILE* /*stream*/) { return false; }

bool is_stream_path(const std::string& path) {
  std::error_code absent;
  return fs::is_other(path, absent);
}

bool is_standard_input(const std::string& /*path*/) { return false; }

int error_on_writing(const std::string& path) {
  std::error_code unknown;
  return fs::exists(path, unknown) || unknown ? 0 : ENOENT;
}

std::FILE* create_private_file(const std::string& path) { return std::fopen(path.c_str(), "wbx"); }

bool prepare_to_replace(std::FILE* file, const std::string& /*old_path*/) {
  return std::fflush(file) == 0;
}

void catch_interrupts(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM}) {
    if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

// Standard C++ has no way to remove a file or write from a handler.
void remove_file_now(const char* /*path*/) {}

void erase_message_line_now() {}

}  // namespace keel::detail

#endif
