#include "io/report.hpp"

#include <algorithm>

namespace keel::detail::io {

TextOutput& Report::start(std::string_view key) {
  if (is_json_) return json_.member(key);
  std::string words(key);
  std::ranges::replace(words, '_', ' ');
  return out_.label(words);
}

void Report::truth(std::string_view key, bool value) {
  if (is_json_) {
    start(key) << (value ? "true" : "false");
  } else {
    start(key) << (value ? "yes\n" : "no\n");
  }
}

void Report::count(std::string_view key, std::size_t value) {
  start(key) << value << (is_json_ ? "" : "\n");
}

void Report::number(std::string_view key, double value) {
  if (is_json_) return json_.number(key, value);
  start(key) << value << '\n';
}

void Report::numbers(std::string_view key, std::span<const double> values) {
  if (is_json_) return json_.numbers(key, values);
  rows(key, values, values.size());
}

void Report::rows(std::string_view key, std::span<const double> values, std::size_t width) {
  if (is_json_) return json_.rows(key, values, width);
  for (std::size_t at = 0; at < values.size(); at += width) {
    start(at == 0 ? key : "").join(&values[at], width, ", ");
    out_ << '\n';
  }
}

void Report::indices(std::string_view key, std::span<const Index> values) {
  if (is_json_) return json_.indices(key, values);
  start(key).abridge(values);
  out_ << '\n';
}

void Report::close() {
  if (is_json_) json_.close();
  out_.flush();
}

}  // namespace keel::detail::io
