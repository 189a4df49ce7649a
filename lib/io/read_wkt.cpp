// Well-known text, with PostGIS's SRID prefix: one geometry or several. Every listed position is a
// point, also the one that closes a ring. A measure M is not a coordinate, and for a polygon
// neither is Z.

#include <tuple>
#include <utility>

#include "io/readers.hpp"
#include "io/scanner.hpp"

namespace keel::detail::io {
namespace {

constexpr std::string_view straight_types =
    "point linestring linearring polygon triangle multipoint multilinestring multipolygon "
    "polyhedralsurface tin geometrycollection";

/// How deep the positions lie in the brackets of a type with an area.
constexpr int any_depth = 0;
constexpr int ring_depth = 1;
constexpr int polygon_depth = 2;
constexpr int polygons_depth = 3;

int depth_of_rings(std::string_view type, bool takes_lines) {
  if (takes_lines && type == "linestring") return ring_depth;
  if (takes_lines && type == "multilinestring") return polygon_depth;
  if (type == "linearring") return ring_depth;
  if (is_one_of(type, "polygon triangle")) return polygon_depth;
  return is_one_of(type, "multipolygon polyhedralsurface tin") ? polygons_depth : any_depth;
}

constexpr std::string_view curved_types =
    "circularstring compoundcurve curvepolygon multicurve multisurface";

/// Parts a word such as POINTZM into its type and its tag, both in lower case.
std::pair<std::string, std::string> split_wkt_type(std::string_view word) {
  const std::string text = lower(word);
  const std::size_t tag = text.find_last_not_of("zm") + 1;
  return {text.substr(0, tag), text.substr(tag)};
}

class WktReader {
 public:
  WktReader(Source& source, const ReadOptions& options, PointSink& sink, RingSink* rings)
      : scanner_(source),
        sink_(sink),
        rings_(rings),
        drops_z_(rings != nullptr && options.columns.empty()) {}

  void read() {
    do {
      read_geometry("");
      if (!scanner_.accept(';')) scanner_.accept(',');
    } while (scanner_.peek() != Scanner::end);
  }

 private:
  void read_geometry(const std::string& outer_tag) {
    std::string_view word = scanner_.word("a geometry such as POINT");
    if (is_one_of(word.substr(0, 5), "srid=")) {
      scanner_.expect(';', "a semicolon");
      word = scanner_.word("a geometry such as POINT");
    }
    const std::string spelled(word);
    std::string type;
    std::string tag;
    std::tie(type, tag) = split_wkt_type(word);
    if (is_one_of(type, curved_types))
      refuse(quote(word) + " is curved, so it has no finite set of points");
    if (!is_one_of(type, straight_types)) refuse(quote(word) + " is no WKT geometry");
    if (tag.empty() && (to_lower(scanner_.peek()) == 'z' || to_lower(scanner_.peek()) == 'm')) {
      tag = lower(scanner_.word("Z or M"));
    }
    if (tag.empty()) tag = outer_tag;
    if (!tag.empty() && !is_one_of(tag, "z m zm"))
      refuse("expected Z, M or ZM, but found " + quote(tag));
    if (accept_empty()) return;
    if (type == "geometrycollection") return scanner_.list('(', ')', [&] { read_geometry(tag); });
    if (rings_ == nullptr) return read_list(tag);
    const int depth = depth_of_rings(type, rings_->takes_lines());
    if (depth == any_depth) rings_->refuse_type(spelled);
    const std::size_t first = rings_->rings().size();
    read_rings(tag, depth);
    if (!is_one_of(type, "linestring multilinestring")) rings_->mark_cycles(first);
  }

  bool accept_empty() {
    if (to_lower(scanner_.peek()) != 'e') return false;
    const std::string_view word = scanner_.word("EMPTY");
    if (!is_one_of(word, "empty")) refuse("expected EMPTY, but found " + quote(word));
    return true;
  }

  void read_list(const std::string& tag) {
    scanner_.list('(', ')', [&] {
      if (scanner_.peek() == '(') return read_list(tag);
      if (!accept_empty()) read_position(tag);
    });
  }

  void read_rings(const std::string& tag, int depth) {
    if (depth == ring_depth) return read_ring(tag);
    const std::size_t first = rings_->rings().size();
    std::size_t items = 0;
    bool starts_empty = false;
    scanner_.list('(', ')', [&] {
      if (!accept_empty()) read_rings(tag, depth - 1);
      if (++items == 1) starts_empty = rings_->rings().size() == first;
    });
    if (depth == polygon_depth) rings_->end_polygon(first, starts_empty);
  }

  void read_ring(const std::string& tag) {
    std::size_t width = 0;
    scanner_.list('(', ')', [&] {
      // A lost comma would otherwise turn a point into a height and a measure.
      const std::size_t count = read_position(tag);
      if (width != 0 && count != width) {
        refuse("a position has " + counted(count, "number") + ", but those before it have " +
               std::to_string(width));
      }
      width = count;
    });
    rings_->end_ring(sink_.count());
  }

  /// Returns how many numbers it has.
  std::size_t read_position(const std::string& tag) {
    const std::size_t coordinates = tag == "m" || drops_z_ ? 2 : 3;
    std::size_t count = 0;
    for (; scanner_.peek() != ',' && scanner_.peek() != ')'; ++count) {
      const std::string_view number = scanner_.word("a number, a comma or )");
      if (count < coordinates) {
        sink_.add(number);
      } else {
        pass_ordinate(number);
      }
    }
    if (tag.empty() ? count < 2 || count > 4 : count != 2 + tag.size()) {
      refuse("a position has " + counted(count, "number") + ", but should have " +
             (tag.empty() ? "2 to 4" : std::to_string(2 + tag.size())));
    }
    sink_.end_point();
    return count;
  }

  Scanner scanner_;
  PointSink& sink_;
  RingSink* rings_;
  bool drops_z_;
};

}  // namespace

bool looks_like_wkt(std::string_view text) {
  if (is_one_of(text.substr(0, 5), "srid=")) return true;
  const auto take_letters = [&] {
    std::size_t length = 0;
    while (length < text.size() && is_letter(text[length])) ++length;
    const std::string_view letters = text.substr(0, length);
    text = trim(text.substr(length));
    return letters;
  };
  const std::string type = split_wkt_type(take_letters()).first;
  if (!is_one_of(type, straight_types) && !is_one_of(type, curved_types)) return false;
  std::string_view next = take_letters();
  if (is_one_of(next, "z m zm")) next = take_letters();
  if (!next.empty() || !text.starts_with('(')) return is_one_of(next, "empty");
  // "Point (id),x,y" is a table's header.
  text = trim(text.substr(1));
  next = take_letters();
  return type != "point" || next.empty() || is_missing_value(next);
}

void read_wkt(Source& source, const ReadOptions& options, PointSink& sink, RingSink* rings) {
  WktReader(source, options, sink, rings).read();
}

}  // namespace keel::detail::io
