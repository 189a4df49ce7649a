#pragma once

// What the writers and the program's subcommands build their output from.

#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include "keel/detail/platform/float_state.hpp"
#include "keel/index_table.hpp"
#include "keel/io/write.hpp"

namespace keel::detail::io {

/// A double in the shortest form that reads back the same; a rational as "20/3" or "7".
template <WideCoordinate T>
std::string text_of(const T& value);

/// Above this dimension a hull is measured only on request, since its simplices can far outnumber
/// its facets.
inline constexpr std::size_t highest_measured_dimension = 6;

/// Throws unless the format can hold points of this dimension.
void require_dimension(OutputFormat format, std::size_t dimension);

/// Throws unless the format has a binary form.
void require_binary_form(OutputFormat format);

/// Buffered text that depends on neither the locale nor the stream's flags. What has not been
/// flushed when it dies is dropped, so an early error leaves the stream untouched.
class TextOutput {
 public:
  explicit TextOutput(std::ostream& out) : out_(out) {}

  TextOutput& operator<<(std::string_view text);
  TextOutput& operator<<(char c) { return *this << std::string_view(&c, 1); }
  TextOutput& operator<<(double value);

  template <std::integral Integer>
  TextOutput& operator<<(Integer value) {
    return put_integer(static_cast<std::int64_t>(value));
  }

  void join(std::span<const Index> indices, std::string_view separator);

  /// From here on `join` and `abridge` write `positions[i]` for the index i.
  void use_positions(std::span<const StreamPosition> positions) { positions_ = positions; }

  template <WideCoordinate T>
  void join(const T* point, std::size_t dimension, std::string_view separator) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      if (axis > 0) *this << separator;
      if (is_summary_ && axis == most_summarized) {
        *this << "...";
        return;
      }
      if constexpr (std::is_arithmetic_v<T>) {
        *this << point[axis];
      } else {
        *this << text_of(point[axis]);
      }
    }
  }

  /// Starts a line of a summary: `label`, padded so that the values line up. A summary is for a
  /// person, so from here on long numbers and long rows of coordinates are cut short.
  TextOutput& label(std::string_view label);

  /// How many indices there are, and the first few.
  void abridge(std::span<const Index> indices);

  /// Throws if the stream has failed.
  void flush();

 private:
  /// The most indices or coordinates in one list of a summary.
  static constexpr std::size_t most_summarized = 12;

  TextOutput& put_integer(std::int64_t value);

  StandardFloatState state_;  // or a process that flushes subnormals would print them as 0
  std::ostream& out_;
  std::string buffer_;
  std::span<const StreamPosition> positions_;
  bool is_summary_ = false;
};

/// One JSON object, a member a line.
class JsonObject {
 public:
  explicit JsonObject(TextOutput& out) : out_(out) {}

  /// Starts a member, whose value the caller writes.
  TextOutput& member(std::string_view key);

  /// null unless finite.
  void number(std::string_view key, double value);
  void numbers(std::string_view key, std::span<const double> values);
  void rows(std::string_view key, std::span<const double> values, std::size_t width);
  void string(std::string_view key, std::string_view text);
  void indices(std::string_view key, std::span<const Index> indices);
  void table(std::string_view key, const IndexTable& table);

  /// Rationals become strings.
  template <WideCoordinate T>
  void points(std::string_view key, PointView<T> points) {
    constexpr std::string_view mark = std::is_arithmetic_v<T> ? "" : "\"";
    member(key) << '[';
    for (std::size_t i = 0; i < points.size(); ++i) {
      out_ << (i == 0 ? "[" : ", [") << mark;
      out_.join(points[i], points.dimension(), mark.empty() ? ", " : "\", \"");
      out_ << mark << ']';
    }
    out_ << ']';
  }

  void close();

 private:
  void put_string(std::string_view text);
  void put_numbers(std::span<const double> values);

  TextOutput& out_;
  bool is_open_ = false;
};

/// write_points for points that come a few at a time.
class PointWriter {
 public:
  PointWriter(std::ostream& out, OutputFormat format, std::uint64_t count, std::size_t dimension);
  void write(PointView<double> points);
  void finish();

 private:
  TextOutput out_;
  std::string before_row_;
  std::string between_values_ = " ";
  std::string after_row_;
  std::string between_rows_;
  std::string closing_;
  bool is_first_ = true;
};

}  // namespace keel::detail::io
