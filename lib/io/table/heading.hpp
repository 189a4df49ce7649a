#pragma once

// What a header's names, and the cells below them, say of a table's columns.

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/columns.hpp"

namespace keel::detail::io {

/// What the first rows hold in a column. Serial numbers count up by one.
enum class Content { text, serial_numbers, whole_numbers, other_numbers };

Content content_of(std::span<const std::string_view> cells);

enum class Role { coordinate, passed_over, doubtful };

/// Whether the last word of `name` is notes, remarks or the like.
bool names_notes(std::string_view name);

struct Heading {
  std::vector<std::string> names;
  std::vector<Content> contents;  ///< one a name
  bool may_be_prose = false;      ///< the names could as well be the words of a title

  Role role(std::size_t column) const;

  /// Those requested; or else the axes; or else all that are not ids, names or notes.
  /// `line` is the header's own, for advice.
  Columns coordinates(const ReadOptions& options, std::uint64_t line) const;
};

}  // namespace keel::detail::io
