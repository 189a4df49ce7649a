// Finds a table's delimiter by trying each on the first rows: the right one frees numbers in the
// most rows, and leaves no cell in which several are still stuck together.

#include <algorithm>
#include <compare>

#include "io/number.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/table/layout.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

struct DelimiterScore {
  std::size_t clean_rows = 0;
  std::size_t rows_with_numbers = 0;
  std::size_t rows_naming_axes = 0;
  auto operator<=>(const DelimiterScore&) const = default;
};

bool is_run_of_numbers(std::string_view cell) {
  return cell.find_first_of(" \t,;|") != std::string_view::npos &&
         cell.find_first_not_of(" \t,;|0123456789+-./eE") == std::string_view::npos &&
         !is_number_cell(cell);
}

DelimiterScore score_delimiter(std::span<const Row> sample, char delimiter) {
  DelimiterScore score;
  Cells cells;
  for (const Row& row : sample) {
    if (is_comment(row.text)) continue;
    split_cells(row.text, delimiter, cells);
    if (cells.size() < 2) continue;
    if (std::any_of(cells.begin(), cells.end(), is_number_cell)) {
      ++score.rows_with_numbers;
      if (std::none_of(cells.begin(), cells.end(), is_run_of_numbers)) ++score.clean_rows;
    } else if (names_axes(std::vector<std::string>(cells.begin(), cells.end()))) {
      ++score.rows_naming_axes;
    }
  }
  return score;
}

/// Whether the rows that hold numbers all have as many cells.
bool has_even_rows(std::span<const Row> sample, char delimiter) {
  std::size_t width = 0;
  Cells cells;
  for (const Row& row : sample) {
    split_cells(row.text, delimiter, cells);
    if (is_comment(row.text) || std::none_of(cells.begin(), cells.end(), is_number_cell)) continue;
    if (width != 0 && cells.size() != width) return false;
    width = cells.size();
  }
  return true;
}

/// The rows that are several numbers and nothing else.
std::size_t count_numeric_rows(std::span<const Row> sample, char delimiter) {
  Cells cells;
  return static_cast<std::size_t>(std::count_if(sample.begin(), sample.end(), [&](const Row& row) {
    split_cells(row.text, delimiter, cells);
    return cells.size() > 1 && std::all_of(cells.begin(), cells.end(), is_number_cell);
  }));
}

/// The rows at the end that hold digits, if there are any: a title's words are no evidence.
std::span<const Row> below_title(std::span<const Row> sample) {
  const auto is_wordy = [](const Row& row) {
    return !is_comment(row.text) && std::none_of(row.text.begin(), row.text.end(), is_digit);
  };
  const auto header = std::find_if(sample.rbegin(), sample.rend(), is_wordy);
  const auto rows = static_cast<std::size_t>(header - sample.rbegin());
  return rows == 0 || header == sample.rend() ? sample : sample.last(rows + 1);
}

}  // namespace

char find_delimiter(std::span<const Row> sample, const ReadOptions& options) {
  if (options.delimiter != 0) return options.delimiter;
  sample = below_title(sample);
  char best = ' ';
  DelimiterScore best_score;
  for (const char delimiter : {';', '\t', '|', ',', ' '}) {
    const DelimiterScore score = score_delimiter(sample, delimiter);
    const bool only_if_quoted = delimiter == options.decimal;
    if (only_if_quoted && sample.back().text.find('"') == std::string::npos) continue;
    if (score > best_score) {
      best = delimiter;
      best_score = score;
    }
  }
  if (options.decimal != ',' &&
      count_numeric_rows(sample, commas_or_blanks) > best_score.clean_rows) {
    return commas_or_blanks;
  }
  const bool tabs_only_align =
      best == '\t' && !has_even_rows(sample, '\t') && has_even_rows(sample, ' ');
  return tabs_only_align ? ' ' : best;
}

}  // namespace keel::detail::io
