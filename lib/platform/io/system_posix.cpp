#include "platform/io/system.hpp"
#include "platform/system_kind.hpp"

#if defined(KEEL_POSIX)

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <string_view>

namespace keel::detail {
namespace {

mode_t permissions_to_replace(const std::string& path) {
  if (struct stat old = {}; stat(path.c_str(), &old) == 0) return old.st_mode & 0777U;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

}  // namespace

void use_binary_standard_streams() {}

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

bool can_redraw_messages() {
  const char* const kind = std::getenv("TERM");
  return is_terminal(stderr) && (kind == nullptr || std::string_view(kind) != "dumb");
}

bool is_regular_file(std::FILE* stream) {
  struct stat status = {};
  return fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
}

bool is_stream_path(const std::string& path) {
  std::error_code absent;
  return std::filesystem::is_other(path, absent) || path.starts_with("/dev/fd/") ||
         path == "/dev/stderr";
}

bool is_standard_input(const std::string& path) {
  struct stat input = {};
  struct stat named = {};
  return fstat(STDIN_FILENO, &input) == 0 && stat(path.c_str(), &named) == 0 &&
         input.st_dev == named.st_dev && input.st_ino == named.st_ino;
}

int error_on_writing(const std::string& path) {
  return access(path.c_str(), W_OK) == 0 ? 0 : errno;
}

std::FILE* create_private_file(const std::string& path) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0600);
  return descriptor < 0 ? nullptr : fdopen(descriptor, "wb");
}

bool prepare_to_replace(std::FILE* file, const std::string& old_path) {
  // Some file systems have no permissions, which is no reason to lose the result.
  fchmod(fileno(file), permissions_to_replace(old_path));
  return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL);
}

void catch_interrupts(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);
}

void remove_file_now(const char* path) { unlink(path); }

void erase_message_line_now() {
  [[maybe_unused]] const auto written = write(STDERR_FILENO, "\r\033[K", 4);
}

}  // namespace keel::detail

#endif
