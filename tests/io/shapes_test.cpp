#include "io/reading.hpp"
#include "keel/rational.hpp"

namespace keel::test {
namespace {

template <FileCoordinate T = double>
Polygon polygon_in(const std::string& text, const ReadOptions& options = {}) {
  std::istringstream in(text);
  return read_polygon<T>(in, "in", options);
}

/// The parts, rings and points as listed, with no blanks.
std::string listing_of(const std::string& text, const ReadOptions& options = {}) {
  std::string listing = to_string(polygon_in(text, options), {.format = OutputFormat::json});
  std::erase(listing, ' ');
  return listing;
}

testing::AssertionResult no_polygon(const std::string& text,
                                    std::initializer_list<std::string> phrases) {
  return throws_mentioning([&] { polygon_in(text); }, phrases) << " for " << text;
}

IndexTable faces_in(const std::string& bytes, const ReadOptions& options = {}) {
  std::istringstream in(bytes);
  return read_mesh(in, "in", options).faces;
}

testing::AssertionResult no_mesh(const std::string& bytes,
                                 std::initializer_list<std::string> phrases) {
  return throws_mentioning([&] { faces_in(bytes); }, phrases) << " for " << bytes;
}

TEST(PolygonReader, KeepsPartsHolesAndPointsAsListed) {
  const std::string two_parts =
      "[[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[2,1],[1,2]]],[[[5,5],[6,5],[5,6]]]]";
  const std::string several =
      "# two\nSRID=4326;polygon((0 0,9 0,0 9,0 0),EMPTY,(1 1,2 1,1 2))\n"
      "TRIANGLE((5 5,6 5,5 6))";
  const std::string collection =
      "GEOMETRYCOLLECTION (POINT EMPTY, POLYGON ZM ((0 0 7 7, 9 0 7 7, 0 9 7 NaN, 0 0 7 7),"
      "(1 1 7 7, 2 1 7 7, 1 2 7 7)), LINEARRING M (5 5 7, 6 5 7, 5 6 7))";
  for (const std::string& text : std::vector<std::string>{
           two_parts,
           "MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2)), EMPTY, ((5 5, 6 5, 5 6)))",
           several, collection, R"({"coordinates": )" + two_parts + R"(, "type": "MultiPolygon"})",
           R"(// two
              {"features": [
                {"geometry": {"coordinates": [[[0, 0, 7], [9, 0], [0, 9, 7, 7], [0, 0]],
                                              [[1, 1], [2, 1], [1, 2]]], "type": "Polygon"},
                 "properties": {"type": "Point", "holes": [18]}, "bbox": [0, 0, 9, 9]},
                {"type": "Feature", "geometry": null},
                {"geometry": {"type": "GeometryCollection", "geometries": [
                  {"type": "Polygon", "coordinates": [[[5, 5], [6, 5], [5, 6]]]}]}}],
               "type": "FeatureCollection"})"}) {
    EXPECT_EQ(listing_of(text), two_parts) << text;
  }
  EXPECT_EQ(listing_of("[[[0,0],[9,0],[0,9]],[[1,1]]]"), "[[[[0,0],[9,0],[0,9]],[[1,1]]]]");
}

TEST(PolygonReader, BarePointsAreOneRing) {
  const std::string ring = "[[[[0,0],[9,0],[0,8]]]]";
  for (const char* text :
       {"0 0\n9 0\n0 8\n", "y,x,z\n0,0,1\n0,9,1\n8,0,1\n", "[[0,0],[9,0],[0,8]]",
        "[0,0]\n[9,0]\n[0,8]\n", R"([{"x":0,"y":0},{"x":9,"y":0},{"y":8,"x":0}])"}) {
    EXPECT_EQ(listing_of(text), ring) << text;
  }
  EXPECT_EQ(listing_of("POLYGON Z ((0 5 0, 9 5 0, 0 5 8))", {.columns = {"x", "z"}}), ring);
  for (const char* text : {"POLYGON EMPTY", "GEOMETRYCOLLECTION EMPTY", "[]", "[[]]",
                           R"({"type": "Polygon", "coordinates": []})",
                           R"({"type": "FeatureCollection", "features": []})"}) {
    EXPECT_EQ(listing_of(text), "[]") << text;
  }
}

TEST(PolygonReader, DropsNothingSilently) {
  EXPECT_TRUE(no_polygon("POLYGON ((0 0, 1 0, 0 1))\nLINESTRING (0 0, 1 1)",
                         {"in: line 2", "\"LINESTRING\" has no area"}));
  EXPECT_TRUE(no_polygon("[\n{\"coordinates\":\n[[0,0],[1,1]],\n\"type\": \"LineString\"}]",
                         {"line 2", "no area"}));
  EXPECT_TRUE(no_polygon(R"({"coordinates": [1, 2]})", {"no area"}));
  EXPECT_TRUE(no_polygon("POLYGON ((0 0, 1 0 1 1, 0 1))", {"4 numbers"}));
  EXPECT_TRUE(no_polygon("POLYGON (0 0, 1 0, 0 1)", {"expected ("}));
  EXPECT_TRUE(no_polygon("POLYGON Z ((0 0 high))", {"not a number"}));
  EXPECT_TRUE(no_polygon("POLYGON (EMPTY, (0 0, 1 0, 0 1))", {"outer ring is empty"}));
  EXPECT_TRUE(no_polygon("[[], [[0,0],[1,0],[0,1]]]", {"outer ring is empty"}));
  EXPECT_TRUE(no_polygon("[[0,0],[[1,0],[0,1]]]", {"mixes"}));
  EXPECT_TRUE(no_polygon("[[0,0,1,0,0,1]]", {"more numbers"}));
  EXPECT_TRUE(
      no_polygon(R"({"type": "MultiPolygon", "coordinates": [[[0,0]]]})", {"list of polygons"}));
  EXPECT_TRUE(no_polygon(R"({"type": "Polygon", "coordinates": [[[[0,0]]]]})", {"list of rings"}));
  EXPECT_TRUE(no_polygon(R"({"points": [[0,0]], "holes": [[[1,1]]]})", {"\"holes\""}));
  EXPECT_TRUE(no_polygon("1 0 0\n2 9 0\n3 0 9\n", {"2 coordinates", "--columns"}));
  EXPECT_TRUE(no_polygon("0 0\n9 0\n0 9\n0 0\n\n1 1\n2 1\n1 2\n", {"point 3 closes"}));
  EXPECT_TRUE(no_polygon("", {"no points"}));
  EXPECT_TRUE(no_polygon("OFF\n0 0 0\n", {"mesh"}));
}

TEST(PolygonWriter, ClosesAndWindsRings) {
  const Polygon polygon = polygon_in("POLYGON ((0 0, 0 9, 9 0), (1 1, 2 1, 1 2, 1 1))");
  EXPECT_EQ(to_string(polygon), "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))");
  EXPECT_EQ(to_string(polygon, {.format = OutputFormat::geojson}),
            R"({"type": "Polygon", "coordinates": [[[0, 0], [9, 0], [0, 9], [0, 0]], )"
            "[[1, 1], [1, 2], [2, 1], [1, 1]]]}");
  const std::string two = "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((5 5, 6 5, 5 6.5, 5 5)))";
  EXPECT_EQ(to_string(polygon_in(two)), two);
  EXPECT_EQ(to_string(Polygon()), "POLYGON EMPTY");
  EXPECT_TRUE(
      throws_mentioning([&] { to_string(polygon, {.format = OutputFormat::stl}); }, {"stl"}));
}

TEST(PolygonWriter, ExactValuesComeBack) {
  const Polygon polygon = polygon_in<Rational>("POLYGON ((0 0, 1/3 0.1, 0 1e400, 0 0))");
  EXPECT_EQ(polygon.points()[1], ExactPoint(Rational(1, 3), Rational(1, 10)));
  for (const OutputFormat format : {OutputFormat::wkt, OutputFormat::json}) {
    EXPECT_EQ(polygon_in<Rational>(to_string(polygon, {format, true})), polygon);
  }
  std::ostringstream out;
  EXPECT_TRUE(throws_mentioning([&] { write_polygon(out, polygon); }, {"too large"}));
  EXPECT_EQ(out.str(), "");
}

const std::string square_corners = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

std::string ply_with(const std::string& format, const std::string& faces) {
  return "ply\nformat " + format +
         " 1.0\nelement vertex 4\nproperty uchar x\nproperty uchar y\nproperty uchar z\n" + faces +
         "\nend_header\n" + (format == "ascii" ? square_corners : std::string(12, '\1'));
}

TEST(MeshReader, KeepsFacesAsListed) {
  const IndexTable faces = {{0, 1, 2, 3}, {3, 1, 0}};
  EXPECT_EQ(faces_in("OFF\n4 2 0\n" + square_corners + "4 0 1 2 3 255 0 0\n3 3 1 0\n"), faces);
  EXPECT_EQ(faces_in("v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1/1/1 2//1 3/2 4\nv 0 1 0\nl 1 2\nF -1 -3 1\n"),
            faces);
  const std::string lists =
      "element face 2\nproperty list uchar uchar flags\nproperty list uchar short vertex_index";
  EXPECT_EQ(faces_in(ply_with("ascii", lists) + "1 9 4 0 1 2 3\n0 3 3 1 0\n"), faces);
  EXPECT_EQ(faces_in(ply_with("binary_big_endian", lists) + "\1\7\4" +
                     packed<std::int16_t>({0, 1, 2, 3}, std::endian::big) + std::string("\0\3", 2) +
                     packed<std::int16_t>({3, 1, 0}, std::endian::big)),
            faces);
  EXPECT_EQ(
      faces_in(ply_with("ascii", "element tristrips 1\nproperty list int int vertex_indices") +
               "9 0 1 3 2 2 -1 3 1 0\n"),
      (IndexTable{{0, 1, 3}, {3, 1, 2}, {3, 1, 0}}));
  const std::string facet =
      "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 "
      "0\nendloop\nendfacet\n";
  EXPECT_EQ(faces_in("solid\n" + facet + facet + "endsolid\n"), (IndexTable{{0, 1, 2}, {3, 4, 5}}));
}

TEST(MeshReader, RefusesCornersThatAreNoVertices) {
  EXPECT_TRUE(no_mesh("OFF\n4 1 0\n" + square_corners + "3 0 1 4\n", {"line 7", "vertex 4"}));
  EXPECT_TRUE(
      no_mesh("OFF\n4 1 9\n" + square_corners + "3 0 1 2\n3 0 2 3\n", {"line 8", "more than"}));
  EXPECT_TRUE(no_mesh("v 0 0 0\nf 1 1 4294967297\nv 1 1 1\n", {"line 2", "4294967297"}));
  EXPECT_TRUE(no_mesh("v 0 0 0\nf 0 1 1\n", {"line 2", "from 1"}));
  const std::string list = "element face 1\nproperty list uchar int vertex_indices";
  EXPECT_TRUE(no_mesh(ply_with("ascii", list) + "3 0 1 4\n", {"line 14", "vertex 4"}));
  EXPECT_TRUE(
      no_mesh(ply_with("binary_little_endian", list) + "\3" + packed({0, 1, -1}), {"byte", "-1"}));
  EXPECT_TRUE(
      no_mesh(ply_with("ascii", "element face 1\nproperty int a") + "0\n", {"vertex_indices"}));
  EXPECT_TRUE(no_mesh(square_corners, {"no mesh"}));
  EXPECT_TRUE(
      throws_mentioning([] { faces_in("", {.format = InputFormat::obj}); }, {"no vertices"}));
}

}  // namespace
}  // namespace keel::test
