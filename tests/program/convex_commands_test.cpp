#include "program/shell.hpp"

namespace keel::test {
namespace {

using ConvexCommands = Shell;

TEST_F(ConvexCommands, DiameterNamesThePair) {
  save("p.csv", "x,y\n0,0\n3,0\n3,4\n0,4\n");
  EXPECT_TRUE(mentions(output_of("keel diameter p.csv --format json"),
                       {R"("pair": [0, 2])", R"("distance": 5)"}));
  EXPECT_TRUE(mentions(output_of("keel diameter p.csv"), {"point 2 (3, 4)", "x, y"}));
}

TEST_F(ConvexCommands, DiameterBeyondDoublesIsNull) {
  save("p.txt", "1e308 0 0\n0 1 0\n-1e308 0 0\n");
  EXPECT_TRUE(mentions(output_of("keel diameter p.txt --format json"),
                       {R"("pair": [0, 2])", R"("distance": null)"}));
}

TEST_F(ConvexCommands, HalfspacesGiveExactVertices) {
  save("h.txt", "3 1 -20\n-1 0 0\n0 -1 0\n");
  EXPECT_TRUE(mentions(
      output_of("keel halfspaces h.txt --format json"),
      {R"("status": "bounded")", R"("vertices": [["0", "0"], ["20/3", "0"], ["0", "20"]])"}));
  EXPECT_TRUE(mentions(output_of("keel halfspaces h.txt"), {"bounded", "(20/3, 0)"}));
}

TEST_F(ConvexCommands, AHeaderOrdersTheCoefficients) {
  for (const std::string header : {"b,a1,a2", "C,A,B"}) {
    save("h.csv", header + "\n-20,3,1\n0,-1,0\n0,0,-1\n");
    EXPECT_TRUE(mentions(output_of("keel halfspaces h.csv"), {"bounded", "(20/3, 0)"})) << header;
  }
}

TEST_F(ConvexCommands, EmptyAndUnboundedAreAnswers) {
  save("empty.txt", "1 0 1\n-1 0 1\n");
  save("half.csv", "x,y,b\n1/3,0,0.1\n");
  EXPECT_TRUE(mentions(output_of("keel halfspaces empty.txt --format json"),
                       {R"("status": "empty")", R"("vertices": [])"}));
  EXPECT_TRUE(mentions(output_of("keel halfspaces half.csv --exact --format json"),
                       {R"("status": "unbounded")", R"("base_points": [["-3/10", "0"]])",
                        R"("rays": [["-1", "0"]])", R"("lines": [["0", "1"]])"}));
}

TEST_F(ConvexCommands, BadInputIsRefused) {
  expect_failure("keel diameter -", 1, {"no points"});
  expect_failure("keel halfspaces -", 1, {"no rows"});
  expect_failure("echo 1 | keel halfspaces -", 1, {"at least 2 numbers"});
  expect_failure("keel halfspaces - --format stl", 2, {"json"});
}

}  // namespace
}  // namespace keel::test
