#include "io/encoding.hpp"

#include <algorithm>

#include "io/binary.hpp"

namespace keel::detail::io {
namespace {

/// Mostly ASCII, and with none of the zero units that binary files have.
bool looks_like_utf16(std::string_view start, bool big_endian) {
  constexpr std::size_t examined_bytes = 1024;
  const std::size_t units = std::min(start.size(), examined_bytes) / 2;
  std::size_t ascii = 0;
  for (std::size_t i = 0; i < units; ++i) {
    const std::uint64_t unit = load_bits(start.substr(2 * i, 2), big_endian);
    if (unit == 0) return false;
    if (unit < 0x80) ++ascii;
  }
  return units > 1 && 2 * ascii > units;
}

void append_utf8(std::uint64_t code, std::string& utf8) {
  if (code < 0x80) return utf8.push_back(static_cast<char>(code));
  if (code > 0x10FFFF) code = 0xFFFD;
  unsigned trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  utf8.push_back(static_cast<char>(0xFF80U >> trailing | code >> (6 * trailing)));
  while (trailing-- > 0)
    utf8.push_back(static_cast<char>(0x80U | (code >> (6 * trailing) & 0x3FU)));
}

}  // namespace

Encoding detect_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xEF\xBB\xBF"sv)) return {1, false, 3};
  if (start.starts_with("\xFF\xFE\0\0"sv)) return {4, false, 4};
  if (start.starts_with("\0\0\xFE\xFF"sv)) return {4, true, 4};
  if (start.starts_with("\xFF\xFE"sv)) return {2, false, 2};
  if (start.starts_with("\xFE\xFF"sv)) return {2, true, 2};
  if (looks_like_utf16(start, false)) return {2, false, 0};
  if (looks_like_utf16(start, true)) return {2, true, 0};
  return {};
}

std::size_t transcode(std::string_view wide, const Encoding& encoding, std::string& utf8) {
  const auto unit_at = [&](std::size_t at) {
    return load_bits(wide.substr(at, encoding.unit), encoding.big_endian);
  };
  std::size_t at = 0;
  for (; at + encoding.unit <= wide.size(); at += encoding.unit) {
    std::uint64_t code = unit_at(at);
    if (encoding.unit == 2 && code >> 10U == 0xD800U >> 10U) {
      if (at + 4 > wide.size()) break;
      if (const std::uint64_t low = unit_at(at + 2); low >> 10U == 0xDC00U >> 10U) {
        code = 0x10000 + ((code & 0x3FFU) << 10U) + (low & 0x3FFU);
        at += 2;
      }
    }
    append_utf8(code, utf8);
  }
  return at;
}

}  // namespace keel::detail::io
