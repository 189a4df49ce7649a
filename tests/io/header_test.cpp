#include "io/reading.hpp"

namespace keel::test {
namespace {

TEST(Header, XyzKeepsItsThirdCoordinate) {
  for (const char* text :
       {"Easting,Northing,Elevation\n1,2,3\n", "x y elev\n1 2 3\n", "lat lon depth\n2 1 3\n",
        "# x y w r\n1 2 3 9\n", "id code x y height\n9 9 1 2 3\n"}) {
    EXPECT_TRUE(reads(text, {{1, 2, 3}}, "a.xyz"));
  }
  EXPECT_TRUE(refused("code x y w\n9 1 2 3\n", {"three", "--columns"}, "a.xyz"));
}

TEST(Header, AFirstLabelIsNotLostAsAComment) {
  for (const std::string header : {"name,x,y\n", "# name,x,y\n"}) {
    for (const char* rows :
         {"#A,2,51\nb,3,50\n", "#A,2,51\n# note\nb,3,50\n", "#,2,51\nb,3,50\n"}) {
      EXPECT_TRUE(refused(header + rows, {"line 2", "comment"}));
    }
  }
  EXPECT_TRUE(refused("#A,2,51\nb,3,50\n", {"line 1", "comment"}, "in", {.columns = {"2-3"}}));
  EXPECT_TRUE(reads("name,x,y\n# A,2,51\nb,3,50\n", {{3, 50}}));
}

TEST(Header, IdsArePassedOver) {
  const Rows points = {{2, 51}, {3, 50}};
  for (const std::string header : {"#,East,North", "# id,a,b", "# id x y", "No.,a,b", "NO,a,b",
                                   "row index,a,b", "# Points (id, x, y)"}) {
    EXPECT_TRUE(reads(header + "\n1,2,51\n2,3,50\n", points));
  }
  for (const std::string header :
       {"# id x y\n# units: m", "# id x y\n#-------", "# columns: id x y", "# id,x,y", "# id a b",
        "Point ID  X  Y", "# Point ID  X  Y", "id x y\n-- --- ---", "id x y\n- m m"}) {
    EXPECT_TRUE(reads(header + "\n1 2 51\n2 3 50\n", points));
  }
  EXPECT_TRUE(refused("# id x y\n1 2 3 4\n", {"line 1", "--columns"}));
}

TEST(Header, ATitleDropsNoColumn) {
  for (const std::string title : {"Field notes", "# Field notes", "# no header", "#-----"}) {
    EXPECT_TRUE(reads(title + "\n1 2\n4 5\n0 0", {{1, 2}, {4, 5}, {0, 0}}));
  }
  for (const std::string title : {"# Points (x y z)", "Points (x y z)", "# Points (x, y, z)"}) {
    EXPECT_TRUE(reads(title + "\n1 2 3\n4 5 1", {{1, 2, 3}, {4, 5, 1}}));
    EXPECT_TRUE(reads(title + "\n1,2,3\n4,5,1", {{1, 2, 3}, {4, 5, 1}}));
  }
  EXPECT_TRUE(reads("# Survey, site name\n7,2\n4,5\n", {{7, 2}, {4, 5}}));
  EXPECT_TRUE(refused("Survey, site name\n7,2\n4,5\n", {"--skip 1"}));
  EXPECT_TRUE(refused("Points (id x y)\n7 2 3\n", {"--columns"}));
  EXPECT_TRUE(reads("Points (x, y, z)\n1,2,3\n", {{1, 2, 3}}));
  for (const std::string title : {"Field Notes", "Station name", "Index map"}) {
    EXPECT_TRUE(refused(title + "\n1 2\n4 5\n", {"line 1", "--columns", "--skip 1"}));
  }
}

TEST(Header, ATitleThatEndsInAxesDropsNoColumn) {
  const std::string rows = "\n7 2 3\n4 5 1\n";
  for (const std::string title : {"# Points x y", "# coordinates x y", "# Data lon lat"}) {
    EXPECT_TRUE(reads(title + rows, {{7, 2, 3}, {4, 5, 1}}));
  }
  EXPECT_TRUE(reads("# Survey points x y\n1 2 3 4\n", {{1, 2, 3, 4}}));
  for (const std::string header : {"# time x y", "# T X Y", "# Id x y", "# points,x,y"}) {
    EXPECT_TRUE(reads(header + rows, {{2, 3}, {5, 1}}));
  }
  EXPECT_TRUE(reads("# Station x y\n1 2 3\n2 5 1\n", {{2, 3}, {5, 1}}));
  EXPECT_TRUE(refused("# Points x y\n1 2 3\n2 5 1\n", {"line 1", "--columns", "--skip 1"}));
  EXPECT_TRUE(refused("# Survey x y" + rows, {"line 1", "\"Survey\"", "--columns"}));
  EXPECT_TRUE(reads("# Survey x y" + rows, {{2, 3}, {5, 1}}, "in", {.columns = {"x", "y"}}));
}

TEST(Header, ASpreadsheetsErrorInSmallLettersIsNoComment) {
  for (const std::string row : {"#Wert!,3", "#Wert!,#Wert!", "#Wert!", "#Vrijednost!,3"}) {
    EXPECT_TRUE(refused("2,51\n" + row + "\n3,50\n", {"line 2"}));
    EXPECT_TRUE(refused(repeated("2,51\n", 400) + row, {"line 401"}));
  }
  EXPECT_TRUE(refused("#Wert! 3\n2 51\n3 50\n", {"line 1"}));
  EXPECT_TRUE(reads("#Careful!\n#Note! 2 files\n1 2\n", {{1, 2}}));
}

TEST(Header, MeasurementsAreKept) {
  for (const std::string header :
       {"CO,NO,SO2", "age,body mass index,weight", "x,y,zcoord", "X,Y,POSZ", "x,y,z value"}) {
    EXPECT_TRUE(reads(header + "\n1,2,3\n4,5,1\n", {{1, 2, 3}, {4, 5, 1}}));
  }
  EXPECT_TRUE(reads("NO,CO\n0.5,2\n", {{0.5, 2}}));
  EXPECT_TRUE(refused("NO,CO\n7,2\n3,1\n", {"\"NO\"", "--columns"}));
}

TEST(Header, RowsOfMissingValuesAreRefused) {
  for (const std::string row : {"?,?", "-,-", "---,---", "missing,missing", "#WERT!,#WERT!",
                                "#NV,#NV", "########,########"}) {
    EXPECT_TRUE(refused(row + "\n2,51\n3,50\n", {"line 1"}));
    EXPECT_TRUE(refused("x,y\n" + row + "\n2,51\n3,50\n", {"line 2"}));
    EXPECT_TRUE(refused("a,b\n" + row + "\n2,51\n3,50\n", {"line 2"}));
    EXPECT_TRUE(refused(repeated("2,51\n", 400) + row, {"line 401"}));
  }
  EXPECT_TRUE(refused("x;y\n2;51\n#WERT!;#WERT!\n3;50", {"line 3"}));
  EXPECT_TRUE(refused("x y\n*** ***\n1 2\n", {"line 2"}));
  EXPECT_TRUE(refused("name,a,b\nA,?,?\nB,1,2\n", {"line 2"}));
  EXPECT_TRUE(refused("1 2\n###### ######\n", {"line 2"}));
  EXPECT_TRUE(reads("########\n#### Part 2 ####\n#NOTE! metres\n1 2\n", {{1, 2}}));
}

TEST(Header, AdviceLeadsToTheRightPoints) {
  const std::string pandas = ",0,1\n0,1.5,2.5\n1,3.5,4";
  EXPECT_TRUE(refused(pandas, {"line 1", "--skip 1 --columns 2-3"}));
  EXPECT_TRUE(refused(pandas, {"--skip 1"}, "in", {.columns = {"2-3"}}));
  EXPECT_TRUE(reads(pandas, {{1.5, 2.5}, {3.5, 4}}, "in", {.columns = {"2-3"}, .skip = 1}));
  EXPECT_TRUE(refused("Point ID X Y\n1 2 3\n", {"--skip 1", "--columns"}));
  EXPECT_TRUE(refused("Point ID A B\n1 2 3\n", {"line 1", "--columns"}));
}

}  // namespace
}  // namespace keel::test
