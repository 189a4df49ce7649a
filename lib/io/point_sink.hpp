#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/binary.hpp"
#include "io/columns.hpp"
#include "io/number.hpp"
#include "io/text.hpp"

namespace keel::detail::io {

/// Some whole points, row-major.
struct Chunk {
  std::size_t dimension = 0;
  std::vector<double> values;

  /// When reading exactly, the numeral for each value; or nothing where the double is exact.
  std::vector<std::string> numerals;

  std::vector<std::string> column_names;
};

/// Where a reader puts its numbers, one field after another. It converts and checks them, and hands
/// them on in chunks. So no reader is a template, and none allocates for what a header claims.
class PointSink {
 public:
  using Consumer = std::function<void(const Chunk&)>;

  PointSink(bool exact, Consumer consume) : consume_(std::move(consume)), exact_(exact) {}

  bool exact() const { return exact_; }
  std::uint64_t count() const { return count_; }

  /// From here on keeps only these fields of each record, for formats that name none.
  void keep_fields(std::span<const std::string> requests);

  /// Says how many fields a record has, so that even a file of no points has a dimension.
  void expect_fields(std::uint64_t fields);

  /// The same for a reader that will add only `columns` of the fields with these names.
  void expect_columns(const Columns& columns, std::span<const std::string> names);

  void add(std::string_view numeral) {
    double value = 0;
    const char* const end = numeral.data() + numeral.size();
    if (exact_ || numeral.empty() || scan_double(numeral.data(), end, value) != end) {
      return add_unusual(numeral);
    }
    push(value);
  }

  void add(double value) {
    if (!std::isfinite(value) && keeps_next_field()) refuse_not_finite(value);
    push(value);
    if (exact_) chunk_.numerals.emplace_back();
  }

  /// The number at the start of `bytes`.
  void add(const BinaryType& type, std::string_view bytes) {
    if (type.kind == BinaryType::real) return add(type.real_value(bytes));
    add_integer(type, bytes);
  }

  /// Adds and passes the first word of `line` if it is a plain number, which spares finding its
  /// end.
  bool add_plain_word(std::string_view& line) {
    const char* at = line.data();
    const char* const end = at + line.size();
    while (at != end && is_blank(*at)) ++at;
    double value = 0;
    at = exact_ ? nullptr : scan_double(at, end, value);
    if (at == nullptr || (at != end && !is_blank(*at))) return false;
    push(value);
    line = {at, end};
    return true;
  }

  /// Adds the first `count` words of `line`, and returns the rest. Refuses a line with fewer.
  std::string_view add_words(std::string_view line, std::size_t count);

  void end_point() {
    if (!kept_.empty()) drop_other_fields();
    if (fields_ != chunk_.dimension || fields_ == 0) adopt_dimension(fields_);
    fields_ = 0;
    ++count_;
    if (chunk_.values.size() >= values_per_chunk) flush();
  }

  /// Hands on what is left, even if that is no points.
  void flush();

 private:
  static constexpr std::size_t values_per_chunk = 16384;  // 128 KB, which stays in the cache

  void push(double value) {
    if (++fields_ > max_columns) adopt_dimension(fields_);
    chunk_.values.push_back(value);
  }

  bool keeps_next_field() const;
  void add_unusual(std::string_view numeral);
  void add_integer(const BinaryType& type, std::string_view bytes);
  void drop_other_fields();
  void adopt_dimension(std::uint64_t dimension);
  [[noreturn]] void refuse_not_finite(double value) const;

  Consumer consume_;
  Chunk chunk_;
  Columns kept_;  // empty to keep all
  std::vector<double> spare_values_;
  std::vector<std::string> spare_numerals_;
  std::size_t fields_ = 0;  // of the record in hand
  std::uint64_t count_ = 0;
  bool exact_;
};

}  // namespace keel::detail::io
