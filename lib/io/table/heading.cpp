#include "io/table/heading.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "io/fault.hpp"
#include "io/number.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

/// "NO" may be a gas and "heat index" a measurement, unlike "No." and "row index".
bool may_name_measurement(std::string_view name, std::span<const std::string> words) {
  if (words.size() == 1) return words[0] == "no" && !name.starts_with("No") && !name.ends_with('.');
  return words.back() == "index" &&
         !is_one_of(words[words.size() - 2], "point pt row node vertex site sample record input");
}

Role role_by_name(std::string_view name, Content content, bool is_first) {
  using enum Role;
  const std::vector<std::string> words = words_of(name);
  if (words.empty()) return name.empty() || name == "#" ? passed_over : coordinate;
  if (is_one_of(words.back(), "id name label idx fid gid objectid pointid") ||
      is_one_of(words.front(), "id unnamed")) {
    return passed_over;
  }
  if (names_notes(name)) return content == Content::text ? passed_over : doubtful;
  if (!is_one_of(words.back(), "index no nr")) return coordinate;
  if (content == Content::text) return passed_over;
  if (!may_name_measurement(name, words)) {
    return content == Content::other_numbers ? doubtful : passed_over;
  }
  if (content == Content::serial_numbers) return is_first ? passed_over : doubtful;
  return content == Content::whole_numbers && is_first ? doubtful : coordinate;
}

bool names_height(std::string_view name) {
  return std::ranges::any_of(words_of(name), [](const std::string& word) {
    return is_one_of(word, "z h elev elevation height alt altitude depth level");
  });
}

/// Completes an .xyz file's two named axes with its only height, or else with its third column.
void add_third_axis(const Heading& heading, Columns& axes) {
  Columns others;
  Columns heights;
  for (std::size_t i = 0; i < heading.names.size(); ++i) {
    if (i == axes[0] || i == axes[1] || heading.role(i) == Role::passed_over) continue;
    others.push_back(i);
    if (names_height(heading.names[i])) heights.push_back(i);
  }
  if (others.empty()) return;
  const bool lacks_z = !names_height(heading.names[axes[1]]);
  if (lacks_z && heights.size() == 1) return axes.push_back(heights[0]);
  if (lacks_z && others[0] > std::max(axes[0], axes[1]) &&
      (heights.empty() || heights[0] == others[0])) {
    return axes.push_back(others[0]);
  }
  refuse("an .xyz file has three coordinates, but only two are clear among " +
         quoted_names(heading.names) + "; choose with --columns");
}

}  // namespace

Content content_of(std::span<const std::string_view> cells) {
  if (cells.empty() || !std::ranges::all_of(cells, is_number_cell)) return Content::text;
  bool serial = cells.size() > 1;
  std::optional<std::uint64_t> previous;
  for (std::string_view cell : cells) {
    // NumPy writes whole numbers as 7.000 or 7.000e+00.
    double value = 0;
    const char* const end = cell.data() + cell.size();
    if (scan_double(cell.data(), end, value) != end || value < 0 || value >= 0x1p64 ||
        value != std::floor(value)) {
      return Content::other_numbers;
    }
    const auto whole = static_cast<std::uint64_t>(value);
    serial = serial && (!previous || whole == *previous + 1);
    previous = whole;
  }
  return serial ? Content::serial_numbers : Content::whole_numbers;
}

bool names_notes(std::string_view name) {
  const std::vector<std::string> words = words_of(name);
  return !words.empty() &&
         is_one_of(words.back(), "comment comments description note notes remark remarks");
}

Role Heading::role(std::size_t column) const {
  const Content content = contents[column];
  const Role named = role_by_name(names[column], content, column == 0);
  if (named != Role::passed_over || !may_be_prose || content == Content::text) return named;
  const bool is_sure =
      column == 0 && (content == Content::serial_numbers || lower(names[0]).ends_with("id"));
  return is_sure ? named : Role::doubtful;
}

Columns Heading::coordinates(const ReadOptions& options, std::uint64_t line) const {
  if (!options.columns.empty()) return requested_columns(options.columns, names, names.size());
  const bool is_xyz = options.format == InputFormat::xyz;
  Columns columns = options.axes_by_name ? axis_columns(names) : Columns();
  if (is_xyz && columns.size() == 2) add_third_axis(*this, columns);
  if (!columns.empty()) return columns;
  for (std::size_t i = 0; i < names.size() && !(is_xyz && columns.size() == 3); ++i) {
    const Role found = role(i);
    if (found == Role::coordinate) columns.push_back(i);
    if (found != Role::doubtful) continue;
    refuse(quote(names[i]) + " (column " + std::to_string(i + 1) +
           ") is named like an id or a note, but its numbers could be coordinates; choose with " +
           "--columns, or if this line is a title, --skip " + std::to_string(line) +
           " passes over it");
  }
  if (columns.empty()) {
    refuse("none of " + quoted_names(names) + " names a coordinate; choose with --columns");
  }
  return columns;
}

}  // namespace keel::detail::io
