#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/source.hpp"

namespace keel::detail::io {

/// A line of a table, or several where a quoted cell holds line ends.
struct Row {
  std::uint64_t line = 0;
  std::string text;
};

using Cells = std::vector<std::string_view>;

/// The delimiter of a file in which some rows have commas between their numbers, and others blanks.
inline constexpr char commas_or_blanks = '\n';

/// Whether a line starts with #, %, // or a code fence, other than as a spreadsheet's #N/A does.
bool is_comment(std::string_view line);

/// Whether a cell is the #### with which a spreadsheet shows a number that does not fit.
bool is_overflow(std::string_view cell);

/// Whether a cell is a mark that people put for a missing number, such as ?, - or n.a.
bool is_placeholder(std::string_view cell);

/// Whether a line holds only blanks and separators.
bool is_empty_row(std::string_view line);

/// Makes a row of `line`, which `source` has just given, reading on while a quote is open.
/// `delimiter` is 0 if not yet known.
void complete_row(Source& source, std::string_view line, char delimiter, Row& row);

/// Cuts a row into cells, without their quotes, the blanks around them, or a closing # comment.
/// A `delimiter` of ' ' is any run of blanks. Stops at one cell more than max_columns.
void split_cells(std::string_view row, char delimiter, Cells& cells);

/// The number of cells without the empty ones at the end.
std::size_t filled_width(const Cells& cells);

}  // namespace keel::detail::io
