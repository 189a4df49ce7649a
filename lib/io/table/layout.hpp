#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "io/columns.hpp"
#include "io/table/cells.hpp"

namespace keel::detail::io {

/// The shape of a table, as its first rows show it. Every later row is held to it.
struct TableLayout {
  char delimiter = ' ';
  std::size_t width = 0;           ///< cells in a row; 0 if there is neither header nor data
  std::uint64_t width_line = 0;    ///< the line that sets the width
  std::size_t margin = 0;          ///< empty cells that start every row of a table with no header
  std::vector<std::string> names;  ///< one a cell, or none
  Columns columns;
  std::uint64_t first_line = 0;  ///< what lies above is title, header or units
};

/// `sample` is the first rows that are not empty, comments included.
char find_delimiter(std::span<const Row> sample, const ReadOptions& options);

TableLayout find_layout(std::span<const Row> sample, const ReadOptions& options);

}  // namespace keel::detail::io
