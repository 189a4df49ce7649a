#pragma once

// Text and numbers for markup. None of it depends on the locale.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace keel::detail::draw {

/// For XML and HTML, in content or in a quoted attribute. Control characters, and bytes that are
/// not UTF-8, become U+FFFD.
std::string markup_text(std::string_view text);

/// A JSON string, with its quotes and the same replacements, that cannot end a script element.
std::string json_text(std::string_view text);

/// The number of characters.
std::size_t length_of(std::string_view text);

/// Lines of at most `width` characters, broken at spaces where there are any.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

/// "12,000".
std::string grouped(std::size_t count);

/// With at most this many decimals, for a value of modest size.
std::string decimal(double value, int decimals);

/// The shortest text that reads back the same.
std::string shortest(double value);

/// "0.25 to 17.5", with enough digits to show how far apart they are.
std::string range_text(double low, double high);

}  // namespace keel::detail::draw
