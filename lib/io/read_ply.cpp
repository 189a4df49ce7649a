// Stanford PLY: a text header that lists elements and their properties, then each element's records
// as text or in either byte order. All are passed through, to be sure that the file is whole.

#include <algorithm>
#include <array>
#include <optional>

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

struct PlyProperty {
  BinaryType type;
  std::optional<BinaryType> length_type;  // for a list
};

struct PlyElement {
  std::string name;
  std::uint64_t count = 0;
  std::vector<PlyProperty> properties;
  std::vector<std::string> property_names;
};

BinaryType ply_type(std::string_view name, bool big_endian) {
  using enum BinaryType::Kind;
  struct Named {
    std::string_view names;
    BinaryType::Kind kind;
    std::size_t size;
  };
  constexpr std::array<Named, 10> types = {{{"char int8", signed_integer, 1},
                                            {"uchar uint8", unsigned_integer, 1},
                                            {"short int16", signed_integer, 2},
                                            {"ushort uint16", unsigned_integer, 2},
                                            {"int int32", signed_integer, 4},
                                            {"uint uint32", unsigned_integer, 4},
                                            {"int64", signed_integer, 8},
                                            {"uint64", unsigned_integer, 8},
                                            {"float float32", real, 4},
                                            {"double float64", real, 8}}};
  for (const Named& type : types) {
    if (is_one_of(name, type.names)) return {type.kind, type.size, big_endian};
  }
  refuse(quote(name) + " is no PLY type");
}

void add_ply_property(std::string_view line, bool big_endian, PlyElement& element) {
  PlyProperty property;
  std::string_view type = take_word(line);
  if (type == "list") {
    property.length_type = ply_type(take_word(line), big_endian);
    if (property.length_type->kind == BinaryType::real)
      refuse("a list's length must be an integer");
    type = take_word(line);
  }
  property.type = ply_type(type, big_endian);
  element.properties.push_back(property);
  element.property_names.emplace_back(trim(line));
}

std::vector<PlyElement> read_ply_header(Source& source) {
  std::string_view line;
  if (!source.next_content_line(line) || !is_one_of(line, "ply")) {
    refuse("a PLY file starts with the word ply");
  }
  std::vector<PlyElement> elements;
  bool big_endian = false;
  // Other lines are comments, which not every writer marks as such.
  for (std::size_t lines = 0; lines < max_columns; ++lines) {
    if (!source.next_line(line)) refuse("the file is cut off in its PLY header");
    const std::string_view keyword = take_word(line);
    if (keyword == "end_header") return elements;
    if (keyword == "format") {
      const std::string_view format = take_word(line);
      big_endian = format == "binary_big_endian";
      if (!is_one_of(format,
                     source.is_text() ? "ascii" : "binary_little_endian binary_big_endian")) {
        refuse("the PLY format " + quote(format) + " is unknown, or the file was saved as text");
      }
    } else if (keyword == "element") {
      elements.emplace_back().name = take_word(line);
      elements.back().count = require_count(take_word(line), "the number of elements");
    } else if (keyword == "property") {
      if (elements.empty()) refuse("a property comes before any element");
      add_ply_property(line, big_endian, elements.back());
    }
  }
  refuse("the PLY header is longer than the limit of " + counted(max_columns, "line"));
}

Columns ply_columns(const PlyElement& vertex, const ReadOptions& options) {
  const std::vector<std::string>& names = vertex.property_names;
  Columns columns = options.columns.empty()
                        ? axis_columns(names)
                        : requested_columns(options.columns, names, names.size());
  if (columns.empty()) refuse("the vertices have no properties x and y; choose with --columns");
  for (const std::size_t column : columns) {
    if (vertex.properties[column].length_type) {
      refuse("the property " + quote(names[column]) + " is a list, not a coordinate");
    }
  }
  return columns;
}

/// Makes faces of the lists of an element of faces, or of triangle strips.
class PlyFaces {
 public:
  static bool are_in(const PlyElement& element) {
    return element.count > 0 &&
           is_one_of(element.name, "face faces polygon polygons triangle triangles tristrips");
  }

  PlyFaces(const PlyElement& element, std::uint64_t vertices, FaceSink& sink)
      : property_(corner_property(element)),
        are_strips_(is_one_of(element.name, "tristrips")),
        vertices_(vertices),
        sink_(sink) {}

  std::size_t property() const { return property_; }

  void add(std::string_view word) {
    if (are_strips_ && word == "-1") return strip_.clear();
    add(require_count(word, "a vertex of the face"));
  }

  void add(const BinaryType& type, std::string_view bytes) {
    if (type.kind == BinaryType::real) refuse("the vertices of a face must be integers");
    if (type.kind == BinaryType::signed_integer && type.signed_value(bytes) < 0) {
      return add(std::to_string(type.signed_value(bytes)));
    }
    add(type.bits(bytes));
  }

  void end_list() { are_strips_ ? strip_.clear() : sink_.end_face(); }

 private:
  static std::size_t corner_property(const PlyElement& element) {
    Columns lists;
    for (std::size_t i = 0; i < element.properties.size(); ++i) {
      if (!element.properties[i].length_type) continue;
      if (is_one_of(element.property_names[i], "vertex_indices vertex_index")) return i;
      if (element.properties[i].type.kind != BinaryType::real) lists.push_back(i);
    }
    if (lists.size() != 1) refuse("the faces have no list called vertex_indices");
    return lists[0];
  }

