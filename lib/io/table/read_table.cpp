// Reads a table: the first rows show its layout, and then every row is held to that. A plain row is
// converted in one pass over its bytes; any other takes the general path, which alone refuses.

#include <algorithm>

#include "io/readers.hpp"
#include "io/table/decimal_mark.hpp"
#include "io/table/layout.hpp"

namespace keel::detail::io {
namespace {

bool may_be_labelled_row(std::string_view comment) {
  comment = trim(comment);
  const std::size_t label = comment.find_first_not_of("#%/");
  return label != std::string_view::npos && comment[label] != ' ' &&
         std::any_of(comment.begin(), comment.end(), is_digit);
}

std::vector<Row> read_sample(Source& source, char delimiter) {
  // The sample has enough rows to show the layout, and of very wide rows at least a few.
  constexpr std::size_t fewest_rows = 4;
  constexpr std::size_t most_rows = 256;
  constexpr std::size_t most_bytes = std::size_t{256} << 10U;
  constexpr std::size_t most_kept = 4096;  // lines, with the comments
  std::vector<Row> sample;
  std::size_t rows = 0;
  std::size_t bytes = 0;
  std::string_view line;
  while (rows < most_rows && (bytes < most_bytes || rows < fewest_rows) && source.next_line(line)) {
    if (is_empty_row(line)) continue;
    if (is_comment(line)) {
      // Of a flood of comments, keep the last and those that may be labelled rows.
      if (sample.size() > most_kept && is_comment(sample.back().text) &&
          !may_be_labelled_row(sample.back().text)) {
        sample.pop_back();
      }
    } else {
      ++rows;
      bytes += line.size();
    }
    complete_row(source, line, delimiter, sample.emplace_back());
  }
  return sample;
}

bool is_total_label(std::string_view cell) {
  if (cell.size() < 3 || !is_letter(cell[0])) return false;
  const char initial = to_lower(cell[0]);
  if (initial != 't' && initial != 's' && initial != 'g') return false;
  cell = trim(cell);
  if (cell.ends_with(':')) cell.remove_suffix(1);
  return is_one_of(cell, "total totals sum subtotal") || lower(cell) == "grand total";
}

class TableReader {
 public:
  TableReader(TableLayout layout, const ReadOptions& options, PointSink& sink)
      : layout_(std::move(layout)),
        decimal_(options.decimal, layout_.delimiter),
        sink_(sink),
        is_coordinate_(layout_.width),
        values_(layout_.width),
        columns_were_requested_(!options.columns.empty()) {
    for (const std::size_t column : layout_.columns) is_coordinate_[column] = 1;
    at_line(layout_.width_line, [&] { sink.expect_columns(layout_.columns, layout_.names); });
  }

  void read(std::span<const Row> sample, Source& source) {
    for (; !sample.empty() && sample[0].line < layout_.first_line; sample = sample.subspan(1)) {
      const bool below_header = layout_.names.empty() || sample[0].line > layout_.width_line;
      if (below_header && is_comment(sample[0].text)) read_any_row(sample[0]);
    }
    learn_decimal_mark(sample);
    for (const Row& row : sample) read_any_row(row);
    Row row;
    for (std::string_view line; source.next_line(line);) {
      if (read_plain_row(line) || is_empty_row(line)) continue;
      complete_row(source, line, layout_.delimiter, row);
      read_any_row(row);
    }
    if (total_line_ != 0) {
      refuse_at(total_line_,
                "the last row is labelled as a total; remove it, or rename it if it is a point");
    }
  }

 private:
  void learn_decimal_mark(std::span<const Row> sample) {
    std::vector<Cells> rows;
    for (const Row& row : sample) {
      if (!is_comment(row.text)) split_cells(row.text, layout_.delimiter, rows.emplace_back());
    }
    for (const std::size_t column : layout_.columns) {
      decimal_.start_column();
      for (const Cells& cells : rows) {
        if (column < cells.size()) decimal_.observe(cells[column]);
      }
    }
    decimal_.settle();
  }

  /// False, with nothing added, if the line needs the general path.
  bool read_plain_row(std::string_view line) {
    if (sink_.exact() || layout_.margin > 0) return false;
    if (decimal_.mark() != '.') {
      if (layout_.delimiter == ',' || line.find('.') != std::string_view::npos) return false;
      if (decimal_.mark() == ',') {
        respelt_ = line;
        for (char& c : respelt_) c = c == ',' ? '.' : c;
        line = respelt_;
      }
    }
    if (!scan_cells(line.data(), line.data() + line.size())) return false;
    for (const std::size_t column : layout_.columns) sink_.add(values_[column]);
    sink_.end_point();
    total_line_ = 0;
    return true;
  }

