// Tells a table's title, header and units from its data. A line is passed over only if it cannot be
// a damaged row of data: whatever might be one is left to the reader, which refuses it.

#include "io/table/layout.hpp"

#include <algorithm>
#include <optional>

#include "io/number.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/table/heading.hpp"
#include "io/table/names.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

bool is_value(std::string_view cell) {
  return is_number_cell(cell) || is_missing_value(cell) || is_overflow(cell);
}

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

  /// Whether the cells after the first are 0, 1, 2 and so on.
  bool counts_columns() const {
    for (std::size_t i = 1; i < filled; ++i) {
      if (to_count(cells[i]) != i - 1) return false;
    }
    return true;
  }

  bool starts_with_value() const { return margin < filled && is_value(cells[margin]); }

  /// A line drawn under a header. Between commas or semicolons, dashes are missing values.
  bool is_rule(char delimiter) const {
    const std::string_view text = trim(row->text);
    if (text.find_first_not_of(cells.size() == 1 ? "-=_+:|~*" : "-=_+:|~ \t") !=
        std::string_view::npos)
      return false;
    return (delimiter == '|' && text.starts_with('|')) ||
           std::ranges::any_of(cells, [](std::string_view cell) { return cell.size() > 2; });
  }

  bool is_units() const {
    return std::ranges::all_of(cells, is_unit) &&
           std::ranges::any_of(
               cells, [](std::string_view cell) { return !cell.empty() && !is_placeholder(cell); });
  }
};

/// How well a row would serve as the header, from worst to best.
enum class HeaderRank { none, units, axes_only, names_each_column, axes_and_spans_data };

