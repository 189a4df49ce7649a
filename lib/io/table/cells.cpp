#include "io/table/cells.hpp"

#include <algorithm>

#include "io/number.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

bool is_separator(char c) { return c == ',' || c == ';' || c == '|' || is_blank(c); }

/// The first quote at or after `from` that is not doubled.
std::size_t closing_quote(std::string_view text, std::size_t from) {
  std::size_t at = text.find('"', from);
  while (at != std::string_view::npos && text.substr(at + 1).starts_with('"'))
    at = text.find('"', at + 2);
  return at;
}

/// The first quote at or after `from` that starts a cell, unlike the one in 5".
std::size_t opening_quote(std::string_view text, std::size_t from, char delimiter) {
  for (std::size_t at = from; at < text.size(); ++at) {
    if (text[at] == '#' && at > 0 && is_blank(text[at - 1]) && text.substr(at).starts_with("# ")) {
      return std::string_view::npos;
    }
    if (text[at] != '"') continue;
    std::size_t start = at;
    const bool spaces_part = delimiter == ' ';
    while (!spaces_part && start > 0 && text[start - 1] == ' ') --start;
    if (start == 0) return at;
    const char before = text[start - 1];
    if (delimiter == 0 || spaces_part ? is_separator(before) : before == delimiter) return at;
  }
  return std::string_view::npos;
}

/// Where the cell that starts `text` ends, looking from `from` on.
std::size_t cell_end(std::string_view text, std::size_t from, char delimiter) {
  if (delimiter != ' ') return std::min(text.find(delimiter, from), text.size());
  while (from < text.size() && !is_blank(text[from])) ++from;
  return from;
}

std::string_view unquoted(std::string_view cell) {
  cell = trim(cell);
  const bool quoted =
      cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'');
  return quoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

/// Whether what follows #### or #Wert! is more cells, and not the text of a banner.
bool continues_row(std::string_view rest) {
  const bool has_digit = std::any_of(rest.begin(), rest.end(), is_digit);
  const bool has_hash = rest.find('#') != std::string_view::npos;
  if (!rest.starts_with(' ')) return has_digit || has_hash;
  return has_digit != has_hash &&
         rest.find_first_not_of(has_hash ? " #" : " 0123456789+-.,eE") == std::string_view::npos;
}

}  // namespace

bool is_comment(std::string_view line) {
  line = trim(line);
  if (line.starts_with('%') || line.starts_with("//") || line.starts_with("```")) return true;
  if (!line.starts_with('#')) return false;
  const std::string_view first(line.begin(), std::find_if(line.begin(), line.end(), is_separator));
  const std::string_view rest = line.substr(first.size());
  // "### 2" is a heading in Markdown.
  if (first == "###" && rest.starts_with(' ')) return true;
  if (is_overflow(first)) return !continues_row(rest);
  if (has_error_form(first) && continues_row(rest)) return false;
  const bool exclaims = first.ends_with('!') && rest.starts_with(' ') &&
                        std::none_of(rest.begin(), rest.end(), is_digit) &&
                        rest.find('#') == std::string_view::npos;
  return exclaims || !is_missing_value(first);
}

bool is_overflow(std::string_view cell) {
  return cell.size() > 2 && cell.find_first_not_of('#') == std::string_view::npos;
}

bool is_placeholder(std::string_view cell) {
  return (!cell.empty() && cell.find_first_not_of("?-.*_#/\\!~=+:") == std::string_view::npos) ||
         is_one_of(cell,
                   "missing unknown undefined nodata nil error n.a. n.d. k.a. tbd \\n "
                   "\xE2\x80\x93 \xE2\x80\x94 \xE2\x88\x92 \xE2\x80\xA6 \x96 \x97");
}

bool is_empty_row(std::string_view line) {
  line = trim(line);
  return std::all_of(line.begin(), line.end(), [](char c) { return is_separator(c) || c == '"'; });
}

void complete_row(Source& source, std::string_view line, char delimiter, Row& row) {
  row.line = source.line();
  row.text = line;
  if (line.find('"') == std::string_view::npos || is_comment(line)) return;
  for (std::size_t open = opening_quote(row.text, 0, delimiter); open != std::string_view::npos;) {
    std::size_t close = closing_quote(row.text, open + 1);
    const bool spans_lines = close == std::string_view::npos;
    while (close == std::string_view::npos && row.text.size() <= max_line_length &&
           source.next_line(line)) {
      const std::size_t searched = row.text.size();
      row.text.append("\n").append(line);
      close = closing_quote(row.text, searched);
    }
    if (close == std::string_view::npos ||
        (spans_lines && close + 1 < row.text.size() && !is_separator(row.text[close + 1]))) {
      refuse_at(row.line, "a quote opens here and is not closed");
    }
    open = opening_quote(row.text, close + 1, delimiter);
  }
}

void split_cells(std::string_view row, char delimiter, Cells& cells) {
  cells.clear();
  if (delimiter == commas_or_blanks) delimiter = row.find(',') < row.find('#') ? ',' : ' ';
  const bool may_have_comment = row.find('#') != std::string_view::npos;
  if (delimiter == ' ') row = trim(row);
  while (cells.size() <= max_columns) {
    while (!row.empty() && is_blank(row[0]) && (delimiter == ' ' || row[0] != delimiter)) {
      row.remove_prefix(1);
    }
    const std::size_t close = row.starts_with('"') ? closing_quote(row, 1) : std::string_view::npos;
    const std::size_t end = cell_end(row, close == std::string_view::npos ? 0 : close, delimiter);
    const std::string_view cell = row.substr(0, end);
    if (const std::size_t hash = may_have_comment ? cell.find('#') : std::string_view::npos;
        hash != std::string_view::npos) {
      const bool stands_alone = hash == 0 && (delimiter == ' ' || cell.starts_with("# "));
      if (stands_alone && !cells.empty() && !is_missing_value(cell)) return;
      if (const auto before = unquoted(cell.substr(0, hash));
          is_number_cell(before) && !before.ends_with('.')) {
        return cells.push_back(before);
      }
    }
    cells.push_back(unquoted(cell));
    if (end == row.size()) return;
    row.remove_prefix(end + 1);
  }
}

std::size_t filled_width(const Cells& cells) {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

}  // namespace keel::detail::io
