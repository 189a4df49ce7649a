// STL, as text or binary. Each triangle gives three points. A binary file may begin with "solid"
// too, so the two are told apart by size and by their bytes.

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

constexpr std::size_t stl_header_size = 84;
constexpr std::size_t stl_triangle_size = 50;

std::uint64_t stl_triangle_count(std::string_view header) {
  return load_bits(header.substr(80, 4));
}

void read_binary_stl(Source& source, PointSink& sink) {
  constexpr BinaryType single = {BinaryType::real, 4, false};
  const std::string_view header = source.take(stl_header_size);
  if (header.size() < stl_header_size) refuse("the file is cut off in its STL header");
  const std::uint64_t count = stl_triangle_count(header);
  for (std::uint64_t i = 0; i < count; ++i) {
    const std::string_view triangle = source.take(stl_triangle_size);
    if (triangle.size() < stl_triangle_size) refuse_cut_off(i, count, "STL triangles");
    for (std::size_t corner = 12; corner < 48; corner += 12) {  // the normal comes first
      for (std::size_t at = corner; at < corner + 12; at += 4)
        sink.add(single, triangle.substr(at));
      sink.end_point();
    }
  }
  source.require_end();
}

void read_ascii_stl(Source& source, PointSink& sink) {
  std::string_view line;
  if (!source.next_content_line(line) || !is_one_of(line.substr(0, 5), "solid")) {
    refuse("an STL file is binary, or starts with the word solid");
  }
  bool in_solid = true;
  std::size_t corners = 0;
  while (source.next_content_line(line)) {
    // Most writers give each keyword a line, but the format does not ask for that.
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
      if (word == "vertex" || is_one_of(word, "vertex")) {
        line = sink.add_words(line, 3);
        sink.end_point();
        in_solid = true;
        ++corners;
      } else if (is_one_of(word, "normal")) {
        for (int axis = 0; axis < 3; ++axis) take_word(line);
      } else if (is_one_of(word, "endloop")) {
        if (corners != 3) refuse("a triangle has " + counted(corners, "corner"));
        corners = 0;
      } else if (is_one_of(word, "facet outer loop endfacet")) {
        continue;
      } else if (is_one_of(word, "solid endsolid color") ||
                 (is_one_of(word, "end") && is_one_of(take_word(line), "solid"))) {
        if (!is_one_of(word, "color")) in_solid = is_one_of(word, "solid");
        break;  // a name or a colour follows
      } else {
        refuse(quote(word) + " is no STL keyword");
      }
    }
  }
  if (in_solid || corners != 0) refuse("the file is cut off: it ends before endsolid");
}

}  // namespace

bool fits_binary_stl(std::string_view bytes, std::uint64_t size) {
  return bytes.size() >= stl_header_size &&
         size == stl_header_size + stl_triangle_size * stl_triangle_count(bytes);
}

bool looks_like_ascii_stl(std::string_view text) {
  return is_one_of(take_line(text).substr(0, 5), "solid") &&
         is_one_of(take_word(text), "facet endsolid color");
}

void read_stl(Source& source, PointSink& sink, FaceSink* faces) {
  sink.expect_fields(3);
  source.is_text() ? read_ascii_stl(source, sink) : read_binary_stl(source, sink);
  for (std::uint64_t corner = 0; faces != nullptr && corner < sink.count(); ++corner) {
    faces->add(corner);
    if (corner % 3 == 2) faces->end_face();
  }
}

}  // namespace keel::detail::io
