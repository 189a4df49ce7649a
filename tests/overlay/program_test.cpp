#include "program/shell.hpp"

namespace keel::test {
namespace {

class SweepCommands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    save("rows.txt", "0 0 3 1\n1 -1 1 2\n6 2 1.5 0.5\n9 9 9 9\n");
    save("wedge.wkt", "POLYGON ((0 0, 3 0, 3 1, 0 0))");
    save("band.geojson",
         R"({"type": "Polygon", "coordinates": [[[1,0],[2,0],[2,2],[1,2],[1,0]]]})");
    save("bow.json", "[[[0,0],[2,2],[2,0],[0,2]]]");
  }

  testing::AssertionResult prints(const std::string& command,
                                  std::initializer_list<std::string> phrases) const {
    return mentions(output_of(command), phrases);
  }
};

TEST_F(SweepCommands, IntersectionsGivesTheFixedJson) {
  const std::string command = "keel intersections rows.txt --format json";
  EXPECT_EQ(output_of(command), R"({
  "segments": 4,
  "meet": true,
  "pair_count": 2,
  "pairs": [[0, 1], [0, 2]],
  "points": [[1, 0.3333333333333333], [1.5, 0.5], [3, 1]],
  "point_segments": [[0, 1], [0, 2], [0, 2]]
}
)");
  EXPECT_TRUE(prints(command + " --exact", {R"([["1", "1/3"], ["3/2", "1/2"], ["3", "1"]])"}));
  EXPECT_TRUE(prints(command + " --any", {R"("pairs": [[0, 1]],)"}));
  EXPECT_EQ(output_of(command + " --no-pairs").find("\"pairs\""), std::string::npos);
  EXPECT_TRUE(prints("keel intersections --format json", {R"("pairs": [])", R"("points": [])"}));
  const std::string tenths = "printf '0 0 0.9 0.3\\n0.3 0.1 0.3 0.1' | keel intersections --any";
  EXPECT_TRUE(prints(tenths, {"no\n"}));
  EXPECT_TRUE(prints(tenths + " --exact", {"yes\n", "(3/10, 1/10) on segments 0 1"}));
}

TEST_F(SweepCommands, IntersectionsReadsAndWritesGeometries) {
  save("lines.wkt", "LINESTRING (0 0, 2 2, 2 0) MULTILINESTRING (EMPTY, (0 2, 1.5 0.5))");
  save("lines.geojson", R"({"type": "MultiLineString",
                            "coordinates": [[[0,0,7],[2,2,7],[2,0,7]], [[0,2,7],[1.5,0.5,7]]]})");
  save("rows.json", "[[0,0,2,2], [2,2,2,0], [0,2,1.5,0.5]]");
  save("rows.csv", "x1,y1,x2,y2\n0,0,2,2\n2,2,2,0\n0,2,1.5,0.5\n");
  for (const std::string file : {"lines.wkt", "lines.geojson", "rows.json", "rows.csv"}) {
    EXPECT_EQ(output_of("keel intersections --format csv " + file),
              "x,y,segments\n1,1,0 2\n2,2,0 1\n");
  }
  EXPECT_EQ(output_of("keel intersections lines.wkt --format wkt"), "MULTIPOINT ((1 1), (2 2))\n");
  EXPECT_TRUE(
      prints("keel intersections lines.wkt --format geojson",
             {R"({"segments": [0, 2]}, "geometry": {"type": "Point", "coordinates": [1, 1]})"}));
  EXPECT_TRUE(prints("keel intersections rows.txt --format svg", {"<svg", "2 pairs, 3 points"}));
  expect_failure("printf '0 0\\n1 1' | keel intersections", 1, {"x1 y1 x2 y2", "have 2"});
  expect_failure("echo 'POINT (1 1)' | keel intersections", 1, {"POINT", "no segments"});
}

TEST_F(SweepCommands, IntersectionsOrdersColumnsByTheirHeader) {
  for (const std::string header :
       {"x1,x2,y1,y2", "x,xend,y,yend", "From_Lon,To_Lon,From_Lat,To_Lat"}) {
    save("named.csv", header + "\n0,4,0,2\n0,4,2,0\n");
    EXPECT_TRUE(prints("keel intersections named.csv", {"(2, 1) on segments 0 1"}));
    EXPECT_TRUE(prints("keel intersections named.csv --columns 1-4", {"(0, 4) on segments 0 1"}));
  }
}

TEST_F(SweepCommands, IntersectionsClosesOpenRingsButNotLines) {
  save("open.wkt", "POLYGON ((0 0, 2 0, 0 2)) MULTILINESTRING ((-1 1, 0.5 1, 0.5 1.25))");
  save("open.geojson", R"({"type": "GeometryCollection", "geometries": [
      {"coordinates": [[[0,0],[2,0],[0,2]]], "type": "Polygon"},
      {"type": "MultiLineString", "coordinates": [[[-1,1],[0.5,1],[0.5,1.25]]]}]})");
  for (const std::string file : {"open.wkt", "open.geojson"}) {
    EXPECT_TRUE(prints("keel intersections " + file, {" 5\npairs", "(0, 1) on segments 2 3"}));
  }
  EXPECT_TRUE(prints("keel intersections wedge.wkt", {" 3\npairs"}));
}

