#include "io/text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>

#include "io/fault.hpp"

namespace keel::detail::io {
namespace {

constexpr std::array<std::string_view, 3> invisible_characters = {"\xC2\xA0", "\xEF\xBB\xBF",
                                                                  "\xE2\x80\x8B"};

/// The length of the printable UTF-8 character that starts `text`, or 0.
std::size_t printable_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  if (byte(0) < 0x80) return byte(0) >= 0x20 && byte(0) != 0x7F ? 1 : 0;
  const auto length = static_cast<std::size_t>(std::countl_one(byte(0)));
  if (byte(0) < 0xC2 || byte(0) > 0xF4 || length > text.size()) return 0;
  char32_t code = byte(0) & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xC0U) != 0x80) return 0;
    code = code << 6U | (byte(i) & 0x3FU);
  }
  constexpr std::array<char32_t, 3> least = {0xA0, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  return code >= least[length - 2] && code <= 0x10FFFF && !surrogate ? length : 0;
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (true) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    const std::size_t size = text.size();
    if (size == 0 || static_cast<unsigned char>(text.front() | text.back()) < 0x80) return text;
    for (const std::string_view character : invisible_characters) {
      if (text.starts_with(character)) text.remove_prefix(character.size());
      if (text.ends_with(character)) text.remove_suffix(character.size());
    }
    if (text.size() == size) return text;
  }
}

bool is_one_of(std::string_view text, std::string_view list) {
  for (auto word = take_word(list); !word.empty(); word = take_word(list)) {
    const auto same = [](char a, char b) { return to_lower(a) == b; };
    if (std::equal(text.begin(), text.end(), word.begin(), word.end(), same)) return true;
  }
  return false;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

std::size_t count_words(std::string_view text) {
  std::size_t count = 0;
  while (!take_word(text).empty()) ++count;
  return count;
}

std::optional<std::uint64_t> to_count(std::string_view text) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return count;
}

std::uint64_t require_count(std::string_view text, std::string_view what) {
  if (const auto count = to_count(text)) return *count;
  if (text.empty()) refuse(std::string(what) + " is missing");
  refuse("expected " + std::string(what) + ", but found " + quote(text));
}

std::string printable(std::string_view text) {
  constexpr std::size_t longest = 40;  // bytes in one quotation
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result;
  while (!text.empty() && result.size() < longest) {
    const std::size_t length = printable_length(text);
    const std::size_t byte = static_cast<unsigned char>(text[0]);
    if (length == 0) result += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
    result += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text.empty() ? result : result + "...";
}

std::string quote(std::string_view text) { return '"' + printable(text) + '"'; }

std::string counted(std::uint64_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string extension_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  if (dot == std::string_view::npos || path[dot] != '.') return {};
  return lower(path.substr(dot + 1));
}

}  // namespace keel::detail::io
