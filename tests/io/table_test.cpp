#include "io/reading.hpp"

namespace keel::test {
namespace {

const Rows clean_table = {{1500, -2.5}, {0.25, 4}};

std::string as_utf16(const std::u16string& text, std::endian order) {
  std::string bytes;
  for (const char16_t unit : text) bytes += packed({unit}, order);
  return bytes;
}

TEST(Table, ReadsAsPeopleSaveIt) {
  for (const char* text : {
           "1500 -2.5\n0.25 4\n",
           "1500,-2.5\n0.25,4",
           "  1500,  -2.5 \n.25 ,4.\n\n\n",
           "+1.5E3\t-2.5\r\n2.5e-1\t4\r\n",
           "1.5D3 -2.5\r0.25 4\r\x1a",
           "1500 -2.5\n0.25,4\n",
           "1500\t\t-2.5\n0.25\t4\n",
           "\uFEFF1500 \u22122.5\n0.25\u00A0 4\n",
           "# a \"note\n1500 -2.5 # first\n% more\n\n0.25 4#second\n",
           "1500,-2.5 # a, b\n0.25,4, # c\n",
           "\"1500\",\"-2.5\"\n'0.25', \"4\"\n",
           "1500;-2,5\n0,25;4\n",
           "1500 -2,5\n0,25 4\n",
           "1500,\"-2,5\"\n\"0,25\",4\n",
           "1.500,0;-2,5\n0,25;4\n",
           "1\u00A0500;-2,5\n0,25;4\n",
           "\"1,500.0\",-2.5\n0.25,4\n",
           ",1500,-2.5,\n,,,\n,0.25,4,\n",
           "Survey of the 3 fields\n1500 -2.5\n0.25 4\n",
           "Point data\n1500 -2.5\n0.25 4\n",
           "Survey,\n1500,-2.5\n0.25,4\n",
           "sep=;\nSurvey 2024\nExported;2024-05-01\nRows;2\n\nX;Y\nm;m\n1500;-2,5\n0,25;4\n",
           "```\n1500 -2.5\n0.25 4\n```\n",
           "| x | y |\n|---|---|\n| 1500 | -2.5 |\n| 0.25 | 4 |\n",
       }) {
    EXPECT_TRUE(reads(text, clean_table));
  }
}

TEST(Table, ReadsWideEncodings) {
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    const std::u16string text = u"name\tx\ty\r\n\U0001F30D\t1500\t\u22122.5\r\n\u8857\t0.25\t4\r\n";
    EXPECT_TRUE(reads(as_utf16(u"\uFEFF" + text, order), clean_table));
    EXPECT_TRUE(reads(as_utf16(text, order), clean_table));
    EXPECT_TRUE(reads(packed<char32_t>({0xFEFF, '1', ' ', '2'}, order), {{1, 2}}));
    EXPECT_TRUE(refused(as_utf16(u"\uFEFF1 2", order) + '3', {"cut off"}));
  }
}

TEST(Table, LineEndsAndCharactersMayStraddleBlocks) {
  for (std::size_t shift = 0; shift < 7; ++shift) {
    const std::string blanks(shift, ' ');
    EXPECT_TRUE(refused(blanks + repeated("1 2\r\n", 14000) + "x 2", {"line 14001"}));
    std::u16string wide = u"\uFEFFid,x,y\n" + std::u16string(shift, u' ');
    for (int i = 0; i < 5000; ++i) wide += u"\U0001F30D,1,2\n";
    EXPECT_EQ(read_rows(as_utf16(wide, std::endian::little)), Rows(5000, {1, 2}));
  }
}

TEST(Table, HeaderChoosesTheColumns) {
  for (const char* text : {
           "id,Y,name,X,weight\n1,-2.5,a,1500,9\n2,4,b,0.25,9\n",
           "lat,lon,elevation\n-2.5,1500,7\n4,0.25,7\n",
           "Northing (m);Easting (m);Stra\337e\n-2,5;1500;M\xFChle\n4;0,25;\n",
           "POINT_Y\tPOINT_X\tsite\n-2.5\t1500\tGate 12\n4\t0.25\tLot 5 #3\n",
           "x (m) y (m) count\n1500 -2.5 3\n0.25 4 3\n",
           "siteID,a,b,Remarks\n7,1500,-2.5,\"two\nlines, \"\"quoted\"\"\"\n8,0.25,4,5\" pipe\n",
           ",a,b\n0,1500,-2.5\n1,0.25,4\n",
           "\"x\" \"y\"\n\"1\" 1500 -2.5\n\"2\" 0.25 4\n",
           "# id x y\n1 1500 -2.5\n2 0.25 4\n",
           "//X,Y,R\n1500,-2.5,1\n0.25,4,1\n",
           "#,x,y\n1,1500,-2.5\n# 9,9,9\n2,0.25,4\n",
           "Position,,Other\nx,y,t\n1500,-2.5,1\n0.25,4,1\n",
           "name,x,y\nTotal,1500,-2.5\nShell,0.25,4\n",
       }) {
    EXPECT_TRUE(reads(text, clean_table));
  }
  EXPECT_TRUE(reads("z,y,x\n1,2,3\n", {{3, 2, 1}}));
  EXPECT_TRUE(reads("a,b,c,d\n1,2,3,4\n", {{1, 2, 3, 4}}));
  EXPECT_TRUE(reads("# x and y\n1 2 3\n", {{1, 2, 3}}));
  EXPECT_TRUE(reads("id,x,y,b\n0,1,2,3\n", {{1, 2, 3}}, "in", {.axes_by_name = false}));
}

TEST(Table, XyzTakesThreeColumns) {
  EXPECT_TRUE(reads("1 2 3 255 0 0\n", {{1, 2, 3}}, "cloud.XYZ"));
  EXPECT_TRUE(reads("1 2 3 4\n", {{1, 2, 3, 4}}, "cloud.txt"));
  EXPECT_TRUE(reads("id x y z\n9 1 2 3\n", {{1, 2, 3}}, "cloud.xyz"));
}

TEST(Table, OptionsSettleIt) {
  EXPECT_TRUE(reads("a 1 2 3\n", {{3, 1, 2}}, "in", {.columns = {"4", "2-3"}}));
  EXPECT_TRUE(reads("x,y,Depth (m)\n1,2,3\n", {{3, 1}}, "in", {.columns = {"depth", "X"}}));
  EXPECT_TRUE(reads("1,5\n2,5\n", {{1.5}, {2.5}}, "in", {.decimal = ','}));
  EXPECT_TRUE(reads("1,200\t3\n", {{1200, 3}}, "in", {.decimal = '.'}));
  EXPECT_TRUE(reads("1.200;3\n", {{1200, 3}}, "in", {.decimal = ','}));
  EXPECT_TRUE(reads("1:2\n", {{1, 2}}, "in", {.delimiter = ':'}));
  EXPECT_TRUE(reads("1\n3 4\n", {{3, 4}}, "in", {.skip = 1}));
  EXPECT_TRUE(refused("1 2\n", {"count up from 1"}, "in", {.columns = {"0"}}));
  EXPECT_TRUE(refused("1 2\n", {"column 3", "only 2"}, "in", {.columns = {"3"}}));
  EXPECT_TRUE(refused("1 2\n", {"twice"}, "in", {.columns = {"1", "x"}}));
  EXPECT_TRUE(refused("a,b\n1,2\n", {"\"c\"", "\"a\", \"b\""}, "in", {.columns = {"c"}}));
}

TEST(Table, AmbiguityNamesTheOption) {
  EXPECT_TRUE(refused("1,200\t3\n", {"line 1", "1,200", "--decimal"}));
  EXPECT_TRUE(refused("1.200;3\n17;4\n", {"line 1", "1.200", "--decimal"}));
  EXPECT_TRUE(refused("1,5;2\n2.5;3\n", {"line 2", "2.5", "--decimal"}));
  EXPECT_TRUE(refused("x,y,lon,lat\n1,2,3,4\n", {"line 1", "lon", "--columns"}));
  EXPECT_TRUE(refused("x,y,X\n1,2,3\n", {"line 1", "--columns"}));
  EXPECT_TRUE(refused("A,1,2\nB,3,4\n", {"line 1", "--columns"}));
  EXPECT_TRUE(refused("Survey 2024\n1 2\n3 4\n", {"line 1", "--skip 1"}));
  EXPECT_TRUE(refused("2\n1 2\n3 4\n", {"line 2", "--skip 1"}));
  EXPECT_TRUE(refused("id,x,y\n1,1,2\n#2,3,4\n", {"line 3", "comment"}));
  EXPECT_TRUE(refused("id,x,y\n1,1,2\nTotal,1,2\n", {"line 3", "total"}));
  EXPECT_TRUE(refused("1.200\t3\n17\t4\n", {"line 1", "1.200", "--decimal"}));
  EXPECT_TRUE(reads("1.200\t3\n1.700\t4\n", {{1.2, 3}, {1.7, 4}}));
  EXPECT_TRUE(reads("1,234;5\n", {{1.234, 5}}));
  EXPECT_TRUE(reads("1.234;5.678\n", {{1.234, 5.678}}));
}

TEST(Table, DamageIsRefusedWhereverItIs) {
  const std::vector<std::pair<std::string, std::string>> faults = {{"NaN,2,3", "not a finite"},
                                                                   {"1,-inf,3", "not a finite"},
                                                                   {"n/a,n/a,n/a", "not a finite"},
                                                                   {"#N/A,2,3", "not a finite"},
                                                                   {"#####,2,3", "not a number"},
                                                                   {"1,,3", "empty"},
                                                                   {",2,3", "empty"},
                                                                   {"1,2,", "empty"},
                                                                   {"1,2,3x", "not a number"},
                                                                   {"1m,2m,3m", "not a number"},
                                                                   {"1,2,1e", "not a number"},
                                                                   {"1,2,0x10", "not a number"},
                                                                   {"1,2,1e999", "too large"},
                                                                   {"1,2,1/3", "--exact"},
                                                                   {"1,2,\"3", "quote"}};
  for (const std::string header : {"", "x,y,z\n"}) {
    for (const std::size_t before : {0U, 1U, 400U}) {
      const std::string start = header + repeated("4,5,6\n", before);
      const std::string line =
          "in: line " + std::to_string(before + (header.empty() ? 1 : 2)) + ":";
      for (const auto& [row, cause] : faults) {
        EXPECT_TRUE(refused(start + row + "\n7,8,9\n7,8,9\n", {line, cause}));
      }
      if (start.empty()) continue;
      EXPECT_TRUE(refused(start + "1,2\n7,8,9\n", {line, "2 values", "has 3"}));
      EXPECT_TRUE(refused(start + "1,2,3,4\n7,8,9\n", {line, "4 values", "has 3"}));
    }
  }
  EXPECT_TRUE(refused("x,y\n1,5,2,5\n", {"line 2", "header"}));
  EXPECT_TRUE(refused("1 2\nx y\n3 4\n", {"line 2"}));
  EXPECT_TRUE(refused("1\t\t3\n4\t5\t6\n", {"line 1", "empty"}));
  EXPECT_TRUE(refused("id,x,y\n\"a,1,2\n\"b,3,4\n", {"line 2", "quote"}));
  EXPECT_TRUE(refused("hello there\n", {"line 1", "number"}));
  EXPECT_TRUE(refused("1 \x1b[31m\xFF\n", {"\\x1b[31m\\xff"}));
}

TEST(Table, ADecimalMarkMayFirstShowLate) {
  EXPECT_EQ(read_rows(repeated("1;2\n", 400) + "1,5;2\n").back(), (std::vector<double>{1.5, 2}));
  EXPECT_EQ(read_rows(repeated("1 2\n", 400) + "1.5 2\n").back(), (std::vector<double>{1.5, 2}));
  EXPECT_TRUE(refused(repeated("1;2\n", 400) + "1,5;2\n2.5;2\n", {"line 402", "--decimal"}));
}

TEST(Table, NoPointsIsOrdinary) {
  for (const char* text : {"", "\n \n", "# nothing\n", "x,y\n"}) EXPECT_TRUE(reads(text, {}));
}

TEST(Table, NumbersAreTheNearestDoubles) {
  EXPECT_TRUE(
      reads("4.9e-324 1e-400 1.7976931348623157e308 9007199254740993 +2.4703282292062328e-324",
            {{0x1p-1074, 0, 0x1.fffffffffffffp1023, 0x1p53, 0x1p-1074}}));
  EXPECT_TRUE(reads("9007199254740993." + repeated("0", 5000) + "1", {{0x1p53 + 2}}));
  EXPECT_TRUE(reads("+1." + repeated("0", 9996) + "1", {{1}}));
  EXPECT_TRUE(reads("1e-99999999999999999999 0e99999999999999999999", {{0, 0}}));
}

TEST(Table, LimitsAreRefused) {
  EXPECT_EQ(read_rows(repeated("1 ", max_dimension))[0].size(), max_dimension);
  EXPECT_TRUE(refused(repeated("1 ", max_dimension + 1), {"line 1", "limit of 1024"}));
  EXPECT_TRUE(refused(repeated("1,", 70000), {"limit of 65536"}));
  EXPECT_TRUE(refused("1 0." + repeated("1", 10000), {"line 1", "limit of 10000"}));
  EXPECT_TRUE(refused("1 2\n" + std::string(17U << 20U, '1'), {"line 2", "limit of 16777216"}));
}

}  // namespace
}  // namespace keel::test
