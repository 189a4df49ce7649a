// Geomview's OFF: a keyword [ST][C][N][4][n]OFF, the counts, a line for each vertex, and a line for
// each face. Unwanted faces are read too, to be sure that the file is whole and its counts are
// right.

#include <optional>

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

struct OffKeyword {
  bool has_attributes = false;  // texture coordinates, a colour or a normal after the coordinates
  bool homogeneous = false;
  bool has_dimension = false;
};

/// Some writers put the counts right behind the keyword, with no space.
std::optional<OffKeyword> take_off_keyword(std::string_view& line) {
  const std::size_t at = lower(line.substr(0, 9)).find("off");
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view prefix = line.substr(0, at);
  if (prefix.find_first_not_of("STCN4n") != std::string_view::npos) return std::nullopt;
  line = trim(line.substr(at + 3));
  const auto has = [&](std::string_view letters) {
    return prefix.find_first_of(letters) != std::string_view::npos;
  };
  return OffKeyword{has("SCN"), has("4"), has("n")};
}

struct OffHeader {
  OffKeyword keyword;
  std::uint64_t dimension = 3;
  std::uint64_t vertices = 0;
  std::uint64_t faces = 0;
  std::uint64_t edges = 0;
};

OffHeader read_off_header(Source& source) {
  std::string_view line;
  const auto fill_line = [&] {
    if (trim(line).empty() && !source.next_content_line(line)) {
      refuse("the file is cut off in its OFF header");
    }
  };
  fill_line();
  OffHeader header;
  const auto keyword = take_off_keyword(line);
  // Qhull's option o writes the dimension in place of the keyword.
  header.keyword = keyword.value_or(OffKeyword{.has_dimension = count_words(line) == 1});
  if (header.keyword.homogeneous) refuse("homogeneous coordinates (4OFF) are not supported");
  if (line.starts_with("BINARY")) refuse("binary OFF is not supported; save the mesh as text");
  if (header.keyword.has_dimension) {
    fill_line();
    header.dimension = require_count(take_word(line), keyword ? "the dimension" : "the word OFF");
  }
  fill_line();
  header.vertices = require_count(take_word(line), "the number of vertices");
  header.faces = require_count(take_word(line), "the number of faces");
  if (!trim(line).empty()) header.edges = require_count(trim(line), "the number of edges");
  return header;
}

void read_off_vertices(Source& source, const OffHeader& header, PointSink& sink) {
  std::size_t first_extras = 0;
  std::string_view line;
  for (std::uint64_t i = 0; i < header.vertices; ++i) {
    if (!source.next_content_line(line)) refuse_cut_off(i, header.vertices, "vertices");
    const std::size_t extras = count_words(sink.add_words(line, header.dimension));
    if (i == 0) first_extras = extras;
    if (extras != first_extras && !header.keyword.has_attributes) {
      refuse("vertex " + std::to_string(i) + " has " + counted(header.dimension + extras, "value") +
             ", but the first has " + std::to_string(header.dimension + first_extras));
    }
    sink.end_point();
  }
}

void read_off_faces(Source& source, const OffHeader& header, FaceSink* faces) {
  std::string_view line;
  for (std::uint64_t i = 0; i < header.faces; ++i) {
    if (!source.next_content_line(line)) refuse_cut_off(i, header.faces, "faces");
    const std::uint64_t corners = require_count(take_word(line), "the size of a face");
    for (std::uint64_t corner = 0; corner < corners; ++corner) {
      const std::uint64_t vertex = require_count(take_word(line), "a vertex of the face");
      if (vertex >= header.vertices) refuse(lacks_vertex(vertex, header.vertices));
      if (faces != nullptr) faces->add(vertex);
    }
    if (faces != nullptr) faces->end_face();
  }
  // Some writers list the edges too. A longer line is a face that the header does not count.
  for (std::uint64_t i = 0; source.next_content_line(line); ++i) {
    if (i >= header.edges || (faces != nullptr && count_words(line) > 3))
      refuse("the file holds more than its header declares");
  }
}

}  // namespace

bool looks_like_off(std::string_view text) {
  std::string_view line = take_line(text);
  line = line.substr(0, line.find('#'));
  if (!take_off_keyword(line)) return false;
  return line.empty() || is_digit(line[0]) || line.starts_with("BINARY");
}

void read_off(Source& source, PointSink& sink, FaceSink* faces) {
  const OffHeader header = read_off_header(source);
  sink.expect_fields(header.dimension);
  read_off_vertices(source, header, sink);
  read_off_faces(source, header, faces);
}

}  // namespace keel::detail::io
