#include "draw/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace keel::detail::draw {
namespace {

/// The length of the printable UTF-8 character that starts the text, or 0 if there is none.
std::size_t printable_length(std::string_view text) {
  const auto byte = [&](std::size_t i) -> unsigned { return static_cast<unsigned char>(text[i]); };
  if (byte(0) < 0x80) return byte(0) >= 0x20 && byte(0) != 0x7F ? 1 : 0;
  if (byte(0) < 0xC0 || byte(0) >= 0xF8) return 0;
  const std::size_t length = 2U + (byte(0) >= 0xE0 ? 1U : 0U) + (byte(0) >= 0xF0 ? 1U : 0U);
  if (text.size() < length) return 0;
  unsigned code = byte(0) & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xC0U) != 0x80) return 0;
    code = (code << 6U) | (byte(i) & 0x3FU);
  }
  constexpr std::array<unsigned, 5> least = {0, 0, 0xA0, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  const bool barred = code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
  return code < least[length] || surrogate || barred ? 0 : length;
}

std::vector<std::string_view> characters(std::string_view text) {
  std::vector<std::string_view> result;
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    result.push_back(length == 0 ? "\xEF\xBF\xBD" : text.substr(0, length));
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result;
}

/// `escapes[i]` stands for `special[i]`.
std::string escaped(std::string_view text, std::string_view special,
                    const std::array<std::string_view, 5>& escapes) {
  std::string result;
  for (const std::string_view character : characters(text)) {
    const std::size_t which = special.find(character);
    result += which == std::string_view::npos ? character : escapes[which];
  }
  return result;
}

template <class... Format>
  requires(sizeof...(Format) <= 2)
std::string printed(double value, Format... format) {
  std::array<char, 400> buffer = {};
  char* const first = buffer.data();
  return {first, std::to_chars(first, first + buffer.size(), value, format...).ptr};
}

}  // namespace

std::string markup_text(std::string_view text) {
  return escaped(text, "<>&\"'", {"&lt;", "&gt;", "&amp;", "&quot;", "&#39;"});
}

std::string json_text(std::string_view text) {
  return '"' + escaped(text, "<>&\"\\", {"\\u003c", "\\u003e", "\\u0026", "\\\"", "\\\\"}) + '"';
}

std::size_t length_of(std::string_view text) { return characters(text).size(); }

std::vector<std::string> wrapped(std::string_view text, std::size_t width) {
  const std::vector<std::string_view> all = characters(text);
  std::vector<std::string> lines;
  for (std::size_t start = 0; start < all.size();) {
    std::size_t end = std::min(start + width, all.size());
    if (end < all.size()) {
      std::size_t space = end;
      while (space > start && all[space] != " ") --space;
      if (space > start) end = space;
    }
    std::string& line = lines.emplace_back();
    for (; start < end; ++start) line += all[start];
    if (start < all.size() && all[start] == " ") ++start;
  }
  return lines;
}

std::string grouped(std::size_t count) {
  const std::string digits = std::to_string(count);
  std::string text;
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (i > 0 && (digits.size() - i) % 3 == 0) text += ',';
    text += digits[i];
  }
  return text;
}

std::string decimal(double value, int decimals) {
  std::string text = printed(value, std::chars_format::fixed, decimals);
  if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string shortest(double value) { return value == 0 ? "0" : printed(value); }

std::string range_text(double low, double high) {
  if (low == high) return shortest(low);
  // The digits that the two share, and three more.
  const double shared = std::log10(std::max(std::abs(low), std::abs(high)) / (high - low));
  const int digits = 3 + static_cast<int>(std::ceil(std::clamp(shared, 0.0, 14.0)));
  const auto text_of = [&](double value) {
    const bool whole = std::abs(value) < 1e9 && std::abs(value) >= std::pow(10.0, digits);
    const std::string brief =
        whole ? decimal(value, 0) : printed(value, std::chars_format::general, digits);
    const std::string exact = shortest(value);
    return exact.size() <= brief.size() ? exact : brief;
  };
  return text_of(low) + " to " + text_of(high);
}

}  // namespace keel::detail::draw
