#include <cfenv>
#include <set>

#include "io/reading.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"
#include "support/corpus.hpp"

namespace keel::test {
namespace {

PointCloud<Rational> read_exactly(const std::string& bytes) {
  std::istringstream in(bytes);
  return read_points<Rational>(in, "in");
}

std::string exact_values(const std::string& bytes) {
  std::string text;
  for (const Rational& value : read_exactly(bytes).coordinates) text += value.str() + ' ';
  return text;
}

TEST(Exact, DecimalsMeanWhatWasTyped) {
  const PointCloud<Rational> points = read_exactly("0.1 0.3\n0.2 0.6\n0.3 0.9\n");
  EXPECT_EQ(convex_hull(points.view()).dimension(), 1);
  EXPECT_EQ(convex_hull(read_rows("0.1 0.3\n0.2 0.6\n0.3 0.9\n")).dimension(), 2);
  EXPECT_EQ(exact_values("010 -2/6 +1.5E3 .5/-0.25 1e-2"), "10 -1/3 1500 -2 1/100 ");
  EXPECT_EQ(exact_values("x;y\n0,1;1/3\n"), "1/10 1/3 ");
  EXPECT_EQ(exact_values(R"([[0.1, "1/3"]])"), "1/10 1/3 ");
  EXPECT_EQ(exact_values("v 0.1 1 1e30"), "1/10 1 1" + repeated("0", 30) + ' ');
  EXPECT_EQ(exact_values(las_file(2, 1, 0.01, {1, -3, 10})), "101/100 97/100 11/10 ");
  EXPECT_EQ(exact_values("1e400").size(), 402);
}

TEST(Exact, RefusesWhatIsNoRational) {
  EXPECT_TRUE(throws_mentioning([] { read_exactly("1 2\n1/0 2"); }, {"line 2", "zero"}));
  EXPECT_TRUE(throws_mentioning([] { read_exactly("1e999999999"); }, {"limit of 10000"}));
  EXPECT_TRUE(throws_mentioning([] { read_exactly("1 nan"); }, {"not a finite"}));
}

TEST(Read, ChunksMakeUpTheWhole) {
  std::string text;
  for (int i = 0; i < 30000; ++i) text += std::to_string(i) + " 0.5 -1\n";
  std::istringstream in(text);
  Rows gathered;
  std::size_t largest = 0;
  std::uint64_t reported = 0;
  const auto note_progress = [&](std::uint64_t done, std::uint64_t total) {
    EXPECT_EQ(total, text.size());
    reported = done;
  };
  read_chunks(in, "in", {.progress = note_progress}, [&](PointView<double> chunk) {
    for (const auto& row : rows_of(chunk)) gathered.push_back(row);
    largest = std::max(largest, chunk.size());
  });
  EXPECT_EQ(gathered, read_rows(text));
  EXPECT_EQ(gathered.back()[0], 29999);
  EXPECT_LT(largest, 10000);
  EXPECT_EQ(reported, text.size());
}

TEST(Read, TheRoundingModeDoesNotMatter) {
  std::fesetround(FE_UPWARD);
  const Rows rows = read_rows("0.3 -0.1\n");
  const int mode_after = std::fegetround();
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(rows, (Rows{{0.3, -0.1}}));
  EXPECT_EQ(mode_after, FE_UPWARD);
}

TEST(Read, SaysWhyAFileCannotBeRead) {
  EXPECT_TRUE(
      throws_mentioning([] { read_points("/absent/a.csv"); }, {"/absent/a.csv", "No such"}));
  EXPECT_TRUE(throws_mentioning([] { read_points(source_path("tests")); }, {"directory"}));
}

TEST(Read, TheCorpusHasItsDocumentedCounts) {
  KEEL_SKIP_WITHOUT_CORPUS();
  struct Sample {
    const char* file;
    std::size_t points;
    std::size_t distinct;
  };
  const std::vector<Sample> samples = {{"trimesh/20mm-xyz-cube.stl", 780, 132},
                                       {"trimesh/7_8ths_cube.stl", 72, 14},
                                       {"trimesh/angle_block.STL", 2112, 398},
                                       {"trimesh/plate_holes.STL", 3756, 618},
                                       {"trimesh/multibody.stl", 96, 20},
                                       {"trimesh/cube_blender_uv.ply", 24, 8},
                                       {"trimesh/cube_blender_uv_meshlab.ply", 24, 8},
                                       {"trimesh/octagonal_pocket.ply", 1658, 1658},
                                       {"trimesh/sphere.ply", 642, 642},
                                       {"trimesh/points_emptyface.ply", 1024, 1024},
                                       {"trimesh/box.obj", 8, 8},
                                       {"trimesh/wallhole.obj", 92, 35},
                                       {"trimesh/points_agisoft.xyz", 100, 100},
                                       {"trimesh/points_cloudcompare.xyz", 101, 101},
                                       {"assimp/Cube.off", 8, 8},
                                       {"assimp/cube.ply", 8, 8},
                                       {"assimp/cube_binary.ply", 8, 8},
                                       {"assimp/Spider_ascii.stl", 4104, 722},
                                       {"assimp/Spider_binary.stl", 4104, 722},
                                       {"assimp/Wuson.off", 3205, 2117},
                                       {"assimp/Wuson.ply", 11184, 2117},
                                       {"assimp/Wuson.stl", 11196, 2117},
                                       {"assimp/WusonOBJ.obj", 2117, 2117},
                                       {"delaunator/issue13.json", 17, 17},
                                       {"delaunator/issue43.json", 5, 5},
                                       {"delaunator/issue44.json", 2828, 2828},
                                       {"delaunator/robustness1.json", 79, 79},
                                       {"delaunator/robustness2.json", 1000, 968},
                                       {"delaunator/robustness3.json", 70, 54},
                                       {"delaunator/robustness4.json", 36, 36},
                                       {"delaunator/ukraine.json", 874, 867}};
  for (const Sample& sample : samples) {
    SCOPED_TRACE(sample.file);
    const std::filesystem::path path = corpus_path(sample.file);
    const PointCloud<double> points = read_points(path);
    const Rows rows = rows_of(points.view());
    EXPECT_EQ(points.dimension, path.extension() == ".json" ? 2 : 3);
    EXPECT_EQ(rows.size(), sample.points);
    EXPECT_EQ(std::set(rows.begin(), rows.end()).size(), sample.distinct);
    if (path.extension() != ".xyz") {
      EXPECT_EQ(read_piped(contents_of(path)), rows);
    }
  }
}

}  // namespace
}  // namespace keel::test
