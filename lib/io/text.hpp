#pragma once

// Text is handled as bytes, of which only ASCII has meaning. So UTF-8 and the legacy code pages
// read alike, and the locale plays no part.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "detail/names.hpp"

namespace keel::detail::io {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
inline bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
inline bool is_letter(char c) { return is_upper(c) || is_lower(c); }
inline char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

/// White space, and the NUL and Ctrl-Z with which old programs pad their files.
inline bool is_blank(char c) {
  constexpr std::uint64_t blanks = 1ULL << ' ' | 31ULL << '\t' | 1ULL << '\x1a' | 1ULL;
  const auto byte = static_cast<unsigned char>(c);
  return byte <= ' ' && (blanks >> byte & 1U) != 0;
}

/// Without blanks, no-break spaces and byte-order marks at either end.
std::string_view trim(std::string_view text);

/// Whether `text` is, in any letter case, one of the lower-case words in `list`, which spaces part.
bool is_one_of(std::string_view text, std::string_view list);

/// Removes the first run of non-blanks from `text` and returns it; empty at the end.
inline std::string_view take_word(std::string_view& text) {
  std::size_t start = 0;
  while (start < text.size() && is_blank(text[start])) ++start;
  std::size_t end = start;
  while (end < text.size() && !is_blank(text[end])) ++end;
  const std::string_view word = text.substr(start, end - start);
  text.remove_prefix(end);
  return word;
}

/// Removes the first line from `text` and returns it.
std::string_view take_line(std::string_view& text);

std::size_t count_words(std::string_view text);

/// The value of a run of digits, if that is all there is and it fits.
std::optional<std::uint64_t> to_count(std::string_view text);

/// The same, but anything else is refused as not being `what`.
std::uint64_t require_count(std::string_view text, std::string_view what);

/// For a message: in quotes, cut short, and with nothing that a terminal would act on.
std::string quote(std::string_view text);

/// The same with no quotes.
std::string printable(std::string_view text);

/// "1 value", "2 values".
std::string counted(std::uint64_t count, std::string_view noun);

/// In lower case and without its dot; empty if there is none.
std::string extension_of(std::string_view path);

}  // namespace keel::detail::io
