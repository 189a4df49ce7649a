// Well-known text, with PostGIS's SRID prefix: one geometry or several. Every listed position is a
// point, also the one that closes a ring. A measure M is not a coordinate.

#include <tuple>
#include <utility>

#include "io/readers.hpp"
#include "io/scanner.hpp"

namespace keel::detail::io {
namespace {

constexpr std::string_view straight_types =
    "point linestring linearring polygon triangle multipoint multilinestring multipolygon "
    "polyhedralsurface tin geometrycollection";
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
  WktReader(Source& source, PointSink& sink) : scanner_(source), sink_(sink) {}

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
    read_list(tag);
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

  void read_position(const std::string& tag) {
    const std::size_t coordinates = tag == "m" ? 2 : 3;
    std::size_t count = 0;
    for (; scanner_.peek() != ',' && scanner_.peek() != ')'; ++count) {
      const std::string_view number = scanner_.word("a number, a comma or )");
      if (count < coordinates) sink_.add(number);
    }
    if (tag.empty() ? count < 2 || count > 4 : count != 2 + tag.size()) {
      refuse("a position has " + counted(count, "number") + ", but should have " +
             (tag.empty() ? "2 to 4" : std::to_string(2 + tag.size())));
    }
    sink_.end_point();
  }

  Scanner scanner_;
  PointSink& sink_;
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

void read_wkt(Source& source, PointSink& sink) { WktReader(source, sink).read(); }

}  // namespace keel::detail::io
