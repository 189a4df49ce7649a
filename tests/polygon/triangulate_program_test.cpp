#include "program/shell.hpp"

namespace keel::test {
namespace {

class TriangulateProgram : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    save("dart.wkt", "POLYGON ((0 0, 4 2, 0 4, 1 2, 0 0))");
    save("bow.wkt", "POLYGON ((0 0, 3 2, 3 0, 0 1, 0 0))");
  }
};

TEST_F(TriangulateProgram, ReadsEveryFormOfAPolygon) {
  const std::string json = output_of("keel triangulate dart.wkt --format json");
  EXPECT_TRUE(mentions(json, {R"("points": 5)", R"("triangles": [[)", "[3, 0, 1]"}));
  save("rings.json", "[[[0, 0], [4, 2], [0, 4], [1, 2], [0, 0]]]");
  save("dart.geojson",
       R"({"type": "Polygon", "coordinates": [[[0, 0], [4, 2], [0, 4], [1, 2], [0, 0]]]})");
  EXPECT_EQ(output_of("keel triangulate rings.json --format json"), json);
  EXPECT_EQ(output_of("keel triangulate --format json < dart.geojson"), json);
}

TEST_F(TriangulateProgram, SummarizesForEveryAlgorithm) {
  for (const std::string name : {"auto", "monotone", "ear-clipping", "delaunay"}) {
    EXPECT_TRUE(
        mentions(output_of("keel triangulate dart.wkt --check --guards --algorithm " + name),
                 {"triangles        2", "guards           1", "check"}));
  }
  expect_failure("keel triangulate dart.wkt --algorithm fan", 2, {"fan", "ear-clipping"});
}

TEST_F(TriangulateProgram, RefusesOrFillsARingThatCrossesItself) {
  expect_failure("keel triangulate bow.wkt -o out.json", 1, {"edges 0 and 2", "--even-odd"});
  EXPECT_FALSE(files().contains("out.json"));
  EXPECT_TRUE(mentions(output_of("keel triangulate bow.wkt --even-odd --check --format json"),
                       {R"("added_points": [["1", "2/3"]])"}));
}

TEST_F(TriangulateProgram, ExactDecimalsMayBeInLine) {
  save("thin.wkt", "POLYGON ((0 0, 0.1 0.3, 0.3 0.9))");
  EXPECT_TRUE(mentions(output_of("keel triangulate thin.wkt"), {"triangles        1"}));
  expect_failure("keel triangulate thin.wkt --exact", 1, {"area"});
}

TEST_F(TriangulateProgram, WritesGeometryMeshesAndPictures) {
  const auto written = [&](const std::string& format) {
    return output_of("keel triangulate dart.wkt --format " + format);
  };
  EXPECT_TRUE(mentions(written("wkt"), {"POLYHEDRALSURFACE", "((1 2, 0 0, 4 2, 1 2))"}));
  EXPECT_TRUE(mentions(written("geojson"), {"MultiPolygon", "[[1, 2], [0, 0], [4, 2], [1, 2]]"}));
  EXPECT_TRUE(mentions(written("csv"), {"v0,v1,v2\n", "3,0,1\n"}));
  EXPECT_TRUE(mentions(written("obj"), {"v 4 2 0\n", "f 4 1 2\n"}));
  EXPECT_TRUE(mentions(written("stl"), {"facet normal 0 0 1"}));
  EXPECT_TRUE(mentions(written("svg --guards"), {"<svg", "2 triangles, 1 guard"}));
  EXPECT_TRUE(mentions(written("json --guards"), {R"("guards": [)"}));
  expect_failure("keel triangulate dart.wkt --guards --format obj", 2, {"guards"});
}

TEST_F(TriangulateProgram, TakesTheEmptyPolygonInEveryFormat) {
  save("empty.wkt", "POLYGON EMPTY");
  for (const std::string format : {"text", "csv", "off", "ply", "stl", "wkt", "geojson", "svg"}) {
    EXPECT_NE(output_of("keel triangulate empty.wkt --format " + format), "");
  }
  EXPECT_TRUE(
      mentions(output_of("keel triangulate empty.wkt --format json"), {R"("triangles": [])"}));
}

TEST_F(TriangulateProgram, WarnsWhenRoundingFlattensATriangle) {
  save("sliver.wkt", "POLYGON ((0 1, 2 1, 1 1.00000000000000000001))");
  const Outcome outcome = run("keel triangulate sliver.wkt --exact --format wkt");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(mentions(outcome.err, {"rounding", "1 triangle"}));
}

}  // namespace
}  // namespace keel::test
