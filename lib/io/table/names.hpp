#pragma once

// Cuts a line that may be a header into names, and tells names from prose.

#include <string>
#include <string_view>
#include <vector>

namespace keel::detail::io {

using Names = std::vector<std::string>;

/// The cells of `text`. Where blanks part them, "x (in m)" is one name.
Names split_names(std::string_view text, char delimiter);

/// The parts between tabs or several blanks, as in "Point ID  X  Y".
Names split_aligned_names(std::string_view text);

/// Where a comment may list names: all after its mark, after a colon, and in closing brackets.
std::vector<std::string_view> name_lists_in(std::string_view comment);

/// Whether a name leaves a bracket open, as when "Points (x, y, z)" is cut at its commas.
bool has_open_bracket(const Names& names);

bool reads_as_sentence(const Names& names);

/// Whether `line`, which gave `names`, could as well be a title: plain words, or phrases in a list.
bool may_be_prose(std::string_view line, const Names& names);

/// Whether a word says what a whole file holds, as "Points" does.
bool names_contents(std::string_view word);

/// Whether there are several plain words, and the only capital is the first letter.
bool is_sentence_case(const Names& names);

}  // namespace keel::detail::io
