// Wavefront OBJ: each line "v x y z" is a point. The file declares no counts, so the one sign of
// lost vertices is a face that uses them.

#include <algorithm>

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

constexpr std::string_view obj_keywords = "v vn vt vp f l p o g s mtllib usemtl";

/// The next line, joined with those that a closing backslash continues it on.
bool next_statement(Source& source, std::string& joined, std::string_view& line) {
  if (!source.next_content_line(line)) return false;
  std::string_view words = line;
  // A name may end in a backslash: a folder's does, and so do some characters of Shift JIS.
  if (!line.ends_with('\\') || is_one_of(take_word(words), "o g mtllib usemtl")) return true;
  joined = line;
  while (joined.ends_with('\\')) {
    joined.back() = ' ';
    if (!source.next_content_line(line)) refuse("the file is cut off after a backslash");
    joined += line;
    if (joined.size() > max_line_length) {
      refuse("the continued line is longer than the limit of " + counted(max_line_length, "byte"));
    }
  }
  line = joined;
  return true;
}

/// Returns the highest vertex, counted from 1, that it uses. Negative ones count back from
/// `so_far`.
std::uint64_t read_obj_face(std::string_view face, std::uint64_t so_far, FaceSink* faces) {
  std::uint64_t highest = 0;
  std::size_t corners = 0;
  for (auto corner = take_word(face); !corner.empty(); corner = take_word(face), ++corners) {
    const bool relative = corner.starts_with('-');
    corner = corner.substr(0, corner.find('/')).substr(relative ? 1 : 0);
    const std::uint64_t vertex = require_count(corner, "a vertex of the face");
    if (relative && vertex > so_far) refuse("a face uses a vertex before the first");
    if (!relative) highest = std::max(highest, vertex);
    if (faces == nullptr) continue;
    if (vertex == 0) refuse("a face uses vertex 0, but OBJ counts from 1");
    faces->add(relative ? so_far - vertex : vertex - 1);
  }
  if (corners < 3) refuse("a face has fewer than 3 vertices; the file may be cut off");
  if (faces != nullptr) faces->end_face();
  return highest;
}

}  // namespace

bool looks_like_obj(std::string_view text) {
  while (!text.empty()) {
    std::string_view line = take_line(text);
    const std::string_view keyword = take_word(line);
    if (keyword.empty() || keyword.starts_with('#')) continue;
    if (keyword == "v") return count_words(line) >= 3 && parse_numeral(take_word(line));
    if (keyword != lower(keyword) || !is_one_of(keyword, obj_keywords)) return false;
  }
  return false;
}

void read_obj(Source& source, PointSink& sink, FaceSink* faces) {
  sink.expect_fields(3);
  std::uint64_t highest = 0;
  std::uint64_t line_of_highest = 0;
  std::uint64_t line_of_unknown = 0;
  std::string joined;
  for (std::string_view line; next_statement(source, joined, line);) {
    const std::string_view keyword = take_word(line);
    if (keyword == "v" || keyword == "V") {
      sink.add_words(line, 3);  // a weight or a colour may follow
      sink.end_point();
    } else if (keyword == "f" || keyword == "F" || keyword == "fo") {
      if (const std::uint64_t vertex = read_obj_face(line, sink.count(), faces); vertex > highest) {
        highest = vertex;
        line_of_highest = source.line();
      }
    } else if (keyword.empty() || !is_letter(keyword[0]) ||
               (keyword[0] == 'v' && keyword.size() > 1 && !is_letter(keyword[1])) ||
               (faces != nullptr && keyword[0] == 'f' && !is_letter(keyword[1]))) {
      refuse(quote(keyword) + " is no OBJ keyword");
    } else if (faces != nullptr && keyword == "surf") {
      refuse("a free-form surface has no faces; export the model as a mesh");
    } else if (line_of_unknown == 0 && !is_one_of(keyword, obj_keywords)) {
      line_of_unknown = source.line();
    }
  }
  if (highest > sink.count()) refuse_at(line_of_highest, lacks_vertex(highest, sink.count()));
  if (sink.count() == 0 && line_of_unknown != 0) {
    refuse_at(line_of_unknown, "this is not OBJ, and no line is a vertex; --from names the format");
  }
}

}  // namespace keel::detail::io
