#include "program/shell.hpp"

namespace keel::test {
namespace {

class LocateProgram : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    save("frame.wkt", "POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0), (2 2, 4 2, 4 4, 2 4, 2 2))");
    save("flat.txt", "1 2\n3 3\n4 3\n-1 0\n5 4\n");
    save("solid.off", "OFF\n4 4 0\n" + corners_ + "3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n");
    save("space.txt", "0.1 0.1 0.1\n0.5 0.5 0\n-1 0 0\n");
  }

  const std::string corners_ = "0 0 0\n1 0 0\n0 1 0\n0 0 1\n";
};

TEST_F(LocateProgram, WritesEachFormat) {
  EXPECT_EQ(output_of("keel locate frame.wkt flat.txt"),
            "points           5\ninside           2 (0 4)\nboundary         1 (2)\n"
            "outside          2 (1 3)\n");
  EXPECT_TRUE(mentions(output_of("keel locate frame.wkt --format json --threads 2 <flat.txt"),
                       {R"("points": 5)",
                        R"("locations": ["inside", "outside", "boundary", "outside", "inside"])"}));
  EXPECT_EQ(output_of("keel locate - flat.txt -o out.csv <frame.wkt && head -n 3 out.csv"),
            "point,location\n0,inside\n1,outside\n");
  EXPECT_TRUE(mentions(output_of("keel locate frame.wkt --format json"), {R"("locations": [])"}));
  EXPECT_TRUE(mentions(output_of("keel locate frame.wkt flat.txt --format svg"),
                       {"<svg", "5 points, 2 inside, 2 outside, 1 on the boundary"}));
  EXPECT_TRUE(mentions(output_of("keel locate solid.off space.txt --format html"), {"polyhedron"}));
}

TEST_F(LocateProgram, KnowsAMeshByItsContent) {
  const std::string right = R"(["inside", "boundary", "outside"])";
  EXPECT_TRUE(
      mentions(output_of("cat solid.off | keel locate - space.txt --format json"), {right}));
  EXPECT_TRUE(mentions(
      output_of(
          "keel hull solid.off -o solid.stl && keel locate solid.stl space.txt --format json"),
      {right}));
}

TEST_F(LocateProgram, ExactMeansTheDecimalsAsTyped) {
  save("triangle.json", "[[[0, 0], [1, 0], [0, 1]]]");
  const std::string planar = "echo 0.1 0.9 | keel locate triangle.json --format csv";
  EXPECT_EQ(output_of(planar), "point,location\n0,outside\n");
  EXPECT_EQ(output_of(planar + " --exact"), "point,location\n0,boundary\n");
  EXPECT_EQ(output_of("echo 1/3 1/3 1/3 | keel locate solid.off --exact --format csv"),
            "point,location\n0,boundary\n");
}

TEST_F(LocateProgram, CrossingRingsNeedEvenOdd) {
  save("bow.wkt", "POLYGON ((0 0, 6 6, 6 0, 0 6, 0 0))");
  expect_failure("keel locate bow.wkt flat.txt", 1, {"bow.wkt: ", "cross"});
  EXPECT_TRUE(mentions(output_of("keel locate bow.wkt flat.txt --even-odd --format json"),
                       {R"(["inside", "boundary", "inside", "outside", "inside"])"}));
}

TEST_F(LocateProgram, TheAdviceForAWidePolygonTableWorks) {
  const std::string rows = "0 0 7\n9 0 7\n0 9 7\n";
  save("wide.txt", rows);
  expect_failure("keel locate wide.txt flat.txt", 1, {"wide.txt: ", "x and y in a header"});
  save("named.txt", "x y z\n" + rows);
  EXPECT_EQ(output_of("keel locate named.txt flat.txt --format csv"),
            "point,location\n0,inside\n1,inside\n2,inside\n3,outside\n4,boundary\n");
}

TEST_F(LocateProgram, NamesWhatIsWrong) {
  save("open.off", "OFF\n4 3 0\n" + corners_ + "3 0 1 2\n3 0 1 3\n3 0 2 3\n");
  expect_failure("keel locate open.off space.txt -o out.csv", 1,
                 {"open.off: the mesh is not closed", "point 1 (1, 0, 0) to point 2 (0, 1, 0)"});
  EXPECT_FALSE(files().contains("out.csv"));
  expect_failure("keel locate frame.wkt space.txt", 1,
                 {"space.txt: ", "3 coordinates instead of 2"});
  expect_failure("keel locate solid.off <flat.txt", 1, {"standard input: ", "instead of 3"});
  expect_failure("echo 1 nan | keel locate frame.wkt", 1, {"standard input"});
  expect_failure("echo 1 | keel locate frame.wkt", 1, {"have 1 coordinate instead of 2"});
  save("cloud.off", "OFF\n4 0 0\n" + corners_);
  expect_failure("keel locate cloud.off solid.off", 1, {"cloud.off: ", "no faces"});
  expect_failure("keel locate", 2, {"SHAPE"});
  expect_failure("keel locate - -", 2, {"standard input"});
  expect_failure("keel locate frame.wkt flat.txt -o flat.txt", 2, {"flat.txt"});
}

}  // namespace
}  // namespace keel::test
