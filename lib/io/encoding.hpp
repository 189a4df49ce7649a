#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace keel::detail::io {

struct Encoding {
  std::size_t unit = 1;  ///< bytes: 1 for UTF-8 and the code pages, 2 for UTF-16, 4 for UTF-32
  bool big_endian = false;
  std::size_t mark = 0;  ///< the length of the byte-order mark
};

/// From a byte-order mark, or from the zero bytes of UTF-16 that has none.
Encoding detect_encoding(std::string_view start);

/// Appends the whole characters of `wide` to `utf8`, and returns how many bytes they took.
std::size_t transcode(std::string_view wide, const Encoding& encoding, std::string& utf8);

}  // namespace keel::detail::io
