#include "program/shell.hpp"

namespace keel::test {
namespace {

using ArrangementProgram = Shell;

TEST_F(ArrangementProgram, CountsAndLists) {
  save("lines.csv", "a,b,c\n1,0,0\n0,1,0\n3,3,-1\n-2,0,0\n");
  EXPECT_EQ(output_of("keel arrangement lines.csv"),
            "lines            4 (3 distinct)\nvertices         3\nedges            9\n"
            "faces            7 (6 unbounded)\n");
  EXPECT_TRUE(mentions(output_of("keel arrangement --format json < lines.csv"),
                       {R"("vertex_count": 3,)", R"("edge_count": 9,)", R"("face_count": 7,)"}));
  EXPECT_TRUE(mentions(output_of("keel arrangement lines.csv --exact --list --format json"),
                       {R"(["1/3", "0"])", R"({"line": 2, "vertices": [null, 2], "faces": [)"}));
  EXPECT_TRUE(mentions(output_of("keel arrangement --format json"), {R"("face_count": 1,)"}));
  save("named.csv", "C,a,b\n0,1,0\n0,0,1\n-1,3,3\n0,-2,0\n");
  EXPECT_EQ(output_of("keel arrangement named.csv --list --format json"),
            output_of("keel arrangement lines.csv --list --format json"));
  save("tenths.txt", "1 -1 0\n0 1 -1\n0.1 0.2 -0.3\n");
  EXPECT_TRUE(mentions(output_of("keel arrangement tenths.txt"), {"vertices         3"}));
  EXPECT_TRUE(mentions(output_of("keel arrangement tenths.txt --exact"), {"vertices         1"}));
}

TEST_F(ArrangementProgram, ClipsAndDraws) {
  save("one.txt", "0 1 -1\n");
  EXPECT_EQ(output_of("keel arrangement one.txt --box 0,0,2,3 --format wkt"),
            "GEOMETRYCOLLECTION (POLYGON ((0 1, 2 1, 2 3, 0 3, 0 1)), "
            "POLYGON ((2 1, 0 1, 0 0, 2 0, 2 1)))\n");
  EXPECT_TRUE(mentions(
      output_of("keel arrangement one.txt --box 0,2,1,3 --format geojson"),
      {R"({"face": 0}, "geometry": {"type": "Polygon")", R"({"face": 1}, "geometry": null)"}));
  EXPECT_TRUE(mentions(output_of("keel arrangement one.txt --box 0,0,1/3,1 --exact --format json"),
                       {R"(["1/3", "1"])", R"("faces": [[], [0, 1, 2, 3]])"}));
  EXPECT_TRUE(mentions(output_of("keel arrangement one.txt --format wkt"), {"(-1 1, 1 1, 1 2"}));
  save("two.txt", "1 1 0\n1 -1 0\n");
  EXPECT_TRUE(mentions(output_of("keel arrangement two.txt --format svg"),
                       {"<svg", "2 lines, 1 vertex, 4 edges, 4 faces"}));
}

TEST_F(ArrangementProgram, FindsCollinearPoints) {
  save("points.csv", "y,x,weight\n0,0,9\n5,1,9\n1,2,9\n2,4,9\n");
  EXPECT_EQ(output_of("keel arrangement points.csv --collinear"),
            "points           4\ncollinear        0 2 3\n");
  EXPECT_TRUE(mentions(output_of("head -4 points.csv | keel arrangement --collinear --format json"),
                       {R"("collinear": null)"}));
  EXPECT_TRUE(mentions(output_of("keel arrangement points.csv --dual"), {"vertices         4"}));
}

TEST_F(ArrangementProgram, RefusesBadInputAndUsage) {
  save("lines.txt", "1 0 0\n0 1 0\n");
  expect_failure("printf '1 0 0\\n0 0 1\\n' | keel arrangement", 1, {"row 1", "no line"});
  expect_failure("echo 1 2 | keel arrangement", 1, {"3 numbers"});
  expect_failure("keel arrangement lines.txt --max-edges 3", 1, {"too large", "--max-edges"});
  expect_failure("keel arrangement lines.txt --box 0,0,0,1", 2, {"--box"});
  expect_failure("keel arrangement lines.txt --list", 2, {"--format json"});
  expect_failure("keel arrangement lines.txt --collinear --format svg", 2, {"text or json"});
}

}  // namespace
}  // namespace keel::test