struct Header {
  const Row* row = nullptr;
  Names names;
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
    layout_.first_line = first < rows_.size() ? rows_[first].row->line : rows_.back().row->line + 1;
    const auto data = std::span<const SplitRow>(rows_).subspan(first);
    if (!header) header = find_commented_header(data);
    if (!header) refuse_unread_header(first);
    if (header) {
      adopt_header(*header, data);
    } else {
      adopt_first_row(data);
    }
    at_line(layout_.width_line, [&] { choose_columns(header, data); });
    return layout_;
  }

 private:
  /// Groups the rows by how many values they have, and returns the first row of the group that
  /// holds the most values. Returns the number of rows if none has a value.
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

  /// The cells of `row` as names. Where blanks part the cells, wider gaps may part the names.
  Names names_in(const SplitRow& row, std::string_view text, char delimiter) const {
    Names names = split_names(text, delimiter);
    if (has_row_names(row, names.size())) names.insert(names.begin(), "");
    if (delimiter != ' ' || spans_data(names)) return names;
    Names aligned = split_aligned_names(text);
    return spans_data(aligned) ? aligned : names;
  }

  /// Whether a row has marks such as ? wherever the data has numbers.
  bool lacks_values(const SplitRow& row) const {
    if (typical_ == rows_.size() || row.is_rule(layout_.delimiter)) return false;
    const SplitRow& data = rows_[typical_];
    if (row.cells.size() < data.filled || row.filled > data.cells.size()) return false;
    std::size_t marks = 0;
    for (std::size_t i = 0; i < data.filled; ++i) {
      if (!is_value(data.cells[i]) || row.cells[i].empty()) continue;
      if (is_placeholder(row.cells[i])) {
        ++marks;
      } else if (i > 0 || is_unit(row.cells[i]) || data.filled < 3) {
        return false;
      }
    }
    return marks > 0;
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

  /// Whether every column has a name, unlike in a title that a spreadsheet has padded with empty
  /// cells. The first column may be an unnamed index.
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
    HeaderRank best_rank = HeaderRank::none;
    for (std::size_t i = 0; i < typical_; ++i) {
      std::vector<std::string> names = names_in(rows_[i], rows_[i].row->text, layout_.delimiter);
      HeaderRank rank = HeaderRank::none;
      if (rows_[i].is_wordy() && names_each_column(names) && !lacks_values(rows_[i]) &&
          !rows_[i].is_rule(layout_.delimiter) && !is_title_of_notes(names) &&
          !has_open_bracket(names)) {
        rank = rows_[i].is_units() ? HeaderRank::units : HeaderRank::names_each_column;
      }
      if (names_axes(names) && !has_open_bracket(names))
        rank = spans_data(names) ? HeaderRank::axes_and_spans_data
                                 : std::max(rank, HeaderRank::axes_only);
      if (rank == HeaderRank::none || rank < best_rank) continue;
      best = Header{rows_[i].row, std::move(names)};
      best_rank = rank;
    }
    return best;
  }

  /// Whether the names are a title such as "Field notes", which has as many words as there are
  /// columns.
  bool is_title_of_notes(const Names& names) const {
    return layout_.delimiter == ' ' && rows_[typical_].all_values && is_sentence_case(names) &&
           names_notes(names.back());
  }

  Heading heading_of(const Header& header, std::size_t width,
                     std::span<const SplitRow> data) const {
    Heading heading{header.names, {}, false};
    heading.names.resize(width);
    for (std::size_t column = 0; column < width; ++column) {
      Cells cells;
      for (const SplitRow& row : data) {
        if (column >= row.cells.size()) continue;
        const std::string_view cell = row.cells[column];
        if (!cell.empty() && !is_missing_value(cell)) cells.push_back(cell);
      }
      heading.contents.push_back(content_of(cells));
    }
    heading.may_be_prose = may_be_prose(header.row->text, heading.names);
    return heading;
  }

  /// "# id x y", as NumPy and CloudCompare write it, among the comments just above the data. One
  /// that names axes is best, and then the lowest.
  std::optional<Header> find_commented_header(std::span<const SplitRow> data) const {
    std::optional<Header> best;
    for (const Row& row : comments_above(*data[0].row)) {
      for (const std::string_view text : name_lists_in(row.text)) {
        for (const char delimiter : {layout_.delimiter, ',', ';', '\t', ' '}) {
          const SplitRow split(row, text, delimiter);
          Header header{&row, names_in(split, text, delimiter)};
          if (!spans_data(header.names) || !is_commented_header(header, split, data)) continue;
          if (!best || (!names_axes(best->names) && names_axes(header.names)) ||
              (best->row != &row && names_axes(best->names) == names_axes(header.names))) {
            best = std::move(header);
          }
        }
      }
    }
    return best;
  }

  std::span<const Row> comments_above(const Row& row) const {
    constexpr std::size_t most = 32;  // a header stands near its data
    const auto above = sample_.first(static_cast<std::size_t>(&row - sample_.data()));
    std::size_t count = 0;
    while (count < std::min(most, above.size()) && is_comment(above[above.size() - count - 1].text))
      ++count;
    return above.last(count);
  }

  bool is_commented_header(const Header& header, const SplitRow& split,
                           std::span<const SplitRow> data) const {
    const Names& names = header.names;
    const auto is_requested = [&](const std::string& name) {
      return !to_count(name) && std::ranges::count(options_.columns, name) > 0;
    };
    if (std::ranges::any_of(names, is_requested)) return true;
    if (reads_as_sentence(names)) return false;
    if (names_axes(names)) return !is_title_with_axes(header, data);
    if (!split.is_wordy() || !names_each_column(names) || lacks_values(split)) return false;
    const Heading heading = heading_of(header, rows_[typical_].filled, data);
    if (heading.may_be_prose && heading.names.size() < 3) return lower(names[0]) == "id";
    for (std::size_t i = 0; i < heading.names.size(); ++i) {
      const Role role = heading.role(i);
      if (role == Role::passed_over && names.size() > 1) return true;
      if (role == Role::doubtful && !names_notes(names[i]) && !words_of(names[i]).empty() &&
          (!heading.may_be_prose || is_one_of(words_of(names[i]).back(), "id label") ||
           (i == 0 && lower(names[i]) != "no"))) {
        return true;
      }
    }
    return false;
  }

  /// "# Points x y" has as many words as three columns by chance, unlike "# time x y". Refuses a
  /// comment that could be either.
  bool is_title_with_axes(const Header& header, std::span<const SplitRow> data) const {
    const std::string_view line = trim(header.row->text);
    if (line.find_first_of(",;|\t\":") != std::string_view::npos) return false;
    const Names& names = header.names;
    std::size_t lead = 0;  // the words before the axes
    while (lead < names.size() && names[lead].size() > 1 &&
           names_axes(std::span(names).subspan(lead + 1)) &&
           !is_one_of(names[lead], "lon lat long lng longitude latitude easting northing"))
      ++lead;
    if (lead == 0) return false;
    const Heading heading = heading_of(header, names.size(), data);
    if (heading.contents[0] == Content::text || heading.role(0) == Role::passed_over) return false;
    const bool counts_up = heading.contents[0] == Content::serial_numbers;
    const bool is_title = std::ranges::any_of(std::span(names).first(lead), names_contents);
    const bool may_be_title = is_upper(names[0][0]) && is_lower(names[0][1]) &&
                              lead < names.size() && is_lower(names[lead][0]);
    if ((is_title ? counts_up : may_be_title && !counts_up) && options_.columns.empty()) {
      refuse_at(header.row->line,
                quote(names[0]) +
                    " could start a title or name column 1; choose with --columns, or --skip " +
                    std::to_string(header.row->line) + " passes over a title");
    }
    return is_title;
  }

  /// Refuses a line that would pass for a title or for damaged data, but may head a column of ids.
  void refuse_unread_header(std::size_t first) const {
    const SplitRow& top = rows_[first];
    if (top.margin == 1 && first + 1 < rows_.size() && rows_[first + 1].margin == 0 &&
        top.values + 1 == top.filled && (options_.columns.empty() || top.counts_columns())) {
      refuse_at(top.row->line,
                "column 1: the cell is empty; if this is a header above an index, as pandas writes "
                "it, give --skip " +
                    std::to_string(top.row->line) + " --columns 2-" + std::to_string(top.filled));
    }
    if (!options_.columns.empty() || top.row == sample_.data()) return;
    const Row& above = *(top.row - 1);
    const auto is_id = [](const std::string& name) { return lower(name) == "id"; };
    for (const std::string_view text : name_lists_in(above.text)) {
      const Names names = split_names(text, commas_or_blanks);
      if (names.size() > 2 && std::any_of(names.begin(), names.begin() + 2, is_id) &&
          !reads_as_sentence(names) && (names_axes(names) || !is_comment(above.text))) {
        refuse_at(above.line, "this line names an id, but is no clear header for the " +
                                  counted(top.filled, "column") + " below; choose with --columns");
      }
    }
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
    while (i < typical_ && (rows_[i].is_units() || rows_[i].is_rule(layout_.delimiter))) ++i;
    return i;
  }

  std::size_t first_row_below_title() const {
    const auto is_title = [&](const SplitRow& row) {
      if (lacks_values(row)) return false;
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

  void choose_columns(const std::optional<Header>& header, std::span<const SplitRow> data) {
    Columns& columns = layout_.columns;
    if (header) {
      columns = heading_of(*header, layout_.width, data).coordinates(options_, header->row->line);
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
