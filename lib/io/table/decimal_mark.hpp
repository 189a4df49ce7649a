#pragma once

#include <string>
#include <string_view>

namespace keel::detail::io {

/// Whether a cell is a number with either decimal mark, its thousands grouped or not.
bool is_number_cell(std::string_view cell);

/// Learns from a table's cells whether it writes 1,234.5 or 1.234,5, and holds it to that.
class DecimalMark {
 public:
  /// `given` is the user's choice, or 0.
  DecimalMark(char given, char delimiter);

  /// Takes a cell as evidence.
  void observe(std::string_view cell);

  /// Says that the cells observed from here on are of another column.
  void start_column() { column_ = {}; }

  /// Decides by the evidence so far, if there is any.
  void settle();

  /// '.' or ',', or 0 while no cell has had a mark.
  char mark() const { return mark_; }

  /// The cell with a decimal point and no grouping, until the next call. Refuses a cell that has
  /// the other mark, or that could be read both ways.
  std::string_view plain(std::string_view cell);

 private:
  struct ColumnEvidence {
    bool has_padded_point = false;
    bool has_short_integer = false;
  };

  char mark_;
  char delimiter_;
  bool groups_thousands_;
  bool saw_doubtful_point_ = false;  // as in 1.234
  bool saw_doubtful_comma_ = false;
  bool saw_short_integer_ = false;
  bool saw_ungrouped_thousands_ = false;
  bool saw_grouped_column_ = false;  // 1.200 above 17: no way of printing decimals gives both
  ColumnEvidence column_;
  std::string plain_;
};

}  // namespace keel::detail::io