  void add(std::uint64_t vertex) {
    if (vertex >= vertices_) refuse(lacks_vertex(vertex, vertices_));
    if (!are_strips_) return sink_.add(vertex);
    strip_.push_back(vertex);
    const std::size_t size = strip_.size();
    if (size < 3) return;
    // Every second triangle is listed the other way round, and a repeated vertex only turns a
    // strip.
    const std::array corners = {strip_[size - 2 - size % 2], strip_[size - 3 + size % 2], vertex};
    if (corners[0] == corners[1] || corners[0] == vertex || corners[1] == vertex) return;
    for (const std::uint64_t corner : corners) sink_.add(corner);
    sink_.end_face();
  }

  std::size_t property_;
  bool are_strips_;
  std::uint64_t vertices_;
  FaceSink& sink_;
  std::vector<std::uint64_t> strip_;
};

/// Reads the records of one element. It makes points of `columns` if there are any, and faces if
/// `faces` is not null.
class PlyRecords {
 public:
  PlyRecords(Source& source, const PlyElement& element, const Columns& columns, PointSink& sink,
             PlyFaces* faces)
      : source_(source),
        element_(element),
        columns_(columns),
        sink_(sink),
        faces_(faces),
        words_(element.properties.size()),
        offsets_(element.properties.size()) {}

  void read() {
    if (element_.properties.empty()) return;
    for (std::uint64_t i = 0; i < element_.count; ++i) {
      if (!(source_.is_text() ? read_text_record() : read_binary_record())) {
        refuse_cut_off(i, element_.count, printable(element_.name) + " records");
      }
      if (!columns_.empty()) sink_.end_point();
      if (faces_ != nullptr) faces_->end_list();
    }
  }

 private:
  bool read_text_record() {
    std::string_view line;
    if (!source_.next_content_line(line)) return false;
    const auto next_word = [&] {
      const std::string_view word = take_word(line);
      if (word.empty()) refuse_width("fewer");
      return word;
    };
    for (std::size_t i = 0; i < words_.size(); ++i) {
      words_[i] = next_word();
      if (!element_.properties[i].length_type) continue;
      for (auto left = require_count(words_[i], "the length of a list"); left > 0; --left) {
        const std::string_view word = next_word();
        if (faces_ != nullptr && faces_->property() == i) faces_->add(word);
      }
    }
    if (!take_word(line).empty()) refuse_width("more");
    for (const std::size_t column : columns_) sink_.add(words_[column]);
    return true;
  }

  [[noreturn]] void refuse_width(const std::string& comparison) const {
    refuse("a " + printable(element_.name) + " record has " + comparison +
           " values than the header declares");
  }

  bool read_binary_record() {
    std::size_t size = 0;
    for (std::size_t i = 0; i < offsets_.size(); ++i) {
      const auto& [type, length_type] = element_.properties[i];
      offsets_[i] = size;
      size += length_type ? length_type->size : type.size;
      if (!length_type) continue;
      const std::string_view bytes = source_.peek(size);
      if (bytes.size() < size) return false;
      const std::uint64_t length = length_type->bits(bytes.substr(offsets_[i]));
      size += std::min<std::uint64_t>(length, max_line_length) * type.size;
      if (size > max_line_length) {
        refuse("a record is longer than the limit of " + counted(max_line_length, "byte"));
      }
    }
    const std::string_view record = source_.take(size);
    if (record.size() < size) return false;
    for (const std::size_t column : columns_) {
      sink_.add(element_.properties[column].type, record.substr(offsets_[column]));
    }
    if (faces_ != nullptr) add_binary_corners(record.substr(offsets_[faces_->property()]));
    return true;
  }

  void add_binary_corners(std::string_view list) {
    const auto& [type, length_type] = element_.properties[faces_->property()];
    for (std::uint64_t i = 0; i < length_type->bits(list); ++i) {
      faces_->add(type, list.substr(length_type->size + i * type.size));
    }
  }

  Source& source_;
  const PlyElement& element_;
  const Columns& columns_;
  PointSink& sink_;
  PlyFaces* faces_;
  std::vector<std::string_view> words_;
  std::vector<std::size_t> offsets_;
};

}  // namespace

bool is_binary_ply(std::string_view bytes) {
  if (!is_one_of(trim(take_line(bytes)), "ply")) return false;
  while (!bytes.empty()) {
    std::string_view line = take_line(bytes);
    if (take_word(line) == "format") return take_word(line).starts_with("binary");
  }
  return false;
}

void read_ply(Source& source, const ReadOptions& options, PointSink& sink, FaceSink* faces) {
  const std::vector<PlyElement> elements = read_ply_header(source);
  const auto is_vertex = [](const PlyElement& element) {
    return is_one_of(element.name, "vertex");
  };
  if (std::count_if(elements.begin(), elements.end(), is_vertex) != 1) {
    refuse("the PLY header must declare one element called vertex");
  }
  const PlyElement& vertex = *std::find_if(elements.begin(), elements.end(), is_vertex);
  const Columns columns = ply_columns(vertex, options);
  const Columns none;
  sink.expect_columns(columns, vertex.property_names);
  if (!source.is_text()) source.stop_counting_lines();
  for (const PlyElement& element : elements) {
    std::optional<PlyFaces> lists;
    if (faces != nullptr && PlyFaces::are_in(element)) lists.emplace(element, vertex.count, *faces);
    PlyRecords(source, element, &element == &vertex ? columns : none, sink,
               lists ? &*lists : nullptr)
        .read();
  }
  if (!source.is_text()) return source.require_end();
  if (std::string_view line; source.next_content_line(line)) {
    refuse("the file holds more than its header declares");
  }
}

}  // namespace keel::detail::io
