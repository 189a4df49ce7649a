// Tells a table's title, header and units from its data. A line is passed over only if it cannot be
// a damaged row of data: whatever might be one is left to the reader, which refuses it.

#include "io/table/layout.hpp"

#include <algorithm>
#include <optional>

#include "io/number.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

bool is_value(std::string_view cell) { return is_number_cell(cell) || is_missing_value(cell); }

/// True for 12, but also for 12m, (12) and $12.
bool starts_like_value(std::string_view cell) {
  const std::size_t start = cell.find_first_not_of("+-.,([$");
  return is_value(cell) || (start != std::string_view::npos && is_digit(cell[start]));
}

struct SplitRow {
  const Row* row = nullptr;
  Cells cells;
  std::size_t filled = 0;   // the width without empty cells at the end
  std::size_t margin = 0;   // empty cells at the start
  std::size_t values = 0;   // cells that are numbers, or stand for missing ones
  bool all_values = false;  // or damaged ones

  SplitRow(const Row& source, std::string_view text, char delimiter) : row(&source) {
    split_cells(text, delimiter, cells);
    if (cells.size() > max_columns) {
      refuse_at(row->line,
                "the row has more cells than the limit of " + std::to_string(max_columns));
    }
    filled = filled_width(cells);
    while (margin < filled && cells[margin].empty()) ++margin;
    values = static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), is_value));
    all_values = std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
      return cell.empty() || starts_like_value(cell);
    });
  }

  bool is_wordy() const { return values == 0 && !all_values; }
  bool starts_with_value() const { return margin < filled && is_value(cells[margin]); }
  bool is_units() const { return std::all_of(cells.begin(), cells.end(), is_unit); }
};

struct Header {
  const Row* row = nullptr;
  std::vector<std::string> names;
};

class LayoutFinder {
 public:
  LayoutFinder(std::span<const Row> sample, const ReadOptions& options)
      : sample_(sample), options_(options) {
    layout_.delimiter = find_delimiter(sample, options);
    for (const Row& row : sample) {
      if (!is_comment(row.text)) rows_.emplace_back(row, row.text, layout_.delimiter);
    }
    typical_ = first_typical_row();
  }

  TableLayout find() {
    if (rows_.empty()) return layout_;
    std::optional<Header> header = find_header();
    const std::size_t first = header ? first_row_below(*header) : first_row_below_title();
    if (!header && first == rows_.size()) refuse_no_numbers();
    if (!header) header = find_commented_header(rows_[first]);
    layout_.first_line = first < rows_.size() ? rows_[first].row->line : rows_.back().row->line + 1;
    const auto data = std::span<const SplitRow>(rows_).subspan(first);
    if (header) {
      adopt_header(*header, data);
    } else {
      adopt_first_row(data);
    }
    at_line(layout_.width_line, [&] { choose_columns(); });
    return layout_;
  }

