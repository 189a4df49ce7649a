#include "io/reading.hpp"

namespace keel::test {
namespace {

const Rows two_positions = {{1, 2}, {-3, 4.5}};

TEST(Json, ReadsArraysObjectsAndGeoJson) {
  for (const char* text : {
           "[[1, 2], [-3, 45e-1]]",
           "[1,2]\n[-3,4.5]\n",
           R"([[["1", "2"]], [], [[-3, 4.5]]])",
           R"([{"id": "a\"]", "x": 1, "y": 2}, {"Y": 4.5, "X": -3, "tags": [[9, 9]]}])",
           R"({"name": "a", "points": [[1, 2], [-3, 4.5]]})",
           R"({"coordinates": [[1, 2], [-3, 4.5]], "bbox": [0, 0, 9, 9], "type": "LineString"})",
           R"({"type": "FeatureCollection", "features": [
               {"properties": {"coordinates": [9, 9]}, "geometry": {"coordinates": [1, 2]}},
               {"type": "Feature", "geometry": null},
               {"geometry": {"geometries": [{"coordinates": []}, {"coordinates": [[-3, 4.5]]}]}}]})",
       }) {
    EXPECT_TRUE(reads(text, two_positions));
  }
  EXPECT_TRUE(reads("[]", {}));
  EXPECT_TRUE(reads("[[1, 2, 7], [-3, 4.5]]", two_positions, "in", {.columns = {"x", "y"}}));
  EXPECT_TRUE(reads(R"([{"a": 2, "b": 1}])", {{1, 2}}, "in", {.columns = {"b", "a"}}));
}

TEST(Json, RefusesDamage) {
  EXPECT_TRUE(refused("[[1, 2],\n [3]]", {"line 2", "point 1", "1 coordinate"}));
  EXPECT_TRUE(refused("[[1, 2],\n\n []]", {"line 3", "no coordinates"}));
  EXPECT_TRUE(refused("[[1, null]]", {"null"}));
  EXPECT_TRUE(refused("[[1, [2]]]", {"expected a number"}));
  EXPECT_TRUE(refused("[[1 2]]", {"comma"}));
  EXPECT_TRUE(refused("[1, 2, 3]", {"one point or many"}));
  EXPECT_TRUE(refused(R"({"data": [[1, 2]]})", {"coordinates"}));
  EXPECT_TRUE(refused(R"([{"x": 1, "y": 2}, {"x": 1, "z": 2}])", {"point 1", "keys"}));
  EXPECT_TRUE(refused(repeated("[", 100000), {"limit of 256"}));
  EXPECT_TRUE(refused("{\"a\":" + repeated("[", 100000), {"limit of 256"}));
  const std::string whole = R"({"type": "MultiPoint", "coordinates": [[1, 2], [3, 4]]})";
  for (std::size_t size = 0; size < whole.size(); ++size) {
    EXPECT_TRUE(refused(whole.substr(0, size), {"line 1", "cut off"}, "in.geojson"));
  }
}

TEST(Wkt, ReadsEveryStraightGeometry) {
  for (const char* text : {
           "MULTIPOINT (1 2, -3 4.5)",
           "multipoint((1 2), EMPTY, (-3 4.5))",
           "POINT(1 2)\nPOINT EMPTY\nPOINT (-3 +4.5)\n",
           "SRID=4326;LINESTRING(1 2,\n-3 4.5)",
           "MULTIPOLYGON (((1 2), (-3 4.5)))",
           "LINESTRING M (1 2 9, -3 4.5 9)",
           "GEOMETRYCOLLECTION (POINTM (1 2 9), GEOMETRYCOLLECTION (POINT (-3 4.5)))",
       }) {
    EXPECT_TRUE(reads(text, two_positions));
  }
  for (const char* text : {"POINT Z (1 2 3)", "POINT (1 2 3)", "POINT ZM (1 2 3 4)"}) {
    EXPECT_TRUE(reads(text, {{1, 2, 3}}));
  }
  EXPECT_TRUE(reads("Point (id),x,y\n7,1,2\n", {{1, 2}}));
}

TEST(Wkt, RefusesDamage) {
  EXPECT_TRUE(refused("POLYGON ((1 2,\n3 4", {"line 2", "cut off"}));
  EXPECT_TRUE(refused("LINESTRING (1 2, 3)", {"1 number"}));
  EXPECT_TRUE(refused("LINESTRING (1 2, 3 4 5)", {"point 1", "3 coordinates"}));
  EXPECT_TRUE(refused("POINT Z (1 2)", {"should have 3"}));
  EXPECT_TRUE(refused("POINT (NaN 2)", {"not a finite"}));
  EXPECT_TRUE(refused("CIRCULARSTRING (0 0, 1 1, 2 0)", {"curved"}));
  EXPECT_TRUE(refused(repeated("GEOMETRYCOLLECTION(", 10000), {"limit of 256"}));
}

}  // namespace
}  // namespace keel::test
