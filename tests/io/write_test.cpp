#include "io/reading.hpp"
#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"
#include "support/random.hpp"

namespace keel::test {
namespace {

using enum OutputFormat;

std::string hull_text(const std::string& table, const HullWriteOptions& options) {
  std::istringstream in(table);
  const PointCloud<double> points = read_points(in, "in");
  std::ostringstream out;
  write_hull(out, points.view(), convex_hull(points.view(), {.boundary_points = true}), options);
  return out.str();
}

const std::string pyramid_table = "0 0 0\n2 0 0\n1 1 0\n0 2 0\n2 2 0\n1 1 3\n";

TEST(Write, DoublesReadBackTheSame) {
  Random random(1);
  std::vector<double> values = {0x1p-1074, -0x1.fffffffffffffp1023, 0.1, -0.0,
                                1e21,      123456789012345680000.0};
  while (values.size() < 300) values.push_back(random.with_exponent(-1000, 1000));
  const PointView<double> points(values.data(), values.size() / 3, 3);
  for (const OutputFormat format : point_formats()) {
    std::ostringstream out;
    write_points(out, points, format);
    EXPECT_TRUE(reads(out.str(), rows_of(points))) << name_of(format);
    EXPECT_TRUE(std::signbit(read_rows(out.str())[1][0]));
  }
}

TEST(Write, AHullReadsBackAsItself) {
  const std::vector<double> values = generate_points(PointSet::far, 200, 3);
  const PointView<double> points(values.data(), 200, 3);
  const Hull<double> hull = convex_hull(points);
  Rows corners = rows_of(hull.vertex_points());
  std::sort(corners.begin(), corners.end());
  for (const OutputFormat format : {json, csv, off, obj, ply, stl, wkt, geojson}) {
    std::ostringstream out;
    write_hull(out, points, hull, {.format = format});
    Rows rows = read_rows(out.str());
    std::sort(rows.begin(), rows.end());
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    EXPECT_EQ(rows, corners) << name_of(format);
  }
}

TEST(Write, MeshesFaceOutward) {
  const std::string vertices = "0 0 0\n2 0 0\n0 2 0\n2 2 0\n1 1 3\n";
  const std::string faces = "3 0 1 4\n4 0 2 3 1\n3 0 4 2\n3 1 3 4\n3 2 4 3\n";
  EXPECT_EQ(hull_text(pyramid_table, {off}), "OFF\n5 5 0\n" + vertices + faces);
  EXPECT_TRUE(hull_text(pyramid_table, {ply}).ends_with("end_header\n" + vertices + faces));
  EXPECT_TRUE(mentions(hull_text(pyramid_table, {obj}), {"v 1 1 3\nf 1 2 5\nf 1 3 4 2\n"}));
  EXPECT_TRUE(
      mentions(hull_text(pyramid_table, {.format = off, .triangulate = true}), {"5 6 0\n"}));

  const std::string solid = hull_text(pyramid_table, {stl});
  const Rows corners = read_rows(solid);
  ASSERT_EQ(corners.size(), 18);
  const auto corner = [&](std::size_t i) {
    return std::array{corners[i][0], corners[i][1], corners[i][2]};
  };
  for (std::size_t i = 0; i < corners.size(); i += 3) {
    EXPECT_EQ(orient3d(corner(i), corner(i + 1), corner(i + 2), {1, 1, 1}), Sign::negative);
  }
  EXPECT_TRUE(mentions(solid, {"facet normal 0 0 -1\n"}));
}

TEST(Write, GeometryFollowsTheDimension) {
  EXPECT_EQ(hull_text("", {wkt}), "GEOMETRYCOLLECTION EMPTY\n");
  EXPECT_EQ(hull_text("1 2\n1 2", {wkt}), "POINT (1 2)\n");
  EXPECT_EQ(hull_text("1 2 3\n4 5 6", {wkt}), "LINESTRING Z (1 2 3, 4 5 6)\n");
  EXPECT_EQ(hull_text("0 1\n1 0\n0 0", {wkt}), "POLYGON ((0 0, 1 0, 0 1, 0 0))\n");
  EXPECT_TRUE(hull_text(pyramid_table, {wkt})
                  .starts_with("POLYHEDRALSURFACE Z (((0 0 0, 2 0 0, 1 1 3, 0 0 0)), (("));
  EXPECT_EQ(hull_text("1 2", {geojson}), "{\"type\": \"Point\", \"coordinates\": [1, 2]}\n");
  EXPECT_EQ(hull_text("0 1\n1 0\n0 0", {geojson}),
            "{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [1, 0], [0, 1], [0, 0]]]}\n");
  EXPECT_EQ(hull_text("0 1\n1 0\n0 0", {off}), "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n");
  EXPECT_EQ(hull_text("1\n5\n3", {obj}), "v 1 0 0\nv 5 0 0\nl 1 2\n");
}

TEST(Write, APlyFaceMayHaveManyCorners) {
  std::string parabola;
  for (int x = 0; x < 300; ++x) parabola += std::to_string(x) + ' ' + std::to_string(x * x) + '\n';
  EXPECT_TRUE(mentions(hull_text(parabola, {ply}), {"list uint int", "\n300 0 1 2 "}));
}

TEST(Write, CsvKeepsInputIndices) {
  EXPECT_EQ(hull_text("1 0\n0 2\n2 0\n0 0", {.format = csv, .boundary_points = true}),
            "index,x,y,label\n3,0,0,vertex\n2,2,0,vertex\n1,0,2,vertex\n0,1,0,boundary\n");
}

TEST(Write, IntegersAndRationalsStayExact) {
  const std::vector<std::int64_t> integers = {INT64_MIN, INT64_MAX};
  const PointView<std::int64_t> line(integers.data(), 2, 1);
  std::ostringstream out;
  write_hull(out, line, convex_hull(line), {csv});
  EXPECT_EQ(out.str(), "index,x\n0,-9223372036854775808\n1,9223372036854775807\n");

  std::istringstream in("0 0\n1/3 0\n0 1e400\n");
  const PointCloud<Rational> points = read_points<Rational>(in, "in");
  const Hull<Rational> hull = convex_hull(points.view());
  write_hull(out, points.view(), hull, {json});
  EXPECT_TRUE(mentions(out.str(), {"\"volume\": null", "0/3\"", "[\"1/3\", \"0\"]"}));
  EXPECT_TRUE(
      throws_mentioning([&] { write_hull(out, points.view(), hull, {wkt}); }, {"too large"}));
}

TEST(Write, RefusesWhatAFormatCannotHold) {
  EXPECT_TRUE(throws_mentioning([] { hull_text("1 2 3 4", {ply}); }, {"ply", "dimension 4"}));
  EXPECT_TRUE(throws_mentioning([] { hull_text("1\n2", {wkt}); }, {"wkt", "dimension 1"}));
  EXPECT_TRUE(throws_mentioning([] { hull_text("1 2\n3 4", {stl}); }, {"segment"}));
  EXPECT_TRUE(throws_mentioning([] { hull_text("1 2\n3 4", {qhull_n}); }, {"flat"}));
  EXPECT_TRUE(throws_mentioning([] { hull_text("1 2", {qhull}); }, {"a hull"}));
  std::ostream closed(nullptr);
  const std::array<double, 1> origin = {0};
  EXPECT_TRUE(throws_mentioning(
      [&] {
        write_points(closed, {origin.data(), 1, 1}, csv);
      },
      {"cannot be written"}));
}

TEST(Write, FormatsHaveNamesAndExtensions) {
  for (const OutputFormat format : hull_formats())
    EXPECT_EQ(output_format_named(name_of(format)), format);
  EXPECT_EQ(output_format_of_path("a.b/Hull.GeoJSON"), geojson);
  EXPECT_EQ(output_format_of_path("a.ply/hull"), std::nullopt);
}

}  // namespace
}  // namespace keel::test
