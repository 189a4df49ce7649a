#include "io/table/names.hpp"

#include <algorithm>

#include "io/fault.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

bool are_plain_words(const Names& names) {
  return std::ranges::all_of(names, [](const std::string& name) {
    return name.size() > 1 && std::ranges::all_of(name, is_letter);
  });
}

}  // namespace

Names split_names(std::string_view text, char delimiter) {
  Cells cells;
  split_cells(text, delimiter, cells);
  Names names;
  bool in_brackets = false;
  for (const std::string_view cell : cells) {
    if (delimiter == ' ' && !names.empty() && (in_brackets || cell.find_first_of("([") == 0)) {
      names.back().append(" ").append(cell);
    } else {
      names.emplace_back(cell);
    }
    if (const std::size_t at = cell.find_last_of("()[]"); at != std::string_view::npos) {
      in_brackets = cell[at] == '(' || cell[at] == '[';
    }
  }
  return names;
}

Names split_aligned_names(std::string_view text) {
  Names names;
  for (text = trim(text); !text.empty() && names.size() <= max_columns; text = trim(text)) {
    std::size_t end = 1;
    while (end < text.size() && text[end] != '\t' && text.substr(end, 2) != "  ") ++end;
    names.emplace_back(trim(text.substr(0, end)));
    text.remove_prefix(end);
  }
  return names;
}

std::vector<std::string_view> name_lists_in(std::string_view comment) {
  std::string_view text = trim(comment);
  text.remove_prefix(std::min(text.find_first_not_of("#%/"), text.size()));
  std::vector<std::string_view> lists = {text};
  if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
    lists.push_back(trim(text.substr(colon + 1)));
  }
  const std::size_t open = text.find_first_of("([");
  if (open != std::string_view::npos && text.find_first_of(")]") == text.size() - 1) {
    lists.push_back(text.substr(open + 1, text.size() - open - 2));
  }
  return lists;
}

bool has_open_bracket(const Names& names) {
  return std::ranges::any_of(names, [](const std::string& name) {
    const std::size_t at = name.find_last_of("()[]");
    return at != std::string::npos && (name[at] == '(' || name[at] == '[');
  });
}

bool reads_as_sentence(const Names& names) {
  return has_open_bracket(names) || std::ranges::any_of(names, [](const std::string& name) {
           return name.ends_with(':') ||
                  is_one_of(name, "and or of in the is are by vs for with from see =");
         });
}

bool may_be_prose(std::string_view line, const Names& names) {
  line = trim(line);
  if (line.empty() || (!is_comment(line) && !is_upper(line[0]))) return false;
  if (line.find_first_of(",;|\t\"") == std::string_view::npos) return are_plain_words(names);
  return line.find(", ") != std::string_view::npos &&
         std::ranges::any_of(names, [](const std::string& name) { return count_words(name) > 1; });
}

bool names_contents(std::string_view word) {
  return is_one_of(word,
                   "points pts coordinates coords vertices nodes positions locations samples sites "
                   "values data dataset columns fields format list table file cloud");
}

bool is_sentence_case(const Names& names) {
  return names.size() > 1 && are_plain_words(names) && is_upper(names[0][0]) &&
         std::all_of(names.begin() + 1, names.end(),
                     [](const std::string& name) { return is_lower(name[0]); });
}

}  // namespace keel::detail::io
