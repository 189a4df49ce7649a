#include "output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>

#include "interrupt.hpp"
#include "keel/error.hpp"

namespace keel::program {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const std::string& name, int error = errno) {
  throw Error(name + ": cannot be written: " + std::generic_category().message(error));
}

bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

/// A device, a pipe or an open descriptor, none of which can be replaced.
bool is_stream(const std::string& path) {
  std::error_code absent;
  return fs::is_other(path, absent) || path.starts_with("/dev/fd/") || path == "/dev/stderr";
}

/// Follows links, also to a file that does not exist yet.
fs::path final_target(const std::string& path) {
  constexpr int most_links = 40;  // as many as Linux follows
  fs::path target = fs::absolute(path);
  std::error_code absent;
  for (int links = 0; fs::is_symlink(target, absent); ++links) {
    if (links == most_links) fail_to_write(path, ELOOP);
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

mode_t permissions_for(const std::string& target) {
  if (struct stat old = {}; stat(target.c_str(), &old) == 0) return old.st_mode & 0777U;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

}  // namespace

void OutputFile::require_writable(const std::string& path) {
  if (is_standard_output(path) || is_stream(path)) return;
  const fs::path target = final_target(path);
  if (std::error_code absent; fs::is_directory(target, absent)) fail_to_write(path, EISDIR);
  if (access(target.c_str(), W_OK) != 0 && errno != ENOENT) fail_to_write(path);
  if (access(target.parent_path().c_str(), W_OK) != 0) fail_to_write(path);
}

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  if (is_standard_output(path)) {
    descriptor_ = dup(STDOUT_FILENO);
  } else if (is_stream(path)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_APPEND);
  } else {
    const fs::path target = final_target(path);
    target_ = target.string();
    temporary_ = (target.parent_path() / ".keel-XXXXXX").string();
    remove_on_interrupt(temporary_.c_str());  // mkstemp completes the name in place
    descriptor_ = mkstemp(temporary_.data());
  }
  if (descriptor_ >= 0) return;
  remove_on_interrupt(nullptr);
  fail_to_write(name_);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  remove_on_interrupt(nullptr);
}

bool OutputFile::is_on_disk() const {
  struct stat status = {};
  return fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
}

void OutputFile::commit() {
  if (temporary_.empty()) return;
  // Some file systems have no permissions, which is no reason to lose the result.
  fchmod(descriptor_, permissions_for(target_));
  if ((fsync(descriptor_) != 0 && errno != EINVAL) || close(std::exchange(descriptor_, -1)) != 0 ||
      std::rename(temporary_.c_str(), target_.c_str()) != 0) {
    fail_to_write(name_);
  }
  remove_on_interrupt(nullptr);
  temporary_.clear();
}

std::streamsize OutputFile::xsputn(const char* bytes, std::streamsize count) {
  for (std::streamsize done = 0; done < count;) {
    const ssize_t written =
        ::write(descriptor_, bytes + done, static_cast<std::size_t>(count - done));
    if (written < 0 && errno != EINTR) fail_to_write(name_);
    if (written > 0) done += written;
  }
  return count;
}

OutputFile::int_type OutputFile::overflow(int_type c) {
  if (const char byte = traits_type::to_char_type(c); c != traits_type::eof()) xsputn(&byte, 1);
  return traits_type::not_eof(c);
}

}  // namespace keel::program
