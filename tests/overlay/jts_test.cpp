// The overlay cases of the JTS Topology Suite. Their results may also hold lines and points, which
// a regularized result leaves out.

#include <gtest/gtest.h>

#include <sstream>

#include "keel/io/read_polygon.hpp"
#include "support/corpus.hpp"
#include "support/overlay_checks.hpp"
#include "support/polygons.hpp"

namespace keel::test {
namespace {

/// What stands between each `open` and the next `close`.
std::vector<std::string> all_between(const std::string& text, const std::string& open,
                                     const std::string& close) {
  std::vector<std::string> found;
  for (std::size_t at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
    at += open.size();
    found.push_back(text.substr(at, text.find(close, at) - at));
  }
  return found;
}

Polygon area_parts_of(const std::string& wkt) {
  std::string kept = "POLYGON EMPTY";
  for (std::size_t at = wkt.find("POLYGON"); at != std::string::npos;
       at = wkt.find("POLYGON", at + 1)) {
    std::size_t end = wkt.find_first_of("(E", at);
    if (wkt[end] == 'E') continue;
    for (int depth = 1; depth > 0; depth += wkt[end] == '(' ? 1 : -1) {
      end = wkt.find_first_of("()", end + 1);
    }
    kept += (at > 0 && wkt[at - 1] == 'I' ? " MULTI" : " ") + wkt.substr(at, end + 1 - at);
  }
  std::istringstream in(kept);
  return read_polygon(in, "case.wkt");
}

TEST(OverlayCorpus, GivesTheAreasThatJtsExpects) {
  KEEL_SKIP_WITHOUT_CORPUS();
  int operations = 0;
  for (const char* file : {"jts/TestOverlayAA.xml", "jts/TestNGOverlayA.xml"}) {
    for (const std::string& one :
         all_between(contents_of(corpus_path(file)), "<case>", "</case>")) {
      const Polygon a = area_parts_of(all_between(one, "<a>", "</a>").at(0));
      const Polygon b = area_parts_of(all_between(one, "<b>", "</b>").at(0));
      for (const std::string& op : all_between(one, "<op ", "</op>")) {
        std::string name = all_between(op, "name=\"", "\"").at(0);
        name = name.starts_with("sym") ? "xor" : name.substr(0, name.find("NG"));
        const bool is_swapped = all_between(op, "arg1=\"", "\"").at(0) == "B";
        const Polygon found =
            overlay(is_swapped ? b : a, is_swapped ? a : b, set_operation_named(name));
        const Polygon expected = overlay(area_parts_of(op), {}, SetOperation::unite);
        EXPECT_EQ(canonical_form_fault(found), "") << op;
        EXPECT_EQ(listing_of(round_to_doubles(found).polygon), listing_of(expected)) << op;
        ++operations;
      }
    }
  }
  EXPECT_EQ(operations, 132);
}

}  // namespace
}  // namespace keel::test