  bool scan_cells(const char* at, const char* end) {
    const char delimiter = layout_.delimiter;
    const char padding = delimiter == ' ' ? '\t' : ' ';
    const auto pass_padding = [&] {
      while (at != end && (*at == ' ' || *at == padding)) ++at;
    };
    pass_padding();
    for (std::size_t column = 0; column < layout_.width; ++column) {
      at =
          is_coordinate_[column] != 0 ? scan_double(at, end, values_[column]) : scan_label(at, end);
      if (at == nullptr) return false;
      const char* const cell_end = at;
      pass_padding();
      if (at == end) return column + 1 == layout_.width;
      if (delimiter == ' ' ? at == cell_end : *at++ != delimiter) return false;
      pass_padding();
    }
    return at == end;
  }

  /// The end of a cell that is no coordinate, or null if it may be more than that.
  const char* scan_label(const char* start, const char* end) const {
    if (start == end || *start == '%' || *start == '/') return nullptr;
    const char* at = start;
    for (; at != end && *at != layout_.delimiter; ++at) {
      if (*at == '"' || *at == '#') return nullptr;
      if (layout_.delimiter == ' ' && is_blank(*at)) break;
    }
    return is_total_label({start, at}) ? nullptr : at;
  }

  void read_any_row(const Row& row) {
    at_line(row.line, [&] {
      split_cells(row.text, layout_.delimiter, cells_);
      if (is_comment(row.text)) return require_true_comment(row);
      require_width(row);
      for (const std::size_t column : layout_.columns) add_cell(row, column);
      sink_.end_point();
      total_line_ = std::any_of(cells_.begin(), cells_.end(), is_total_label) ? row.line : 0;
    });
  }

  /// Where the first column holds labels, "#7,1,2" may be the point called #7.
  void require_true_comment(const Row& row) const {
    if (is_coordinate_[0] != 0 || cells_.size() < layout_.width ||
        filled_width(cells_) > layout_.width || !may_be_labelled_row(row.text)) {
      return;
    }
    if (layout_.delimiter == ' ' && cells_[0].find_first_not_of("#%/") == std::string_view::npos)
      return;
    if (std::all_of(layout_.columns.begin(), layout_.columns.end(),
                    [&](std::size_t column) { return is_number_cell(cells_[column]); })) {
      refuse(quote(cells_[0]) + " could start a comment or label a point; put a label in quotes, " +
             "or a space after a comment's mark");
    }
  }

  void require_width(const Row& row) const {
    const std::size_t filled = filled_width(cells_);
    if (cells_.size() < layout_.width || filled > layout_.width) {
      refuse("the row has " + counted(filled, "value") + ", but " +
             (layout_.names.empty() ? "" : "the header on ") + "line " +
             std::to_string(layout_.width_line) + " has " + std::to_string(layout_.width) +
             advice_on_width(row));
    }
    for (std::size_t column = 0; column < layout_.margin; ++column) {
      if (!cells_[column].empty()) {
        refuse("column " + std::to_string(column + 1) + " has a value here, but is empty above");
      }
    }
  }

  std::string advice_on_width(const Row& row) const {
    if (row.line == layout_.width_line || sink_.count() > 1) return {};
    if (!layout_.names.empty()) {
      return "; if the header does not fit the rows, give --skip " +
             std::to_string(layout_.width_line) + " and choose the coordinates with --columns";
    }
    return "; if that line is a title or a count, --skip " + std::to_string(layout_.width_line) +
           " passes over it";
  }

  void add_cell(const Row& row, std::size_t column) {
    try {
      if (cells_[column].empty()) refuse("the cell is empty");
      sink_.add(decimal_.plain(cells_[column]));
    } catch (const Fault& fault) {
      std::string place = "column " + std::to_string(column + 1);
      if (!layout_.names.empty()) place += " (" + printable(layout_.names[column]) + ")";
      refuse(place + ": " + fault.what() + advice_on_cell(row, cells_[column]));
    }
  }

  std::string advice_on_cell(const Row& row, std::string_view cell) const {
    if (sink_.count() > 0 || cell.empty() || is_number_cell(cell) || is_missing_value(cell))
      return {};
    std::string advice;
    if (!columns_were_requested_) advice = "; --columns chooses the coordinates";
    if (layout_.names.empty()) {
      advice += "; if this line is a title, --skip " + std::to_string(row.line) + " passes over it";
    }
    return advice;
  }

  TableLayout layout_;
  DecimalMark decimal_;
  PointSink& sink_;
  std::vector<char> is_coordinate_;
  std::vector<double> values_;
  Cells cells_;
  std::string respelt_;
  std::uint64_t total_line_ = 0;  // of the latest row, if that is labelled as a total
  bool columns_were_requested_;
};

}  // namespace

void read_table(Source& source, const ReadOptions& options, PointSink& sink) {
  const std::vector<Row> sample = read_sample(source, options.delimiter);
  TableLayout layout = find_layout(sample, options);
  if (layout.width > 0) TableReader(std::move(layout), options, sink).read(sample, source);
}

}  // namespace keel::detail::io
