#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "io/encoding.hpp"
#include "io/fault.hpp"
#include "keel/error.hpp"

namespace keel::detail::io {

/// A window that moves forward over a stream, as bytes or as decoded text. A view that it returns
/// lasts until the next call that reads.
class Source {
 public:
  using Progress = std::function<void(std::uint64_t, std::uint64_t)>;

  Source(std::istream& in, std::string name, Progress progress = {});

  const std::string& name() const { return name_; }

  /// The stream's length in bytes, or 0 if it cannot tell.
  std::uint64_t size() const { return size_; }

  /// How many bytes have been passed.
  std::uint64_t position() const;

  /// For a stream that can tell its length: bytes from anywhere in it. Passes nothing.
  std::string bytes_at(std::uint64_t place, std::size_t count);

  /// The share of the stream that has been passed, or 0 if it cannot tell.
  double share_read() const;

  /// All that is in the window: at least `count` bytes, unless the stream ends first.
  std::string_view peek(std::size_t count) {
    if (end_ - begin_ < count) fill(count);
    return {window_.data() + begin_, end_ - begin_};
  }

  /// Passes bytes that peek has shown.
  void consume(std::size_t count) { begin_ += count; }

  /// Passes `count` bytes and returns them, or fewer at the end.
  std::string_view take(std::size_t count) {
    const std::string_view bytes = peek(count).substr(0, count);
    consume(bytes.size());
    return bytes;
  }

  /// Passes any number of bytes. False if the stream ends first.
  bool skip(std::uint64_t count);

  /// Refuses anything but padding from here on, as being more than the header declares.
  void require_end();

  /// From here on the window holds UTF-8 or a code page, and every line ends in \n alone.
  void decode_text();
  bool is_text() const { return is_text_; }

  /// Passes a line and sets `line` to it without its end. False if there is none.
  bool next_line(std::string_view& line);

  /// The next line that is more than blanks and a # comment, without that comment.
  bool next_content_line(std::string_view& line);

  /// The number of the line last read.
  std::uint64_t line() const { return line_; }

  /// For a reader that passes line ends by itself.
  void count_line() { ++line_; }

  /// Until now faults were placed by line; from here on, by byte.
  void stop_counting_lines() { line_ = 0; }

  /// The error for the user: the name, the place and the cause.
  Error locate(const Fault& fault) const;

 private:
  void fill(std::size_t count);
  std::size_t read_bytes(char* target, std::size_t count);
  std::size_t read_block(char* target);
  void make_room(std::size_t count);
  void append_wide();
  void normalize_line_ends(std::size_t from);

  std::streambuf* stream_;
  std::string name_;
  Progress progress_;
  std::uint64_t size_ = 0;
  std::uint64_t bytes_read_ = 0;
  std::uint64_t line_ = 0;
  std::vector<char> window_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::string wide_;  // UTF-16 or UTF-32 that is not yet in the window
  Encoding encoding_;
  bool is_text_ = false;
  bool after_return_ = false;
  bool ended_ = false;
};

}  // namespace keel::detail::io
