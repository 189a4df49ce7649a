#include "io/source.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <istream>
#include <system_error>
#include <utility>

#include "io/text.hpp"

namespace keel::detail::io {
namespace {

constexpr std::size_t block_size = std::size_t{64} << 10U;  // bytes read at a time

std::uint64_t bytes_left(std::streambuf& stream) {
  const std::streamoff here = stream.pubseekoff(0, std::ios::cur, std::ios::in);
  if (here < 0) return 0;
  const std::streamoff end = stream.pubseekoff(0, std::ios::end, std::ios::in);
  stream.pubseekpos(here, std::ios::in);
  return end > here ? static_cast<std::uint64_t>(end - here) : 0;
}

}  // namespace

Source::Source(std::istream& in, std::string name, Progress progress)
    : stream_(in.rdbuf()), name_(std::move(name)), progress_(std::move(progress)), window_(1) {
  if (!in) throw Error(name_ + ": the stream cannot be read");
  size_ = bytes_left(*stream_);
}

std::uint64_t Source::position() const {
  return bytes_read_ - std::min<std::uint64_t>(bytes_read_, (end_ - begin_) * encoding_.unit);
}

double Source::share_read() const {
  return size_ == 0 ? 0 : static_cast<double>(position()) / static_cast<double>(size_);
}

std::string Source::bytes_at(std::uint64_t place, std::size_t count) {
  const std::streamoff here = stream_->pubseekoff(0, std::ios::cur, std::ios::in);
  const std::streamoff start = here - static_cast<std::streamoff>(bytes_read_);
  std::string bytes(count, '\0');
  stream_->pubseekpos(start + static_cast<std::streamoff>(place), std::ios::in);
  if (read_bytes(bytes.data(), count) < count) refuse("the file became shorter while it was read");
  stream_->pubseekpos(here, std::ios::in);
  return bytes;
}

std::size_t Source::read_bytes(char* target, std::size_t count) {
  try {
    errno = 0;
    const auto read =
        static_cast<std::size_t>(stream_->sgetn(target, static_cast<std::streamsize>(count)));
    // libc++ throws nothing, and so a failed read would pass for the end of the file.
    if (const int cause = errno; read < count && (cause == EIO || cause == EISDIR)) {
      refuse("reading failed: " + std::generic_category().message(cause));
    }
    return read;
  } catch (const std::ios::failure& failure) {
    refuse("reading failed: " + failure.code().message());
  }
}

std::size_t Source::read_block(char* target) {
  const std::size_t count = read_bytes(target, block_size);
  ended_ = count < block_size;
  bytes_read_ += count;
  if (progress_) progress_(bytes_read_, size_);
  return count;
}

void Source::make_room(std::size_t count) {
  if (begin_ > 0) std::memmove(window_.data(), window_.data() + begin_, end_ - begin_);
  end_ -= std::exchange(begin_, 0);
  if (window_.size() < end_ + count) window_.resize(end_ + count);
}

void Source::append_wide() {
  std::string utf8;
  wide_.erase(0, transcode(wide_, encoding_, utf8));
  if (ended_ && !wide_.empty()) refuse("the file is cut off in the middle of a character");
  make_room(utf8.size());
  end_ += utf8.copy(window_.data() + end_, utf8.size());
}

void Source::fill(std::size_t count) {
  while (end_ - begin_ < count && !ended_) {
    const std::size_t held = end_ - begin_;
    if (encoding_.unit == 1) {
      make_room(block_size);
      end_ += read_block(window_.data() + end_);
    } else {
      const std::size_t left_over = wide_.size();
      wide_.resize(left_over + block_size);
      wide_.resize(left_over + read_block(wide_.data() + left_over));
      append_wide();
    }
    if (is_text_) normalize_line_ends(begin_ + held);
  }
}

void Source::normalize_line_ends(std::size_t from) {
  std::string_view rest(window_.data() + from, end_ - from);
  end_ = from;
  while (!rest.empty()) {
    if (std::exchange(after_return_, false) && rest.front() == '\n') rest.remove_prefix(1);
    const std::size_t length = std::min(rest.find('\r'), rest.size());
    if (window_.data() + end_ != rest.data()) {
      std::memmove(window_.data() + end_, rest.data(), length);
    }
    end_ += length;
    if (length == rest.size()) return;
    window_[end_++] = '\n';
    after_return_ = true;
    rest.remove_prefix(length + 1);
  }
}

void Source::decode_text() {
  if (is_text_) return;
  encoding_ = detect_encoding(peek(block_size));
  consume(encoding_.mark);
  if (encoding_.unit > 1) {
    wide_ = take(end_ - begin_);
    append_wide();
  }
  is_text_ = true;
  normalize_line_ends(begin_);
}

bool Source::skip(std::uint64_t count) {
  while (count > 0) {
    const std::size_t passed = take(std::min<std::uint64_t>(count, block_size)).size();
    if (passed == 0) return false;
    count -= passed;
  }
  return true;
}

void Source::require_end() {
  for (std::string_view rest = peek(1); !rest.empty(); rest = peek(1)) {
    if (!std::all_of(rest.begin(), rest.end(), is_blank)) {
      refuse("the file holds more than its header declares");
    }
    consume(rest.size());
  }
}

bool Source::next_line(std::string_view& line) {
  std::string_view text = peek(1);
  if (text.empty()) return false;
  ++line_;
  std::size_t length = text.find('\n');
  while (length == std::string_view::npos && !ended_ && text.size() <= max_line_length) {
    const std::size_t searched = text.size();
    text = peek(searched + 1);
    length = text.find('\n', searched);
  }
  line = text.substr(0, length);
  if (line.size() > max_line_length) {
    refuse("the line is longer than the limit of " + counted(max_line_length, "byte"));
  }
  consume(std::min(line.size() + 1, text.size()));
  return true;
}

bool Source::next_content_line(std::string_view& line) {
  while (next_line(line)) {
    line = trim(line.substr(0, line.find('#')));
    if (!line.empty()) return true;
  }
  return false;
}

Error Source::locate(const Fault& fault) const {
  const std::uint64_t line = fault.line() != 0 ? fault.line() : line_;
  std::string message = name_ + ": ";
  if (line != 0) {
    message += "line " + std::to_string(line) + ": ";
  } else if (!is_text_ && position() != 0) {
    message += "byte " + std::to_string(position()) + ": ";
  }
  return Error{message + fault.what()};
}

}  // namespace keel::detail::io