 private:
  /// The first row with the count of values that accounts for most of them; or none, at the end.
  std::size_t first_typical_row() const {
    std::size_t best = rows_.size();
    std::size_t most = 0;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      std::size_t total = 0;
      for (const SplitRow& row : rows_) total += row.values == rows_[i].values ? row.values : 0;
      if (total > most) {
        best = i;
        most = total;
      }
    }
    return best;
  }

  /// A row's cells as names. Where blanks part the cells, "x (m)" is one name.
  std::vector<std::string> names_in(const SplitRow& row) const {
    std::vector<std::string> names;
    for (const std::string_view cell : row.cells) {
      if (layout_.delimiter == ' ' && !names.empty() && cell.find_first_of("([") == 0) {
        names.back().append(" ").append(cell);
      } else {
        names.emplace_back(cell);
      }
    }
    if (has_row_names(row, names.size())) names.insert(names.begin(), "");
    return names;
  }

  /// R writes a quoted name before each row, and no heading for it.
  bool has_row_names(const SplitRow& header, std::size_t names) const {
    if (typical_ == rows_.size()) return false;
    const std::string& data = rows_[typical_].row->text;
    return names + 1 == rows_[typical_].cells.size() && header.row->text.starts_with('"') &&
           data.starts_with('"') && !data.ends_with('"');
  }

  bool spans_data(const std::vector<std::string>& names) const {
    if (typical_ == rows_.size()) return false;
    const SplitRow& data = rows_[typical_];
    const std::size_t filled = filled_width(Cells(names.begin(), names.end()));
    return std::max(filled, data.filled) <= std::min(names.size(), data.cells.size());
  }

  /// Unlike a title that a spreadsheet has padded. The first column may be an unnamed index.
  bool names_each_column(const std::vector<std::string>& names) const {
    if (!spans_data(names)) return false;
    const SplitRow& data = rows_[typical_];
    for (std::size_t i = data.margin + 1; i < data.filled; ++i) {
      if (names[i].empty() && !data.cells[i].empty()) return false;
    }
    return true;
  }

  /// The best header above the data: one that names axes and spans the data, then one that names
  /// each column, then one that names axes though the rows do not match it.
  std::optional<Header> find_header() const {
    std::optional<Header> best;
    int best_rank = 0;
    for (std::size_t i = 0; i < typical_; ++i) {
      std::vector<std::string> names = names_in(rows_[i]);
      int rank = 0;
      if (rows_[i].is_wordy() && names_each_column(names)) rank = rows_[i].is_units() ? 1 : 3;
      if (names_axes(names)) rank = spans_data(names) ? 4 : std::max(rank, 2);
      if (rank == 0 || rank < best_rank) continue;
      best = Header{rows_[i].row, std::move(names)};
      best_rank = rank;
    }
    return best;
  }

  /// "# id x y", as NumPy and CloudCompare write it, in the comment just above the data.
  std::optional<Header> find_commented_header(const SplitRow& first) const {
    if (first.row == sample_.data()) return std::nullopt;
    const Row& above = *(first.row - 1);
    if (!is_comment(above.text)) return std::nullopt;
    std::string_view text = trim(above.text);
    text.remove_prefix(std::min(text.find_first_not_of("#%/"), text.size()));
    std::vector<std::string> names = names_in(SplitRow(above, text, layout_.delimiter));
    const auto is_requested = [&](const std::string& name) {
      return !to_count(name) &&
             std::count(options_.columns.begin(), options_.columns.end(), name) > 0;
    };
    const bool is_header = (names_axes(names) && !reads_as_sentence(names)) ||
                           std::any_of(names.begin(), names.end(), is_requested);
    if (!is_header || !spans_data(names)) return std::nullopt;
    return Header{&above, std::move(names)};
  }

  static bool reads_as_sentence(const std::vector<std::string>& names) {
    return std::any_of(names.begin(), names.end(), [](const std::string& name) {
      return name.ends_with(':') || is_one_of(name, "and or of in the is are by vs =");
    });
  }

  std::size_t first_row_below(const Header& header) const {
    std::size_t i = 0;
    for (; rows_[i].row != header.row; ++i) {
      if (rows_[i].all_values && rows_[i].values > 1) {
        refuse_at(rows_[i].row->line, "a row of numbers stands above the header on line " +
                                          std::to_string(header.row->line) + "; --skip " +
                                          std::to_string(header.row->line - 1) + " passes over it");
      }
    }
    ++i;
    while (i < typical_ && rows_[i].is_units()) ++i;
    return i;
  }

  std::size_t first_row_below_title() const {
    const auto is_title = [&](const SplitRow& row) {
      if (row.is_wordy()) return true;
      if (typical_ == rows_.size()) return false;
      const SplitRow& data = rows_[typical_];
      return data.starts_with_value() && !row.all_values && !row.starts_with_value() &&
             row.filled != data.filled && 2 * row.values <= row.filled;
    };
    std::size_t i = 0;
    while (i < typical_ && is_title(rows_[i])) ++i;
    return i;
  }

  [[noreturn]] void refuse_no_numbers() const {
    const Row& last = *rows_.back().row;
    refuse_at(last.line, "no row up to here holds a number, and this one reads " +
                             quote(last.text) +
                             "; --from names another format, and --skip passes over a long title");
  }

  /// Counts cells that the first row leaves empty at its end, if other rows fill them.
  void widen(std::size_t cells_in_first, std::span<const SplitRow> data) {
    for (const SplitRow& row : data) {
      if (row.filled <= cells_in_first) layout_.width = std::max(layout_.width, row.filled);
    }
  }

  void adopt_header(const Header& header, std::span<const SplitRow> data) {
    layout_.width_line = header.row->line;
    layout_.width = filled_width(Cells(header.names.begin(), header.names.end()));
    widen(header.names.size(), data);
    layout_.names = header.names;
    layout_.names.resize(layout_.width);
  }

  void adopt_first_row(std::span<const SplitRow> data) {
    layout_.width_line = data[0].row->line;
    widen(data[0].cells.size(), data);
    // One row is too few to tell a margin from a missing value.
    layout_.margin = data.size() > 1 ? data[0].margin : 0;
    for (const SplitRow& row : data) layout_.margin = std::min(layout_.margin, row.margin);
  }

  void choose_columns() {
    Columns& columns = layout_.columns;
    if (!layout_.names.empty()) {
      columns = coordinate_columns(layout_.names, options_);
    } else if (!options_.columns.empty()) {
      columns = requested_columns(options_.columns, {}, layout_.width);
    } else {
      for (std::size_t i = layout_.margin; i < layout_.width; ++i) columns.push_back(i);
    }
    if (columns.empty()) refuse("the row holds no coordinates");
    if (options_.format == InputFormat::xyz && options_.columns.empty() && columns.size() > 3) {
      columns.resize(3);
    }
  }

  std::span<const Row> sample_;
  const ReadOptions& options_;
  std::vector<SplitRow> rows_;  // the sample without its comments
  std::size_t typical_ = 0;
  TableLayout layout_;
};

}  // namespace

TableLayout find_layout(std::span<const Row> sample, const ReadOptions& options) {
  return sample.empty() ? TableLayout() : LayoutFinder(sample, options).find();
}

}  // namespace keel::detail::io
