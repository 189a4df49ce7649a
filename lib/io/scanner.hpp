#pragma once

// The tokens of JSON and WKT, pulled from a stream. A JSON library would not do here: numbers must
// reach the sink as typed and at the speed of a table, and names may be in a legacy code page.

#include <concepts>
#include <string>
#include <string_view>

#include "io/source.hpp"
#include "io/text.hpp"

namespace keel::detail::io {

class Scanner {
 public:
  /// What peek gives at the end. It counts as a blank, so it is never a token.
  static constexpr char end = '\0';

  /// Passes the lines of comment, after # or //, at the start.
  explicit Scanner(Source& source);

  /// The first character of the next token.
  char peek() {
    const std::string_view text = source_.peek(1);
    return text.empty() || is_blank(text[0]) ? pass_blanks() : text[0];
  }

  bool accept(char c) {
    if (peek() != c) return false;
    source_.consume(1);
    return true;
  }

  void expect(char c, std::string_view what) {
    if (!accept(c)) refuse_token(what);
  }

  /// A number or a keyword, until the next call.
  std::string_view word(std::string_view what);

  /// The inside of a JSON string, with its escapes as they are, until the next call.
  std::string_view string();

  /// Calls `item` for each of the items between `open` and `close`, which commas part.
  template <std::invocable Item>
  void list(char open, char close, const Item& item) {
    expect(open, {&open, 1});
    if (++depth_ > max_nesting) refuse_nesting();
    if (!accept(close)) {
      item();
      while (accept(',')) item();
      if (!accept(close)) refuse_token(std::string("a comma or ") + close);
    }
    --depth_;
  }

  /// Calls `member` with each key of a JSON object, and that must pass the value.
  template <std::invocable<const std::string&> Member>
  void object(const Member& member) {
    list('{', '}', [&] {
      const std::string key(string());
      expect(':', "a colon");
      member(key);
    });
  }

  /// Passes any JSON value.
  void skip_value();

  [[noreturn]] void refuse_token(std::string_view expected);

 private:
  char pass_blanks();
  [[noreturn]] static void refuse_nesting();

  Source& source_;
  std::size_t depth_ = 0;
};

}  // namespace keel::detail::io
