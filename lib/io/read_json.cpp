// JSON and GeoJSON. A point is an innermost array of numbers, or an object with the keys x and y or
// their like. In other objects only the members that hold geometry are entered, in whatever order
// they come. Several values may follow one another, as in JSON Lines.

#include <algorithm>
#include <utility>

#include "io/readers.hpp"
#include "io/scanner.hpp"

namespace keel::detail::io {
namespace {

class JsonReader {
 public:
  JsonReader(Source& source, const ReadOptions& options, PointSink& sink)
      : scanner_(source), options_(options), sink_(sink) {}

  void read() {
    const Found first = read_value();
    if (first == Found::array_point && scanner_.peek() == Scanner::end) {
      refuse("a flat list of numbers could be one point or many; write each as a list of its own");
    }
    while (scanner_.peek() != Scanner::end) read_value();
  }

 private:
  enum class Found { nothing, array_point, other };

  Found read_value() {
    if (scanner_.peek() == '[') return read_array();
    if (scanner_.peek() != '{') scanner_.refuse_token("a point or a list of points");
    read_object();
    return Found::other;
  }

  Found read_array() {
    bool is_first = true;
    bool is_point = false;
    bool holds_points = false;
    bool holds_empty = false;
    scanner_.list('[', ']', [&] {
      if (std::exchange(is_first, false)) {
        is_point = scanner_.peek() != '[' && scanner_.peek() != '{';
        if (is_point) use_points(Kind::arrays);
      }
      if (is_point) return sink_.add(scalar());
      const Found found = read_value();
      holds_points = holds_points || found == Found::array_point;
      holds_empty = holds_empty || found == Found::nothing;
      if (holds_points && holds_empty) refuse("a point has no coordinates");
    });
    if (!is_point) return is_first ? Found::nothing : Found::other;
    sink_.end_point();
    return Found::array_point;
  }

  /// A number may be in quotes, as an exact fraction must.
  std::string_view scalar() {
    return scanner_.peek() == '"' ? trim(scanner_.string()) : scanner_.word("a number");
  }

  void read_object() {
    std::vector<std::string> keys;
    std::vector<std::string> values;
    bool holds_geometry = false;
    scanner_.object([&](const std::string& key) {
      const bool is_nested = scanner_.peek() == '[' || scanner_.peek() == '{';
      if (is_nested && is_one_of(key, "coordinates geometry geometries features points")) {
        if (holds_geometry) refuse("an object holds a second set of points, under " + quote(key));
        holds_geometry = true;
        read_value();
      } else if (is_nested) {
        scanner_.skip_value();
      } else {
        if (keys.size() == max_columns) {
          refuse("an object has more keys than the limit of " + std::to_string(max_columns));
        }
        keys.push_back(key);
        values.emplace_back(scalar());
      }
    });
    if (!holds_geometry && !is_unlocated_feature(keys, values)) add_object_point(keys, values);
  }

  static bool is_unlocated_feature(const std::vector<std::string>& keys,
                                   const std::vector<std::string>& values) {
    const auto key = std::find(keys.begin(), keys.end(), "geometry");
    return key != keys.end() && values[static_cast<std::size_t>(key - keys.begin())] == "null";
  }

  void add_object_point(const std::vector<std::string>& keys,
                        const std::vector<std::string>& values) {
    if (columns_.empty() || keys != keys_) choose_keys(keys);
    use_points(Kind::objects);
    for (const std::size_t column : columns_) sink_.add(values[column]);
    sink_.end_point();
  }

  void choose_keys(const std::vector<std::string>& keys) {
    keys_ = keys;
    columns_ = options_.columns.empty() || keys.empty()
                   ? axis_columns(keys)
                   : requested_columns(options_.columns, keys, keys.size());
    if (columns_.empty()) {
      refuse(
          "an object has no \"coordinates\", \"geometry\", \"features\" or \"points\", and no "
          "numbers named x and y; --columns names other keys");
    }
    std::vector<std::string> axes;
    for (const std::size_t column : columns_) axes.push_back(lower(keys[column]));
    if (!axes_.empty() && axes != axes_) {
      refuse("point " + std::to_string(sink_.count()) +
             " does not have the same coordinate keys as those before it; choose with --columns");
    }
    axes_ = axes;
    sink_.expect_columns(columns_, keys);
  }

  enum class Kind { unknown, arrays, objects };

  void use_points(Kind kind) {
    if (kind_ == kind) return;
    if (kind_ != Kind::unknown) refuse("some points are arrays and others are objects");
    kind_ = kind;
    if (kind == Kind::arrays) sink_.keep_fields(options_.columns);
  }

  Scanner scanner_;
  const ReadOptions& options_;
  PointSink& sink_;
  Kind kind_ = Kind::unknown;
  std::vector<std::string> keys_;  // of the object for which columns_ were chosen
  std::vector<std::string> axes_;
  Columns columns_;
};

}  // namespace

bool looks_like_json(std::string_view text) {
  if (!text.starts_with('[') && !text.starts_with('{')) return false;
  const std::string_view inside = trim(text.substr(1));
  return inside.empty() || inside.find_first_of("[]{}\"-0123456789") == 0 ||
         inside.starts_with("NaN");
}

void read_json(Source& source, const ReadOptions& options, PointSink& sink) {
  JsonReader(source, options, sink).read();
}

}  // namespace keel::detail::io
