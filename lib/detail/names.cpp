#include "detail/names.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "keel/error.hpp"

namespace keel::detail {
namespace {

/// A word with more than one slip in this many letters is taken for some other word.
constexpr std::size_t letters_per_slip = 3;

/// The fewest insertions, deletions, substitutions and swaps of neighbours that turn a into b.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  // Three rows of the table whose entry (i, j) is the distance between prefixes of those lengths.
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    two_above.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t substituted = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, substituted});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::size_t position_of_name(std::string_view word, std::span<const std::string_view> names,
                             std::string_view kind) {
  const auto found = std::ranges::find(names, lower(word));
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  const auto likely = likely_name(word, names);
  throw Error("there is no " + std::string(kind) + " \"" + std::string(word) + "\"; " +
              (likely ? "did you mean " + std::string(*likely) + "? Choose" : "choose") + " from " +
              listed(names));
}

std::optional<std::string_view> likely_name(std::string_view word,
                                            std::span<const std::string_view> names) {
  const std::string typed = lower(word);
  const auto starts = [&](std::string_view name) { return name.starts_with(typed); };
  if (typed.size() > 1 && std::ranges::count_if(names, starts) == 1) {
    return *std::ranges::find_if(names, starts);
  }
  const auto slips = [&](std::string_view name) { return edit_distance(typed, name); };
  const auto nearest = std::ranges::min_element(names, {}, slips);
  if (nearest == names.end()) return {};
  if (slips(*nearest) * letters_per_slip <= typed.size()) return *nearest;
  // A name may follow a word that qualifies it, as in convex-hull.
  const auto last_word = std::ranges::find(names, typed.substr(typed.find_last_of("-_") + 1));
  return last_word != names.end() ? std::optional(*last_word) : std::nullopt;
}

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

}  // namespace keel::detail
