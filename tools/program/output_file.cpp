#include "output_file.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>
#include <system_error>
#include <utility>

#include "interrupt.hpp"
#include "keel/error.hpp"
#include "platform/io/paths.hpp"
#include "platform/io/system.hpp"

namespace keel::program {
namespace {

namespace fs = std::filesystem;
using detail::name_of_path;
using detail::path_named;

[[noreturn]] void fail_to_write(const std::string& name, int error = errno) {
  throw Error(name + ": cannot be written: " + std::generic_category().message(error));
}

bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

/// Follows links, also to a file that does not exist yet.
fs::path final_target(const std::string& path) {
  constexpr int most_links = 40;  // as many as Linux follows
  fs::path target = fs::absolute(path_named(path));
  std::error_code absent;
  for (int links = 0; fs::is_symlink(target, absent); ++links) {
    if (links == most_links) fail_to_write(path, ELOOP);
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

}  // namespace

void OutputFile::require_writable(const std::string& path) {
  if (is_standard_output(path) || detail::is_stream_path(path)) return;
  const fs::path target = final_target(path);
  if (std::error_code absent; fs::is_directory(target, absent)) fail_to_write(path, EISDIR);
  const int of_file = detail::error_on_writing(name_of_path(target));
  if (of_file != 0 && of_file != ENOENT) fail_to_write(path, of_file);
  const int of_folder = detail::error_on_writing(name_of_path(target.parent_path()));
  if (of_folder != 0) fail_to_write(path, of_folder);
}

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  if (is_standard_output(path)) {
    file_ = stdout;
  } else if (detail::is_stream_path(path)) {
    file_ = std::fopen(path.c_str(), "ab");
  } else {
    target_ = name_of_path(final_target(path));
    create_temporary();
  }
  if (file_ == nullptr) fail_to_write(name_);
}

void OutputFile::create_temporary() {
  std::random_device random;
  do {
    remove_on_interrupt(nullptr);
    temporary_ =
        name_of_path(path_named(target_).parent_path() / (".keel-" + std::to_string(random())));
    remove_on_interrupt(temporary_.c_str());
    file_ = detail::create_private_file(temporary_);
  } while (file_ == nullptr && errno == EEXIST);
  if (file_ == nullptr) remove_on_interrupt(nullptr);
}

OutputFile::~OutputFile() {
  if (file_ != nullptr && file_ != stdout) std::fclose(file_);
  if (!temporary_.empty()) std::remove(temporary_.c_str());
  remove_on_interrupt(nullptr);
}

bool OutputFile::is_on_disk() const {
  return !temporary_.empty() || detail::is_regular_file(file_);
}

void OutputFile::commit() {
  if (temporary_.empty()) return;
  if (!detail::prepare_to_replace(file_, target_) ||
      std::fclose(std::exchange(file_, nullptr)) != 0) {
    fail_to_write(name_);
  }
  std::error_code failure;
  fs::rename(path_named(temporary_), path_named(target_), failure);
  if (failure) fail_to_write(name_, failure.default_error_condition().value());
  remove_on_interrupt(nullptr);
  temporary_.clear();
}

std::streamsize OutputFile::xsputn(const char* bytes, std::streamsize count) {
  const auto size = static_cast<std::size_t>(count);
  if (std::fwrite(bytes, 1, size, file_) != size || std::fflush(file_) != 0) fail_to_write(name_);
  return count;
}

OutputFile::int_type OutputFile::overflow(int_type c) {
  if (const char byte = traits_type::to_char_type(c); c != traits_type::eof()) xsputn(&byte, 1);
  return traits_type::not_eof(c);
}

}  // namespace keel::program
