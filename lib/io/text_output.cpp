#include "io/text_output.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <ostream>

#include "keel/error.hpp"
#include "keel/rational.hpp"

namespace keel::detail::io {
namespace {

using NumberBuffer = std::array<char, 32>;

template <class Number>
  requires std::is_arithmetic_v<Number>
std::string_view spell(Number value, NumberBuffer& buffer) {
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr};
}

/// The text with each run of digits that is too long to read cut to its start and its length.
std::string with_short_numbers(std::string_view text) {
  constexpr std::string_view digits = "0123456789";
  constexpr std::size_t most_digits = 60;
  constexpr std::size_t digits_kept = 20;
  std::string result;
  while (!text.empty()) {
    const std::size_t run = std::min(text.find_first_not_of(digits), text.size());
    const std::size_t taken = std::max<std::size_t>(run, 1);
    result += text.substr(0, run > most_digits ? digits_kept : taken);
    if (run > most_digits) result += "...(" + std::to_string(run) + " digits)";
    text.remove_prefix(taken);
  }
  return result;
}

}  // namespace

template <WideCoordinate T>
std::string text_of(const T& value) {
  if constexpr (std::is_arithmetic_v<T>) {
    const StandardFloatState state;
    NumberBuffer buffer;
    return std::string(spell(value, buffer));
  } else {
    return value.str();
  }
}

template std::string text_of(const double&);
template std::string text_of(const std::int64_t&);
template std::string text_of(const Rational&);

TextOutput& TextOutput::operator<<(std::string_view text) {
  constexpr std::size_t flush_at_bytes = std::size_t{64} << 10U;
  if (is_summary_) {
    buffer_ += with_short_numbers(text);
  } else {
    buffer_ += text;
  }
  if (buffer_.size() >= flush_at_bytes) flush();
  return *this;
}

TextOutput& TextOutput::operator<<(double value) {
  NumberBuffer buffer;
  return *this << spell(value, buffer);
}

TextOutput& TextOutput::put_integer(std::int64_t value) {
  NumberBuffer buffer;
  return *this << spell(value, buffer);
}

void TextOutput::join(std::span<const Index> indices, std::string_view separator) {
  for (std::size_t i = 0; i < indices.size(); ++i) {
    *this << (i == 0 ? "" : separator)
          << (positions_.empty() ? indices[i] : positions_[indices[i]]);
  }
}

TextOutput& TextOutput::label(std::string_view label) {
  constexpr std::size_t width = 17;  // the longest label and a space
  is_summary_ = true;
  return *this << label << std::string(width - std::min(label.size(), width - 1), ' ');
}

void TextOutput::abridge(std::span<const Index> indices) {
  *this << indices.size();
  if (indices.empty()) return;
  *this << " (";
  join(indices.first(std::min(indices.size(), most_summarized)), " ");
  *this << (indices.size() > most_summarized ? " ...)" : ")");
}

void TextOutput::flush() {
  out_.write(buffer_.data(), std::ssize(buffer_)).flush();
  buffer_.clear();
  if (!out_) throw Error("the output cannot be written");
}

TextOutput& JsonObject::member(std::string_view key) {
  out_ << (is_open_ ? ",\n  " : "{\n  ");
  is_open_ = true;
  put_string(key);
  return out_ << ": ";
}

void JsonObject::put_string(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  out_ << '"';
  for (const char c : text) {
    if (const std::size_t byte = static_cast<unsigned char>(c); byte < 0x20) {
      out_ << "\\u00" << hex[byte / 16] << hex[byte % 16];
    } else {
      out_ << (c == '"' || c == '\\' ? "\\" : "") << c;
    }
  }
  out_ << '"';
}

void JsonObject::number(std::string_view key, double value) {
  member(key) << (std::isfinite(value) ? text_of(value) : "null");
}

void JsonObject::put_numbers(std::span<const double> values) {
  out_ << '[';
  for (std::size_t i = 0; i < values.size(); ++i) {
    out_ << (i == 0 ? "" : ", ") << (std::isfinite(values[i]) ? text_of(values[i]) : "null");
  }
  out_ << ']';
}

void JsonObject::numbers(std::string_view key, std::span<const double> values) {
  member(key);
  put_numbers(values);
}

void JsonObject::rows(std::string_view key, std::span<const double> values, std::size_t width) {
  member(key) << '[';
  for (std::size_t at = 0; at < values.size(); at += width) {
    if (at > 0) out_ << ", ";
    put_numbers(values.subspan(at, width));
  }
  out_ << ']';
}

void JsonObject::string(std::string_view key, std::string_view text) {
  member(key);
  put_string(text);
}

void JsonObject::indices(std::string_view key, std::span<const Index> indices) {
  member(key) << '[';
  out_.join(indices, ", ");
  out_ << ']';
}

void JsonObject::table(std::string_view key, const IndexTable& table) {
  member(key) << '[';
  for (std::size_t row = 0; row < table.size(); ++row) {
    out_ << (row == 0 ? "[" : ", [");
    out_.join(table[row], ", ");
    out_ << ']';
  }
  out_ << ']';
}

void JsonObject::close() { out_ << (is_open_ ? "\n}\n" : "{}\n"); }

}  // namespace keel::detail::io
