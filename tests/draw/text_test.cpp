#include "draw/text.hpp"

#include "draw/pictures.hpp"

namespace keel::test {
namespace {

TEST(PictureText, MarkupStaysText) {
  EXPECT_EQ(markup_text("<a b='c'>&\""), "&lt;a b=&#39;c&#39;&gt;&amp;&quot;");
  EXPECT_EQ(json_text("</script>\"\\&"), "\"\\u003c/script\\u003e\\\"\\\\\\u0026\"");
  EXPECT_EQ(markup_text("Zürich → 東京 🗺"), "Zürich → 東京 🗺");
}

TEST(PictureText, WhatXmlBarsIsReplaced) {
  const std::string mark = "\xEF\xBF\xBD";
  EXPECT_EQ(markup_text("caf\xE9.txt"), "caf" + mark + ".txt");
  EXPECT_EQ(json_text("a\nb\x01"), "\"a" + mark + "b" + mark + "\"");
  // Overlong, a surrogate, U+FFFF, past the last character, and cut off.
  for (const std::string bad :
       {"\xC0\xBC", "\xED\xA0\x80", "\xEF\xBF\xBF", "\xF4\x90\x80\x80", "\xE2\x86"}) {
    std::string replaced;
    for (std::size_t i = 0; i < bad.size(); ++i) replaced += mark;
    EXPECT_EQ(markup_text(bad), replaced);
  }
}

TEST(PictureText, LinesBreakAtSpacesAndNeverInsideACharacter) {
  EXPECT_EQ(wrapped("one two three", 7), (std::vector<std::string>{"one two", "three"}));
  EXPECT_EQ(wrapped("ééééé", 3), (std::vector<std::string>{"ééé", "éé"}));
}

TEST(PictureText, RangesShowTheirWidth) {
  EXPECT_EQ(range_text(0.123456, 0.987654), "0.1235 to 0.9877");
  EXPECT_EQ(range_text(5000000.25, 5000000.75), "5000000.25 to 5000000.75");
  EXPECT_EQ(range_text(-12345.678, 54321.9), "-12346 to 54322");
  EXPECT_EQ(range_text(-1.7e308, 1.7e308), "-1.7e+308 to 1.7e+308");
  EXPECT_EQ(range_text(-0.0, 5e-324), "0 to 5e-324");
  EXPECT_EQ(range_text(1, 1 + 0x1p-52), "1 to 1.0000000000000002");
}

TEST(PictureText, CountsAgreeWithTheirNouns) {
  EXPECT_EQ(counted(1, "vertex", "vertices"), "1 vertex");
  EXPECT_EQ(counted(1234567, "vertex", "vertices"), "1,234,567 vertices");
  EXPECT_EQ(counted(0, "point"), "0 points");
}

}  // namespace
}  // namespace keel::test
