// JSON and GeoJSON. A point is an innermost array of numbers, or an object with the keys x and y or
// their like. In other objects only the members that hold geometry are entered, in whatever order
// they come. Several values may follow one another, as in JSON Lines.
//
// For a polygon, the depth of a list tells what it is. A GeoJSON type may come after its
// coordinates, so it is only held against what they turned out to be.

#include <algorithm>
#include <optional>

#include "io/readers.hpp"
#include "io/scanner.hpp"

namespace keel::detail::io {
namespace {

class JsonReader {
 public:
  JsonReader(Source& source, const ReadOptions& options, PointSink& sink, RingSink* rings)
      : source_(source), scanner_(source), options_(options), sink_(sink), rings_(rings) {}

  void read() {
    const bool is_array = scanner_.peek() == '[';
    const Found first = read_value();
    if (is_array && first == Found::point && scanner_.peek() == Scanner::end) {
      refuse("a flat list of numbers could be one point or many; write each as a list of its own");
    }
    while (scanner_.peek() != Scanner::end) {
      const bool is_point = read_value() == Found::point;
      if (rings_ != nullptr && is_point != (first == Found::point)) refuse_depths();
    }
  }

 private:
  /// From `point` to `polygons`, each is a list of the one before.
  enum class Found { nothing, point, ring, polygon, polygons, geometry };

  Found read_value() {
    if (scanner_.peek() == '[') return read_array();
    if (scanner_.peek() != '{') scanner_.refuse_token("a point or a list of points");
    return read_object();
  }

  std::size_t ring_count() const { return rings_ == nullptr ? 0 : rings_->rings().size(); }

  Found read_array() {
    const std::size_t first_ring = ring_count();
    std::size_t count = 0;
    bool is_point = false;
    bool starts_empty = false;
    bool holds_points = false;
    bool holds_empty = false;
    Found items = Found::nothing;
    scanner_.list('[', ']', [&] {
      if (++count == 1) {
        is_point = scanner_.peek() != '[' && scanner_.peek() != '{';
        if (is_point) use_points(Kind::arrays);
      }
      if (is_point) return read_ordinate(count);
      const Found found = read_value();
      holds_points = holds_points || found == Found::point;
      holds_empty = holds_empty || found == Found::nothing;
      if (holds_points && holds_empty) refuse("a point has no coordinates");
      if (count == 1) starts_empty = holds_empty;
      if (found == Found::nothing) return;
      if (rings_ != nullptr && items != Found::nothing && items != found) refuse_depths();
      items = found;
    });
    if (!is_point) return end_list(items, first_ring, starts_empty);
    if (rings_ != nullptr && count == 1) refuse("a position has 1 number, but should have 2");
    sink_.end_point();
    return Found::point;
  }

  /// A polygon leaves out the height, and in GeoJSON also a measure after it.
  void read_ordinate(std::size_t position) {
    if (rings_ == nullptr || position <= 2 || !options_.columns.empty()) return sink_.add(scalar());
    if (rings_->takes_lines() && !in_coordinates_) return sink_.add(scalar());
    if (position > (in_coordinates_ ? 4U : 3U)) {
      refuse(
          "a position has more numbers than x, y and a height; write each point as a list of its "
          "own, or choose with --columns");
    }
    pass_ordinate(scalar());
  }

  Found end_list(Found items, std::size_t first_ring, bool starts_empty) {
    if (rings_ == nullptr)
      return items == Found::nothing && !starts_empty ? items : Found::geometry;
    switch (items) {
      case Found::point:
        rings_->end_ring(sink_.count());
        return Found::ring;
      case Found::ring:
        rings_->end_polygon(first_ring, starts_empty);
        return Found::polygon;
      case Found::polygon:
        return Found::polygons;
      case Found::nothing:
        return Found::nothing;
      default:
        return Found::geometry;
    }
  }

  [[noreturn]] static void refuse_depths() {
    refuse("a list mixes points, rings or polygons, so its brackets do not say which is which");
  }

  /// A number may be in quotes, as an exact fraction must.
  std::string_view scalar() {
    return scanner_.peek() == '"' ? trim(scanner_.string()) : scanner_.word("a number");
  }

  Found read_object() {
    const std::size_t first_ring = ring_count();
    const std::uint64_t line = source_.line();
    std::vector<std::string> keys;
    std::vector<std::string> values;
    std::optional<Found> held;
    std::string type;
    scanner_.object([&](const std::string& key) {
      const bool is_nested = scanner_.peek() == '[' || scanner_.peek() == '{';
      if (is_nested && holds_geometry(key)) {
        if (held) refuse("an object holds a second set of points, under " + quote(key));
        in_coordinates_ = is_one_of(key, "coordinates");
        held = read_value();
        in_coordinates_ = false;
      } else if (is_nested) {
        if (rings_ != nullptr && is_one_of(key, "holes interiors rings")) {
          refuse(
              "the rings under " + quote(key) +
              " cannot be read; give GeoJSON, or a bare list of the outer ring and then the holes");
        }
        scanner_.skip_value();
      } else {
        if (keys.size() == max_columns) {
          refuse("an object has more keys than the limit of " + std::to_string(max_columns));
        }
        keys.push_back(key);
        values.emplace_back(scalar());
        if (rings_ != nullptr && is_one_of(key, "type")) type = values.back();
      }
    });
    if (held && rings_ != nullptr) at_line(line, [&] { require_area(type, *held); });
    if (rings_ != nullptr && is_one_of(type, "polygon multipolygon"))
      rings_->mark_cycles(first_ring);
    if (held || is_unlocated_feature(keys, values)) return Found::geometry;
    add_object_point(keys, values);
    return Found::point;
  }

  bool holds_geometry(const std::string& key) const {
    return is_one_of(key, "coordinates geometry geometries features points") ||
           (rings_ != nullptr && is_one_of(key, "polygon polygons"));
  }

  void require_area(const std::string& type, Found held) const {
    if (held == Found::nothing) return;
    if (is_one_of(type, "point multipoint")) rings_->refuse_type(type);
    if (is_one_of(type, "linestring multilinestring") && !rings_->takes_lines()) {
      rings_->refuse_type(type);
    }
    if (held == Found::point) refuse("a lone point has no area, so it cannot be part of a polygon");
    if (is_one_of(type, "polygon") && held != Found::polygon && held != Found::ring) {
      refuse("the coordinates of a Polygon must be a list of rings");
    }
    if (is_one_of(type, "multipolygon") && held != Found::polygons) {
      refuse("the coordinates of a MultiPolygon must be a list of polygons, each a list of rings");
    }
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

  const Source& source_;
  Scanner scanner_;
  const ReadOptions& options_;
  PointSink& sink_;
  RingSink* rings_;
  bool in_coordinates_ = false;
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

void read_json(Source& source, const ReadOptions& options, PointSink& sink, RingSink* rings) {
  JsonReader(source, options, sink, rings).read();
}

}  // namespace keel::detail::io
