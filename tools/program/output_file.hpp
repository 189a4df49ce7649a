#pragma once

#include <cstdio>
#include <streambuf>
#include <string>

namespace keel::program {

/// Writes beside the file at `path`, and takes its place on commit; until then the old file stands.
/// Standard output ("-"), devices and pipes are written directly. It has no buffer of its own, and
/// throws a keel::Error that names the file and the cause.
class OutputFile : public std::streambuf {
 public:
  explicit OutputFile(const std::string& path);
  ~OutputFile() override;
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  /// Throws if writing to `path` is sure to fail.
  static void require_writable(const std::string& path);

  bool is_on_disk() const;
  void commit();

 protected:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override;
  int_type overflow(int_type c) override;

 private:
  void create_temporary();

  std::string name_;
  std::string target_;     // the path with its links followed
  std::string temporary_;  // empty when writing directly, and after the commit
  std::FILE* file_ = nullptr;
};

}  // namespace keel::program
