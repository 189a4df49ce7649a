#include "io/table/decimal_mark.hpp"

#include <algorithm>
#include <array>

#include "io/number.hpp"
#include "io/text.hpp"

namespace keel::detail::io {
namespace {

char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

bool holds(std::string_view cell, char c) { return cell.find(c) != std::string_view::npos; }

/// The length of the thousands separator that starts `text`, or 0.
std::size_t group_separator_length(std::string_view text, char mark) {
  if (text.starts_with(other_mark(mark))) return 1;
  // No-break spaces in UTF-8 and in the code pages, and the Swiss apostrophe.
  constexpr std::array<std::string_view, 4> others = {"\xC2\xA0", "\xE2\x80\xAF", "\xA0", "'"};
  for (const std::string_view separator : others) {
    if (text.starts_with(separator)) return separator.size();
  }
  return 0;
}

/// Rewrites a cell whose decimal mark is `mark` in C's form. False if it is no such number.
bool respell(std::string_view cell, char mark, std::string& plain) {
  plain.clear();
  const auto copy_while = [&](const auto& wanted) {
    const std::string_view run(cell.begin(), std::find_if_not(cell.begin(), cell.end(), wanted));
    plain += run;
    cell.remove_prefix(run.size());
    return run;
  };
  copy_while([](char c) { return !is_digit(c) && c != '.' && c != ','; });
  const std::string_view lead = copy_while(is_digit);
  while (const std::size_t length = group_separator_length(cell, mark)) {
    cell.remove_prefix(length);
    if (lead.empty() || lead.size() > 3 || lead[0] == '0') return false;
    if (copy_while(is_digit).size() != 3) return false;
  }
  if (holds(cell, other_mark(mark)) || cell == ",") return false;
  for (const char c : cell) plain += c == mark ? '.' : c;
  return parse_numeral(plain).has_value();
}

}  // namespace

bool is_number_cell(std::string_view cell) {
  std::string plain;
  return respell(cell, '.', plain) || respell(cell, ',', plain);
}

DecimalMark::DecimalMark(char given, char delimiter)
    : mark_(given), delimiter_(delimiter), groups_thousands_(given != 0) {}

void DecimalMark::observe(std::string_view cell) {
  const bool with_point = respell(cell, '.', plain_);
  const bool with_comma = respell(cell, ',', plain_);
  if (with_point && with_comma) {
    saw_doubtful_point_ = saw_doubtful_point_ || holds(cell, '.');
    saw_doubtful_comma_ = saw_doubtful_comma_ || holds(cell, ',');
    if (const auto integer = to_count(cell.substr(cell.starts_with('-') ? 1 : 0))) {
      (*integer < 1000 ? saw_short_integer_ : saw_ungrouped_thousands_) = true;
      if (*integer < 1000) column_.has_short_integer = true;
    }
    if (holds(cell, '.') && cell.ends_with('0')) column_.has_padded_point = true;
    if (column_.has_padded_point && column_.has_short_integer) saw_grouped_column_ = true;
  } else if (with_point || with_comma) {
    const char shown = with_point ? '.' : ',';
    if (mark_ == 0) mark_ = shown;
    if (mark_ == shown && holds(cell, other_mark(shown))) groups_thousands_ = true;
  }
}

void DecimalMark::settle() {
  if (mark_ != 0) return;
  // Semicolons go with decimal commas, and there 1.200 beside 17 may well be an integer.
  const bool points_may_group = saw_short_integer_ && !saw_ungrouped_thousands_;
  if ((delimiter_ == ';' && (saw_doubtful_point_ ? points_may_group : saw_doubtful_comma_)) ||
      (delimiter_ == '\t' && points_may_group && saw_grouped_column_)) {
    mark_ = ',';
  } else if (saw_doubtful_comma_ || saw_doubtful_point_ || delimiter_ == ',') {
    mark_ = '.';
  }
}

std::string_view DecimalMark::plain(std::string_view cell) {
  if (mark_ != ',' && !holds(cell, ',') && (mark_ == '.' || !holds(cell, '.')) &&
      parse_numeral(cell)) {
    return cell;
  }
  if (mark_ == 0 || !groups_thousands_) {
    observe(cell);
    settle();
  }
  const char mark = mark_ == 0 ? '.' : mark_;
  if (!respell(cell, mark, plain_)) {
    if (!is_number_cell(cell)) return cell;
    refuse(quote(cell) + " does not go with the decimal " + (mark == '.' ? "point" : "comma") +
           " of this file; --decimal sets the mark");
  }
  if (!groups_thousands_ && holds(cell, other_mark(mark))) {
    refuse(quote(cell) + " could have a decimal mark or a thousands separator; say which mark is " +
           "the decimal one with --decimal point or --decimal comma");
  }
  return plain_;
}

}  // namespace keel::detail::io
