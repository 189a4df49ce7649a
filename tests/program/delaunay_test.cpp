#include <nlohmann/json.hpp>

#include "program/shell.hpp"

namespace keel::test {
namespace {

class DelaunayProgram : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (!IsSkipped()) save("square.csv", "x,y\n0,0\n1,0\n1,1\n0,1\n1,0\n");
  }

  nlohmann::json answer(const std::string& command) const {
    return nlohmann::json::parse(output_of(command + " --format json"));
  }

  std::set<std::set<int>> simplices(const std::string& command) const {
    return answer(command)["simplices"];
  }
};

TEST_F(DelaunayProgram, EveryAlgorithmGivesTheFixedJson) {
  const nlohmann::json result = answer("keel delaunay square.csv --check --threads 1");
  EXPECT_EQ(result["dimension"], 2);
  EXPECT_EQ(result["repeats"].dump(), "[[4,1]]");
  EXPECT_TRUE(mentions(result["neighbours"].dump(), {"-1"}));
  for (const std::string name :
       {"auto", "flip", "lawson", "bowyer-watson", "divide-and-conquer", "lifting", "fortune"}) {
    EXPECT_EQ(simplices("keel delaunay square.csv --algorithm " + name),
              (std::set<std::set<int>>{{0, 1, 3}, {1, 2, 3}}));
  }
  EXPECT_EQ(answer("keel delaunay")["simplices"].dump(), "[]");
  EXPECT_EQ(answer("printf '0 0\\n1 3\\n1/3 1' | keel delaunay --exact")["simplices"].dump(),
            "[[0,2],[2,1]]");
}

TEST_F(DelaunayProgram, SegmentsBecomeEdges) {
  EXPECT_EQ(simplices("echo 0 2 | keel delaunay square.csv --segments - --check"),
            (std::set<std::set<int>>{{0, 1, 2}, {0, 2, 3}}));
  expect_failure("printf '0 2\\n1 3' | keel delaunay square.csv --segments -", 1,
                 {"segment 0", "crosses segment 1"});
  expect_failure("echo 0 1.5 | keel delaunay square.csv --segments -", 1, {"1.5", "index"});
  expect_failure("keel delaunay --segments -", 2, {"standard input"});
}

TEST_F(DelaunayProgram, WritesMeshesGeometryAndPictures) {
  const auto as = [&](const std::string& format) {
    return output_of("keel delaunay square.csv --format " + format);
  };
  EXPECT_TRUE(mentions(as("text"), {"triangles", "edges", "columns read"}));
  EXPECT_TRUE(as("off").starts_with("OFF\n5 2 0\n0 0 0\n"));
  EXPECT_TRUE(as("csv").starts_with("v0,v1,v2\n"));
  EXPECT_EQ(nlohmann::json::parse(as("geojson"))["coordinates"].size(), 2);
  EXPECT_TRUE(mentions(as("svg"), {"<svg", "Delaunay triangulation", "2 triangles"}));
  EXPECT_EQ(output_of("printf '0 0\\n2 2\\n1 1' | keel delaunay --format wkt"),
            "LINESTRING (0 0, 1 1, 2 2)\n");
  EXPECT_TRUE(mentions(
      output_of("printf '0 0 0\\n1 0 0\\n0 1 0\\n0 0 1\\n2 2 2' | keel delaunay --format ply"),
      {"element face 7"}));
}

TEST_F(DelaunayProgram, RefusesWhatDoesNotFit) {
  expect_failure("keel delaunay square.csv --algorithm magic", 2, {"magic", "fortune"});
  expect_failure("echo 1 2 3 | keel delaunay --algorithm flip", 1, {"flip", "dimension 3"});
  expect_failure("keel generate cube 6 -d 4 | keel delaunay --format off", 1, {"dimension 4"});
}

}  // namespace
}  // namespace keel::test
