// Qhull's input: the dimension and perhaps a comment, the number of points, then the coordinates,
// which need not be one point a line unless the first point has a line to itself. Text that does
// not start like a number is a comment.

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

bool starts_remark(std::string_view word) { return is_letter(word[0]) && !is_missing_value(word); }

/// The words that are not comments, across lines.
class QhullWords {
 public:
  explicit QhullWords(Source& source) : source_(source) {}

  /// Empty at the end.
  std::string_view next() {
    while (true) {
      const std::string_view word = take_word(line_);
      if (!word.empty() && !starts_remark(word)) return word;
      if (!source_.next_content_line(line_)) return line_ = {};
    }
  }

  /// Adds the next word to `sink`. False at the end.
  bool add_next(PointSink& sink) {
    if (line_.empty() && !source_.next_content_line(line_)) return false;
    if (sink.add_plain_word(line_)) return true;
    const std::string_view word = next();
    if (!word.empty()) sink.add(word);
    return !word.empty();
  }

  /// The numbers that the current line has left.
  std::size_t left_on_line() const {
    std::size_t count = 0;
    std::string_view rest = line_;
    for (auto word = take_word(rest); !word.empty() && !starts_remark(word); word = take_word(rest))
      ++count;
    return count;
  }

 private:
  Source& source_;
  std::string_view line_;
};

std::string_view take_content_line(std::string_view& text) {
  std::string_view line;
  while (line.empty() && !text.empty()) {
    line = take_line(text);
    line = trim(line.substr(0, line.find('#')));
  }
  return line;
}

}  // namespace

bool looks_like_qhull(std::string_view text) {
  std::string_view first = take_content_line(text);
  const auto dimension = to_count(take_word(first));
  if (!dimension) return false;
  const std::string_view second_word = take_word(first);
  if (to_count(second_word)) {
    // "2 3" above rows of two is a table as well, and that is the likelier meaning.
    return trim(first).empty() && *dimension > 2 &&
           count_words(take_content_line(text)) == *dimension;
  }
  if (!second_word.empty() && !starts_remark(second_word)) return false;
  if (!to_count(take_content_line(text))) return false;
  if (second_word.ends_with("rbox")) return true;
  return *dimension > 1 && count_words(take_content_line(text)) == *dimension;
}

void read_qhull(Source& source, PointSink& sink) {
  const std::string declared = " that its Qhull header declares; --from table reads plain rows";
  QhullWords words(source);
  const std::uint64_t dimension = require_count(words.next(), "the dimension");
  sink.expect_fields(dimension);
  const std::uint64_t count = require_count(words.next(), "the number of points");
  const std::uint64_t count_line = source.line();
  bool point_a_line = false;
  for (std::uint64_t point = 0; point < count; ++point) {
    std::uint64_t line = 0;
    const auto refuse_ragged = [&](std::uint64_t values) {
      refuse_at(line, "the line has " + counted(values, "value") + ", but those above have " +
                          std::to_string(dimension) + ", the dimension" + declared);
    };
    for (std::uint64_t axis = 0; axis < dimension; ++axis) {
      if (!words.add_next(sink)) {
        refuse("the file is cut off after " + std::to_string(point) + " of the " +
               counted(count, "point") + declared);
      }
      if (axis == 0) line = source.line();
      if (point_a_line && source.line() != line) refuse_ragged(axis);
    }
    if (point == 0) {
      point_a_line = line != count_line && line == source.line() && words.left_on_line() == 0;
    } else if (point_a_line && words.left_on_line() > 0) {
      refuse_ragged(dimension + words.left_on_line());
    }
    sink.end_point();
  }
  if (!words.next().empty()) {
    refuse("the file holds more than the " + counted(count, "point") + declared);
  }
}

}  // namespace keel::detail::io
