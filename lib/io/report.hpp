#pragma once

#include <span>
#include <string_view>

#include "io/text_output.hpp"

namespace keel::detail::io {

/// Named values, as a JSON object or as a summary with a line for each.
class Report {
 public:
  /// The format is JSON or text.
  Report(TextOutput& out, OutputFormat format)
      : out_(out), json_(out), is_json_(format == OutputFormat::json) {}

  void truth(std::string_view key, bool value);
  void count(std::string_view key, std::size_t value);
  void number(std::string_view key, double value);
  void numbers(std::string_view key, std::span<const double> values);
  void rows(std::string_view key, std::span<const double> values, std::size_t width);
  void indices(std::string_view key, std::span<const Index> values);

  /// Ends the report, and flushes it.
  void close();

 private:
  TextOutput& start(std::string_view key);

  TextOutput& out_;
  JsonObject json_;
  bool is_json_;
};

}  // namespace keel::detail::io
