#include "io/scanner.hpp"

#include <array>

namespace keel::detail::io {
namespace {

constexpr std::array<bool, 256> ends_word = [] {
  std::array<bool, 256> table = {};
  for (std::size_t c = 0; c <= ' '; ++c) table[c] = true;
  for (const char c : std::string_view(",:;()[]{}\"")) table[static_cast<unsigned char>(c)] = true;
  return table;
}();

}  // namespace

Scanner::Scanner(Source& source) : source_(source) {
  source_.count_line();
  while (peek() == '#' || source_.peek(2).starts_with("//")) {
    while (!source_.peek(1).empty() && source_.peek(1)[0] != '\n') source_.consume(1);
  }
}

char Scanner::pass_blanks() {
  for (std::string_view text = source_.peek(2); !text.empty(); text = source_.peek(2)) {
    if (!is_blank(text[0])) return text[0];
    if (text[0] == '\n' && text.size() > 1) source_.count_line();
    source_.consume(1);
  }
  return end;
}

std::string_view Scanner::word(std::string_view what) {
  peek();
  const std::string_view text =
      source_.peek(max_number_length + 1).substr(0, max_number_length + 1);
  std::size_t length = 0;
  while (length < text.size() && !ends_word[static_cast<unsigned char>(text[length])]) ++length;
  if (length == 0) refuse_token(what);
  if (length > max_number_length) {
    refuse(quote(text) + " is longer than the limit of " + counted(max_number_length, "character"));
  }
  source_.consume(length);
  return text.substr(0, length);
}

std::string_view Scanner::string() {
  expect('"', "a name in double quotes");
  for (std::size_t length = 0; length <= max_line_length; ++length) {
    const std::string_view text = source_.peek(length + 1);
    if (length >= text.size()) refuse("the file is cut off inside a string");
    if (text[length] == '\n') refuse("a string is not closed on its line");
    if (text[length] == '"') return source_.take(length + 1).substr(0, length);
    if (text[length] == '\\') ++length;
  }
  refuse("a string is longer than the limit of " + counted(max_line_length, "byte"));
}

void Scanner::skip_value() {
  switch (peek()) {
    case '[':
      return list('[', ']', [&] { skip_value(); });
    case '{':
      return object([&](const std::string&) { skip_value(); });
    case '"':
      string();
      return;
    default:
      word("a value");
  }
}

void Scanner::refuse_token(std::string_view expected) {
  const std::string wanted(expected);
  if (peek() == end) refuse("the file is cut off: expected " + wanted);
  constexpr std::size_t bytes_quoted = 16;
  std::string_view rest = source_.peek(bytes_quoted).substr(0, bytes_quoted);
  refuse("expected " + wanted + ", but found " + quote(take_line(rest)));
}

void Scanner::refuse_nesting() {
  refuse("brackets nest deeper than the limit of " + std::to_string(max_nesting));
}

}  // namespace keel::detail::io
