#include "io/reading.hpp"

namespace keel::test {
namespace {

const Rows one_triangle = {{0, 0, 0}, {1, 0, 0}, {0, 1, -0.5}};
const std::string triangle_lines = "0 0 0\n1 0 0\n0 1 -0.5\n";

/// The file reads by its extension, by its content and through a pipe.
void expect_triangle(const std::string& bytes, const std::string& name) {
  EXPECT_TRUE(reads(bytes, one_triangle, name));
  EXPECT_TRUE(reads(bytes, one_triangle));
  EXPECT_EQ(read_piped(bytes), one_triangle);
}

/// The file is refused wherever it is cut, but for its last `spare` bytes.
void expect_no_cut_passes(const std::string& bytes, const std::string& name,
                          std::size_t spare = 0) {
  for (std::size_t size = 0; size < bytes.size() - spare; ++size) {
    EXPECT_TRUE(refused(bytes.substr(0, size), {name + ": "}, name));
  }
}

TEST(Qhull, ReadsRboxText) {
  for (const char* header : {"3 rbox 3 D3\n3\n", "3\n3\n", "3 3\n", "# note\n3\n\n3 # points\n"}) {
    expect_triangle(header + triangle_lines, "points.txt");
  }
  EXPECT_TRUE(reads("1 rbox 2 D1\n2\n5\n7\n", {{5}, {7}}));
  EXPECT_TRUE(reads("2 2 1 2 3\n4", {{1, 2}, {3, 4}}, "in", {.format = InputFormat::qhull}));
  EXPECT_TRUE(refused("3\n2000000000\n" + triangle_lines, {"line 5", "cut off", "2000000000"}));
  EXPECT_TRUE(refused("3\n2\n" + triangle_lines, {"line 5", "more than"}));
  EXPECT_TRUE(refused("3 rbox\n1\n1 nan 2\n", {"line 3", "not a finite"}));
  EXPECT_TRUE(refused("2000 rbox\n1\n", {"limit of 1024"}));
}

TEST(Qhull, HoldsEveryLineToTheFirst) {
  EXPECT_TRUE(refused("2\n3\n0 0\n1 0 5\n1", {"line 4", "3 values"}));
  EXPECT_TRUE(refused("2\n3\n0 0\n1\n0 5 1", {"line 4", "1 value"}));
  EXPECT_TRUE(reads("2\n2\n0 0\n1 5 last\n", {{0, 0}, {1, 5}}));
  EXPECT_TRUE(reads("2 rbox\n2\n0 0 1\n5\n", {{0, 0}, {1, 5}}));
}

TEST(Qhull, LeavesTablesAlone) {
  EXPECT_TRUE(reads("1\n2\n5\n7\n", {{1}, {2}, {5}, {7}}));
  EXPECT_TRUE(reads("2 1\n5 7\n", {{2, 1}, {5, 7}}));
}

TEST(Off, ReadsItsKin) {
  for (const char* header : {"OFF\n3 1 0\n", "OFF 3 1 3\n", "OFF3 1 0\n", "# a\nOFF\n\n# b\n3 1\n",
                             "nOFF\n3\n3 1 0\n"}) {
    expect_triangle(header + triangle_lines + "3 0 1 2 255 0 0\n", "mesh.OFF");
  }
  expect_triangle("COFF\n3 0 0\n0 0 0 1 1 1\n1 0 0 1 1 1 1\n0 1 -0.5 1 1 1\n", "mesh.off");
  expect_triangle("NOFF\n3 0 0\n0 0 0 0 0 1\n1 0 0 0 0 1\n0 1 -0.5 0 0 1\n", "mesh.off");
  EXPECT_TRUE(reads("2\n1 0 0\n5 6\n", {{5, 6}}, "from-qconvex.off"));
  EXPECT_TRUE(reads("OFF\n1 0 0\n1 2 3\n", {{3, 1}}, "in", {.columns = {"z", "1"}}));
}

TEST(Off, RefusesWrongCounts) {
  expect_no_cut_passes("OFF\n3 1 0\n" + triangle_lines + "3 0 1 2\n", "mesh.off", 1);
  EXPECT_TRUE(
      refused("OFF\n2000000000 0 0\n" + triangle_lines, {"cut off", "3 of the 2000000000"}));
  EXPECT_TRUE(refused("OFF\n4 0 0\n" + triangle_lines + "3 0 1 2\n", {"line 6", "4 values"}));
  EXPECT_TRUE(refused("OFF\n2 0 0\n" + triangle_lines, {"line 5", "more than"}));
  EXPECT_TRUE(refused("OFF\n3 1 0\n" + triangle_lines + "3 0 1 3\n", {"line 6", "vertex 3"}));
  EXPECT_TRUE(refused("OFF\n-1 0 0\n", {"line 2", "\"-1\""}));
}

TEST(Obj, ReadsVertexLinesOnly) {
  expect_triangle(
      "mtllib a.mtl\no dir\\\nv 0 0 0 1\nvn 9 9 9\nvt 9 9\nv 1 0 \\\n 0 # a\\\nv\t0 1 -0.5 1 0 "
      "0\nf 1/1 2//1 -1\n",
      "mesh.obj");
  EXPECT_TRUE(reads(repeated("# a long notice\n", 9000) + "v 1 2 3\n", {{1, 2, 3}}));
  EXPECT_TRUE(refused("v 1 2 3\nv 1 2", {"line 2", "3 coordinates"}));
  EXPECT_TRUE(refused("v 1 2 3\nf 1 2 3\n", {"line 2", "vertex 3"}));
  EXPECT_TRUE(refused("v 1 2 3\nv1 2 3\n", {"line 2", "keyword"}));
  EXPECT_TRUE(refused(triangle_lines, {"line 1", "keyword"}, "table.obj"));
  EXPECT_TRUE(refused("<html>", {"line 1"}, "download.obj"));
}

std::string ply_header(const std::string& format, const std::string& vertices = "3") {
  return "ply\nformat " + format +
         " 1.0\nstray remark\nelement face 1\nproperty list uchar int vertex_indices\nelement "
         "vertex " +
         vertices +
         "\nproperty float z\nproperty uchar red\nproperty double x\nproperty int16 "
         "y\nend_header\n";
}

TEST(Ply, ReadsText) {
  const std::string body = "3 0 1 2\n0 9 0 0\n0 9 1 0\n-0.5 9 0 1\n";
  expect_triangle(ply_header("ascii") + body, "mesh.ply");
  expect_no_cut_passes(ply_header("ascii") + body, "mesh.ply", 1);
  EXPECT_TRUE(reads(ply_header("ascii") + body, {{9}, {9}, {9}}, "in", {.columns = {"red"}}));
  EXPECT_TRUE(refused(ply_header("ascii", "2000000000") + body, {"cut off", "2000000000"}));
  EXPECT_TRUE(refused(ply_header("ascii", "2") + body, {"line 15", "more than"}));
  EXPECT_TRUE(refused("ply\nelement vertex 1\nproperty quad x\n", {"line 3", "quad"}));
}

TEST(Ply, ReadsBothByteOrders) {
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    const std::string format =
        order == std::endian::big ? "binary_big_endian" : "binary_little_endian";
    std::string body = '\3' + packed({0, 1, 2}, order);
    for (const auto& p : one_triangle) {
      body += packed({static_cast<float>(p[2])}, order) + '\r' + packed({p[0]}, order) +
              packed({static_cast<std::int16_t>(p[1])}, order);
    }
    expect_triangle(ply_header(format) + body, "mesh.ply");
    expect_no_cut_passes(ply_header(format) + body, "mesh.ply");
    EXPECT_TRUE(refused(ply_header(format, "2000000000") + body, {"byte", "cut off"}));
    EXPECT_TRUE(refused(ply_header(format, "2") + body, {"more than"}));
  }
}

TEST(Stl, ReadsText) {
  const std::string facet =
      "facet normal nan 0 1\n outer loop\n  vertex 0 0 0\n  vertex 1 0 0\n  VERTEX 0 1 -5e-1\n "
      "endloop\nendfacet\n";
  expect_triangle("solid vertex 1 2 3\n" + facet + "endsolid a\nsolid\nendsolid\n", "mesh.Stl");
  expect_no_cut_passes("solid\n" + facet + "endsolid", "mesh.stl");
  EXPECT_TRUE(refused("solid\nfacet\nvertex 0 0 0\nendloop\n", {"line 4", "1 corner"}));
}

TEST(Stl, ReadsBinaryThatSaysSolid) {
  const auto file = [](std::uint32_t count, float last) {
    return "solid" + std::string(75, ' ') + packed({count}) +
           packed<float>({0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, last}) + std::string(2, '\0');
  };
  expect_triangle(file(1, -0.5F), "mesh.stl");
  expect_no_cut_passes(file(1, -0.5F), "mesh.stl");
  EXPECT_TRUE(refused(file(2000000000, 0), {"1 of the 2000000000"}, "mesh.stl"));
  EXPECT_TRUE(refused(file(0, 0), {"more than"}, "mesh.stl"));
  EXPECT_TRUE(refused(file(1, std::numeric_limits<float>::quiet_NaN()), {"point 2", "NaN"}));
}

std::string npy_file(const std::string& type, const std::string& shape, const std::string& data,
                     bool by_columns = false) {
  const std::string header = "{'descr': " + type +
                             ", 'fortran_order': " + (by_columns ? "True" : "False") +
                             ", 'shape': " + shape + ", }  \n";
  return "\x93NUMPY\1" + std::string(1, '\0') +
         packed({static_cast<std::uint16_t>(header.size())}) + header + data;
}

TEST(Npy, ReadsEachTypeAndOrder) {
  const std::string by_rows =
      npy_file("'<f8'", "(3, 3)", packed<double>({0, 0, 0, 1, 0, 0, 0, 1, -0.5}));
  const std::string by_columns = npy_file(
      "'>f4'", "(3, 3)", packed<float>({0, 1, 0, 0, 0, 1, 0, 0, -0.5}, std::endian::big), true);
  for (const std::string& file : {by_rows, by_columns}) {
    expect_triangle(file, "array.npy");
    expect_no_cut_passes(file, "array.npy");
  }
  EXPECT_TRUE(
      reads(npy_file("'<f2'", "(2,)", packed<std::uint16_t>({0xC100, 1})), {{-2.5}, {0x1p-24}}));
  EXPECT_TRUE(reads(npy_file("'|i1'", "(1, 2)", "\xFF\x7F"), {{-1, 127}}));
  EXPECT_TRUE(reads(npy_file("'<u2'", "(1L, 1L)", "\xFF\xFF"), {{65535}}));
  EXPECT_TRUE(reads(npy_file("'<i8'", "(1,)", packed({INT64_MIN})), {{-0x1p63}}));
  EXPECT_TRUE(reads(npy_file("'<f8'", "(1, 2)", packed({std::nan(""), 2.0})), {{2}}, "in",
                    {.columns = {"2"}}));
}

TEST(Npy, RefusesWhatItCannotHold) {
  for (const bool by_columns : {false, true}) {
    EXPECT_TRUE(refused(npy_file("'<f8'", "(2000000000, 3)", "", by_columns), {"cut off"}));
    EXPECT_TRUE(
        refused(npy_file("'<f8'", "(2305843009213693952, 8)", "", by_columns), {"cut off"}));
  }
  EXPECT_TRUE(
      refused(npy_file("'<i8'", "(1,)", packed({INT64_MAX})), {"9223372036854775807", "--exact"}));
  EXPECT_TRUE(refused(npy_file("'<c16'", "(1,)", ""), {"<c16"}));
  EXPECT_TRUE(refused(npy_file("[('x', '<f8')]", "(1,)", ""), {"structured"}));
  EXPECT_TRUE(refused(npy_file("'<f8'", "(1, 1, 1)", ""), {"3 dimensions"}));
  EXPECT_TRUE(refused(npy_file("'<f8'", "(1, 5000)", ""), {"limit of 1024"}));
}

TEST(Las, ScalesAndOffsets) {
  for (const int minor : {2, 4}) {
    const std::string file = las_file(minor, 3, 0.5, {-2, -2, -2, 0, -2, -2, -2, 0, -3});
    expect_triangle(file, "scan.las");
    expect_no_cut_passes(file, "scan.las");
    EXPECT_TRUE(refused(las_file(minor, 2000000000, 1, {1, 2, 3}), {"1 of the 2000000000"}));
    EXPECT_TRUE(refused(las_file(minor, 0, 1, {1, 2, 3}), {"more than"}));
    EXPECT_TRUE(refused(las_file(minor, 1, 0, {1, 2, 3}), {"scale"}));
    EXPECT_TRUE(refused(std::string(file).replace(104, 1, "\x81"), {"LAZ"}));
  }
}

TEST(Detection, NamesWhatItCannotRead) {
  EXPECT_TRUE(refused("\x1F\x8B\x08", {"compressed"}, "points.csv.gz"));
  EXPECT_TRUE(refused("PK\x03\x04", {"zip"}, "points.xlsx"));
  EXPECT_TRUE(refused(repeated("\x01\x02\x80", 100), {"--from"}));
  EXPECT_TRUE(reads("1 2\n", {{1, 2}}, "misnamed.ply", {.format = input_format_named("TABLE")}));
  EXPECT_TRUE(throws_mentioning([] { input_format_named("dxf"); }, {"dxf", "ply"}));
}

}  // namespace
}  // namespace keel::test
