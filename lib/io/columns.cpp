#include "io/columns.hpp"

#include <algorithm>
#include <array>

#include "io/fault.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

constexpr std::string_view unit_words =
    "m mm cm km um nm \xC2\xB5m ft in px deg rad dd \xC2\xB0 \xB0 metre metres meter meters feet "
    "degree degrees unit units";

struct AxisPair {
  std::string_view first;
  std::string_view second;
};
constexpr std::array<AxisPair, 3> axis_pairs = {{{"x", "y"},
                                                 {"lon long lng longitude", "lat latitude"},
                                                 {"easting eastings", "northing northings"}}};

constexpr std::string_view axis_decorations =
    "coord coords coordinate coordinates pos position point decimal axis val value loc location";

/// "X (m)", "x_coord", "xcoord" and "POINT_X" all give x. A name with any other word gives nothing.
std::string core_of(std::string_view name) {
  std::vector<std::string> words = words_of(name);
  std::erase_if(words, [](const std::string& word) {
    return is_one_of(word, unit_words) || is_one_of(word, axis_decorations);
  });
  if (words.size() != 1) return {};
  const std::string& word = words[0];
  if (is_one_of(word.substr(1), axis_decorations)) return word.substr(0, 1);
  if (is_one_of(word.substr(0, word.size() - 1), axis_decorations)) return {word.back()};
  return word;
}

/// The columns called by one of `spellings`; plain names win over decorated ones.
Columns columns_called(std::span<const std::string> names, std::string_view spellings) {
  Columns plain;
  Columns decorated;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (is_one_of(names[i], spellings)) plain.push_back(i);
    if (is_one_of(core_of(names[i]), spellings)) decorated.push_back(i);
  }
  return plain.empty() ? decorated : plain;
}

/// For each way of naming axes that `names` use, the candidates for each axis.
std::vector<std::vector<Columns>> axis_systems(std::span<const std::string> names) {
  const Columns z = columns_called(names, "z");
  std::vector<std::vector<Columns>> systems;
  for (const AxisPair& pair : axis_pairs) {
    std::vector axes = {columns_called(names, pair.first), columns_called(names, pair.second), z};
    const bool both = !axes[0].empty() && !axes[1].empty();
    std::erase(axes, Columns());
    if (both || (pair.first == "x" && axes.size() == 2)) systems.push_back(axes);
  }
  return systems;
}

Columns columns_named(const std::string& request, std::span<const std::string> names) {
  Columns same;
  Columns but_for_case;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == request) same.push_back(i);
    if (lower(names[i]) == lower(request)) but_for_case.push_back(i);
  }
  if (!same.empty()) return same;
  if (!but_for_case.empty() || to_count(request)) return but_for_case;
  return count_words(request) == 1 ? columns_called(names, lower(request)) : Columns();
}

void append_requested(const std::string& request, std::span<const std::string> names,
                      std::size_t width, Columns& columns) {
  if (const Columns named = columns_named(request, names); !named.empty()) {
    if (named.size() > 1) {
      refuse("several columns are named " + quote(request) + "; give --columns their positions");
    }
    return columns.push_back(named[0]);
  }
  const std::size_t dash = request.find('-');
  auto first = to_count(std::string_view(request).substr(0, dash));
  auto last = dash == std::string::npos ? first : to_count(request.substr(dash + 1));
  if (names.empty() && is_one_of(request, "x y z")) {
    first = last = static_cast<std::uint64_t>(to_lower(request[0]) - 'x' + 1);
  }
  if (!first || !last) {
    refuse("--columns: no column is named " + quote(request) +
           (names.empty() ? "; the file names none, so give positions counted from 1"
                          : "; the names are " + quoted_names(names)));
  }
  if (*first == 0 || *first > *last) {
    refuse("--columns: there is no column " + request + "; positions count up from 1");
  }
  if (*last > width) {
    refuse("--columns asks for column " + std::to_string(*last) + ", but there are only " +
           std::to_string(width));
  }
  for (std::size_t position = *first; position <= *last; ++position)
    columns.push_back(position - 1);
}

}  // namespace

bool names_axes(std::span<const std::string> names) { return !axis_systems(names).empty(); }

Columns axis_columns(std::span<const std::string> names) {
  const auto systems = axis_systems(names);
  const auto refuse_choice = [&](std::size_t a, std::size_t b) {
    refuse("both " + quote(names[a]) + " (column " + std::to_string(a + 1) + ") and " +
           quote(names[b]) + " (column " + std::to_string(b + 1) +
           ") could be a coordinate; choose with --columns");
  };
  if (systems.empty()) return {};
  if (systems.size() > 1) refuse_choice(systems[0][0][0], systems[1][0][0]);
  Columns columns;
  for (const Columns& candidates : systems[0]) {
    if (candidates.size() > 1) refuse_choice(candidates[0], candidates[1]);
    columns.push_back(candidates[0]);
  }
  return columns;
}

bool is_unit(std::string_view name) {
  const std::vector<std::string> words = words_of(name);
  if (words.empty()) return std::none_of(name.begin(), name.end(), is_digit);
  return words.size() == 1 && is_one_of(words[0], unit_words);
}

Columns requested_columns(std::span<const std::string> requests, std::span<const std::string> names,
                          std::size_t width) {
  Columns columns;
  for (const std::string& request : requests) append_requested(request, names, width, columns);
  Columns sorted = columns;
  std::sort(sorted.begin(), sorted.end());
  if (const auto twice = std::adjacent_find(sorted.begin(), sorted.end()); twice != sorted.end()) {
    refuse("--columns asks for column " + std::to_string(*twice + 1) + " twice");
  }
  return columns;
}

std::vector<std::string> words_of(std::string_view name) {
  name = name.substr(0, std::min(name.find_first_of("(["), name.find("\xEF\xBC\x88")));
  std::vector<std::string> words;
  char previous = ' ';
  const auto parts_words = [](char c) {
    return static_cast<unsigned char>(c) < 0x80 && !is_letter(c) && !is_digit(c);
  };
  for (const char c : name) {
    if (!parts_words(c)) {
      if (parts_words(previous) || (is_lower(previous) && is_upper(c))) words.emplace_back();
      words.back() += to_lower(c);
    }
    previous = c;
  }
  return words;
}

std::string quoted_names(std::span<const std::string> names) {
  constexpr std::size_t most = 20;  // names in one message
  std::string list;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i) {
    list.append(i == 0 ? "" : ", ").append(quote(names[i]));
  }
  return names.size() > most ? list + ", ..." : list;
}

}  // namespace keel::detail::io
