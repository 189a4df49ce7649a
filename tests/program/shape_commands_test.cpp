#include "program/shell.hpp"

namespace keel::test {
namespace {

class ShapeCommands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    save("box.txt", "0 0 0\n2 0 0\n0 4 0\n2 4 0\n0 0 6\n2 0 6\n0 4 6\n2 4 6\n");
    save("bump.txt", "1 2 6.01\n");
    save("far.txt", "5 1 1\n6 1 1\n");
  }
};

TEST_F(ShapeCommands, SimplifyDropsWhatIsWithinTheTolerance) {
  const std::string both = "keel simplify box.txt bump.txt --format json ";
  EXPECT_TRUE(mentions(output_of(both + "--tolerance 0.1"),
                       {R"("vertices": [0, 1, 2, 3, 4, 5, 6, 7],)", R"("volume": 48,)",
                        R"("error": 0.0)", "[0, 0, 1, -6.01]", R"("dimension": 3)"}));
  EXPECT_TRUE(mentions(output_of(both + "--tolerance auto"), {"6, 7, 8],"}));
  EXPECT_TRUE(mentions(output_of(both + "--vertices 8"), {R"("volume": 48,)"}));
  EXPECT_EQ(output_of(both + "--facets 6").find("vertices"), std::string::npos);
  EXPECT_TRUE(mentions(output_of("keel simplify - --tolerance 1"), {"(empty)"}));
}

TEST_F(ShapeCommands, HullAddsPlanesAndMass) {
  EXPECT_TRUE(mentions(output_of("keel hull box.txt --planes --mass --format json"),
                       {R"("centroid": [1, 2, 3])", "[0, 1, 0, -4]",
                        R"("inertia": [[208, 0, 0], [0, 160, 0], [0, 0, 80]])"}));
  EXPECT_TRUE(mentions(output_of("keel hull box.txt --mass --exact"), {"1, 2, 3"}));
}

TEST_F(ShapeCommands, BinaryMeshesReadBack) {
  for (const std::string command : {"hull box.txt", "simplify box.txt bump.txt --tolerance 0.1"}) {
    output_of("keel " + command + " --binary -o a.stl");
    output_of("keel " + command + " --binary -o a.ply");
    EXPECT_EQ(contents_of(path("a.stl")).size(), 84U + 12 * 50);
    EXPECT_TRUE(mentions(contents_of(path("a.ply")), {"binary_little_endian"}));
    for (const std::string file : {"a.stl", "a.ply"}) {
      EXPECT_TRUE(mentions(output_of("keel hull --format json " + file), {R"("volume": 48,)"}));
      EXPECT_TRUE(mentions(output_of("echo 1 1 1 | keel locate " + file + " - --format json"),
                           {R"(["inside"])"}));
    }
  }
}

TEST_F(ShapeCommands, BoundsGiveEachShape) {
  const std::string bounds = "keel bounds box.txt --format json --shape ";
  EXPECT_TRUE(
      mentions(output_of(bounds + "box"),
               {R"("centre": [1, 2, 3])", R"("half_sizes": [3, 2, 1])", R"("volume": 48)"}));
  EXPECT_TRUE(mentions(output_of(bounds + "ball"), {R"("radius": 3.7416573867739)"}));
  EXPECT_TRUE(mentions(output_of(bounds + "slab"), {R"("width": 2)"}));
}

TEST_F(ShapeCommands, DistanceAndSumTakeTwoFiles) {
  EXPECT_TRUE(mentions(output_of("keel distance box.txt far.txt --format json"),
                       {R"("distance": 3,)", R"("penetration": 0,)", R"("on_b": [5, 1, 1])"}));
  EXPECT_TRUE(mentions(output_of("keel distance box.txt box.txt --format json"),
                       {R"("distance": 0,)", R"("penetration": 2,)"}));
  EXPECT_TRUE(
      mentions(output_of("keel minkowski box.txt far.txt --format json"), {R"("volume": 72,)"}));
}

TEST_F(ShapeCommands, EachDrawsAPicture) {
  for (const std::string command :
       {"simplify box.txt --facets 5", "hull box.txt --mass", "bounds box.txt --shape box",
        "bounds far.txt --shape ball", "bounds box.txt --shape slab", "distance box.txt far.txt",
        "distance box.txt box.txt", "minkowski box.txt far.txt"}) {
    EXPECT_TRUE(mentions(output_of("keel " + command + " --format svg"), {"</svg>"})) << command;
  }
}

TEST_F(ShapeCommands, BadRequestsAreRefused) {
  expect_failure("keel simplify box.txt", 2, {"--tolerance", "--facets"});
  expect_failure("keel simplify box.txt --vertices 8 --facets 6", 2, {"one of"});
  for (const std::string bad : {"-1", "nan", "inf", "1,2", "fine"}) {
    expect_failure("keel simplify box.txt --tolerance=" + bad, 2, {"--tolerance"});
  }
  expect_failure("keel simplify box.txt --vertices 3", 1, {"at least 4 vertices"});
  expect_failure("keel simplify box.txt --tolerance 1 --exact", 2, {"--exact"});
  expect_failure("keel hull box.txt --binary -o a.obj", 2, {"ply or stl"});
  expect_failure("keel hull box.txt --planes -o a.obj", 2, {"--planes", "json"});
  expect_failure("echo 1 2 3 4 | keel bounds", 1, {"--shape ball"});
  expect_failure("echo 1 2 | keel distance box.txt -", 1, {"box.txt", "standard input"});
}

}  // namespace
}  // namespace keel::test