TEST_F(SweepCommands, OverlayDissolvesPartsThatOverlapOrShareEdges) {
  save("layer.wkt",
       "POLYGON ((0 0, 2 0, 2 2, 0 2)) POLYGON ((2 0, 5 0, 5 2, 2 2), (3.5 1, 4 1, 4 1.5)) "
       "POLYGON ((1 1, 3 1, 3 3, 1 3))");
  const std::string command = "keel overlay layer.wkt layer.wkt --op intersection --format json";
  expect_failure(command, 1, {"first polygon", "--dissolve"});
  EXPECT_TRUE(prints(command + " --dissolve", {R"("area": "95/8")", R"("holes": 1)"}));
  save("bows.wkt", "POLYGON ((0 0, 2 0, 2 2)) POLYGON ((0 0, 2 2, 2 0, 0 2))");
  const std::string repair = "echo POLYGON EMPTY | keel overlay - bows.wkt --op union --dissolve";
  expect_failure(repair, 1, {"second polygon, within part 1", "edges 0 and 2 cross"});
  EXPECT_TRUE(prints(repair + " --even-odd --format json", {R"("area": "3")"}));
}

TEST_F(SweepCommands, OverlayGivesTheFixedJson) {
  const std::string command = "keel overlay wedge.wkt band.geojson --format json --op ";
  EXPECT_TRUE(prints(
      command + "intersection",
      {R"("area": "1/2")", R"("wkt_is_exact": false)", R"("wkt_is_valid": true)",
       "\"wkt\": \"POLYGON ((1 0, 2 0, 2 0.6666666666666666, 1 0.3333333333333333, 1 0))\""}));
  EXPECT_TRUE(prints(command + "union", {R"("area": "3")"}));
  EXPECT_TRUE(prints(command + "difference", {R"("area": "1")", "MULTIPOLYGON"}));
  EXPECT_TRUE(prints(command + "xor --exact", {R"("area": "5/2")", "exact_wkt", "1 1/3"}));
  EXPECT_TRUE(prints("keel overlay wedge.wkt wedge.wkt --op xor --format json",
                     {R"("area": "0")", "POLYGON EMPTY"}));
  save("huge.wkt", "POLYGON ((0 0, 1e400 0, 0 1, 0 0))");
  EXPECT_TRUE(prints("keel overlay huge.wkt wedge.wkt --op union --exact --format json",
                     {R"("wkt": null)", R"("rounded_area": null)"}));
}

TEST_F(SweepCommands, OverlayFeedsItselfWithNoRounding) {
  const std::string command = "keel overlay wedge.wkt band.geojson --op ";
  output_of(command + "difference --exact-vertices -o ends.wkt");
  EXPECT_EQ(output_of(command + "intersection --exact --format wkt | "
                                "keel overlay - ends.wkt --op union --exact --format wkt"),
            "POLYGON ((0 0, 3 0, 3 1, 0 0))\n");
  EXPECT_TRUE(prints(command + "xor", {"parts", "2.5\n", "MULTIPOLYGON"}));
  EXPECT_TRUE(prints(command + "xor --format geojson", {R"({"type": "MultiPolygon")"}));
  EXPECT_TRUE(prints(command + "xor --format svg", {"<svg", "The xor has 3 parts"}));
}

TEST_F(SweepCommands, OverlayWarnsWhenRoundingSpoilsTheResult) {
  save("spike.wkt", "POLYGON ((1 0.3333333333333333, 2 9, 0 9, 1 0.3333333333333333))");
  const std::string command = "keel overlay wedge.wkt spike.wkt --op intersection --format ";
  for (const char* format : {"text", "json", "wkt", "geojson"}) {
    const Outcome outcome = run(command + format);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(mentions(outcome.err, {"warning", "not a valid polygon", "no area"})) << format;
  }
  EXPECT_TRUE(mentions(run(command + "json").out, {R"("wkt_is_valid": false)", "wkt_problem"}));
  EXPECT_TRUE(prints(command + "wkt --exact-vertices", {"POLYGON (("}));
}

TEST_F(SweepCommands, OverlayRefusesBadInputAndUsage) {
  const std::string command = "keel overlay wedge.wkt bow.json";
  expect_failure(command + " --op union -o out.wkt", 1,
                 {"second polygon", "edges 0 and 2 cross at (1, 1)", "--even-odd"});
  EXPECT_FALSE(files().contains("out.wkt"));
  EXPECT_TRUE(prints("keel overlay bow.json bow.json --op union --even-odd --format json",
                     {R"("area": "2")"}));
  expect_failure(command, 2, {"--op"});
  expect_failure(command + " --op both", 2, {"both", "intersection, union"});
  expect_failure("keel overlay - - --op xor", 2, {"standard input"});
}

}  // namespace
}  // namespace keel::test
