#include "io/point_sink.hpp"

#include <algorithm>
#include <iterator>

#include "io/text.hpp"

namespace keel::detail::io {
namespace {

/// Replaces the last `fields` of `items` by those of them at `kept`.
template <std::movable Item>
void keep_of_tail(std::vector<Item>& items, std::size_t fields, const Columns& kept,
                  std::vector<Item>& spare) {
  const std::size_t start = items.size() - fields;
  spare.clear();
  for (const std::size_t field : kept) spare.push_back(std::move(items[start + field]));
  items.resize(start);
  std::move(spare.begin(), spare.end(), std::back_inserter(items));
}

}  // namespace

void PointSink::keep_fields(std::span<const std::string> requests) {
  kept_ = requested_columns(requests, {}, max_columns);
}

void PointSink::expect_fields(std::uint64_t fields) {
  adopt_dimension(kept_.empty() || fields > max_columns ? fields : kept_.size());
}

void PointSink::expect_columns(const Columns& columns, std::span<const std::string> names) {
  adopt_dimension(columns.size());
  if (names.empty()) return;
  chunk_.column_names.clear();
  for (const std::size_t column : columns) chunk_.column_names.push_back(printable(names[column]));
}

bool PointSink::keeps_next_field() const {
  return kept_.empty() || std::find(kept_.begin(), kept_.end(), fields_) != kept_.end();
}

void PointSink::add_unusual(std::string_view numeral) {
  if (!keeps_next_field()) return add(0.0);
  if (!exact_) return push(nearest_double(numeral));
  exact_numeral(numeral);
  push(0);
  chunk_.numerals.emplace_back(numeral);
}

void PointSink::add_integer(const BinaryType& type, std::string_view bytes) {
  const bool negative = type.kind == BinaryType::signed_integer && type.signed_value(bytes) < 0;
  const std::uint64_t magnitude =
      negative ? 0 - static_cast<std::uint64_t>(type.signed_value(bytes)) : type.bits(bytes);
  if (magnitude == 0 || magnitude >> std::countr_zero(magnitude) < std::uint64_t{1} << 53U) {
    const auto value = static_cast<double>(magnitude);
    return add(negative ? -value : value);
  }
  const std::string numeral = std::string(negative ? "-" : "").append(std::to_string(magnitude));
  if (!exact_ && keeps_next_field()) {
    refuse("point " + std::to_string(count_) + " holds " + numeral +
           ", which no double equals; --exact reads it");
  }
  add_unusual(numeral);
}

std::string_view PointSink::add_words(std::string_view line, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    if (add_plain_word(line)) continue;
    const std::string_view word = take_word(line);
    if (word.empty()) {
      refuse("expected " + counted(count, "coordinate") + ", but found " + std::to_string(i));
    }
    add(word);
  }
  return line;
}

void PointSink::drop_other_fields() {
  if (const std::size_t last = *std::max_element(kept_.begin(), kept_.end()); last >= fields_) {
    refuse("--columns asks for column " + std::to_string(last + 1) + ", but point " +
           std::to_string(count_) + " has " + counted(fields_, "coordinate"));
  }
  keep_of_tail(chunk_.values, fields_, kept_, spare_values_);
  if (exact_) keep_of_tail(chunk_.numerals, fields_, kept_, spare_numerals_);
  fields_ = kept_.size();
}

void PointSink::adopt_dimension(std::uint64_t dimension) {
  if (dimension == 0) refuse("a point has no coordinates");
  if (dimension > max_dimension) {
    refuse("a point has more coordinates than the limit of " + std::to_string(max_dimension));
  }
  if (chunk_.dimension != 0 && chunk_.dimension != dimension) {
    refuse("point " + std::to_string(count_) + " has " + counted(dimension, "coordinate") +
           ", but those before it have " + std::to_string(chunk_.dimension) +
           "; --columns keeps the same ones of each");
  }
  chunk_.dimension = dimension;
}

void PointSink::refuse_not_finite(double value) const {
  refuse("point " + std::to_string(count_) + " has a coordinate that is " +
         (std::isnan(value) ? "NaN" : "infinite") + ", not a finite number");
}

void PointSink::flush() {
  consume_(chunk_);
  chunk_.values.clear();
  chunk_.numerals.clear();
}

}  // namespace keel::detail::io
