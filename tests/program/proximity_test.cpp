#include <nlohmann/json.hpp>

#include "program/shell.hpp"

namespace keel::test {
namespace {

using nlohmann::json;

class ProximityCommands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (!IsSkipped()) save("five.txt", "0 0\n8 0\n8 6\n0 6\n8 0\n");
  }

  json parsed(const std::string& command, const std::string& format = "json") const {
    return json::parse(output_of(command + " --format " + format));
  }
};

TEST_F(ProximityCommands, VoronoiGivesTheFixedJson) {
  const json diagram = parsed("keel voronoi five.txt --algorithm fortune");
  EXPECT_EQ(diagram["vertices"], json::parse("[[4, 3]]"));
  EXPECT_EQ(diagram["cells"], json::parse("[[0], [0], [0], [0], [0]]"));
  EXPECT_EQ(diagram["cell_edges"][4], diagram["cell_edges"][1]);
  EXPECT_EQ(diagram["edges"][0],
            json::parse(R"({"sites": [0, 1], "vertices": [null, 0], "direction": [0, 1]})"));
  EXPECT_EQ(parsed("keel voronoi")["cells"], json::array());
  EXPECT_EQ(parsed("printf '0 0\\n1/3 0' | keel voronoi --exact")["edges"][0]["through"],
            json::array({"1/6", "0"}));
  const std::string sliver = "printf '0 0\\n1e300 1e-300\\n-1e300 0' | keel voronoi";
  EXPECT_TRUE(parsed(sliver)["vertices"][0][1].is_null());
  EXPECT_TRUE(parsed(sliver + " --exact-vertices")["vertices"][0][1].is_string());
}

TEST_F(ProximityCommands, VoronoiClipsForPolygonFormats) {
  const std::string left_half = "keel voronoi five.txt --box=-1,0,4,6";
  EXPECT_EQ(parsed(left_half)["cells"], json::parse("[[4, 5, 0, 1], [], [], [5, 4, 2, 3], []]"));
  const json features = parsed(left_half, "geojson")["features"];
  ASSERT_EQ(features.size(), 5);
  EXPECT_EQ(features[0]["geometry"]["coordinates"],
            json::parse("[[[4, 3], [-1, 3], [-1, 0], [4, 0], [4, 3]]]"));
  EXPECT_TRUE(features[1]["geometry"].is_null());
  EXPECT_TRUE(mentions(output_of(left_half + " --format wkt"), {"4 0, 4 3)), POLYGON EMPTY"}));
  EXPECT_TRUE(
      mentions(output_of("keel voronoi five.txt --format off"), {"OFF\n9 4 0\n-0.8 -0.8 0\n"}));
  EXPECT_EQ(parsed("echo 1e300 1e300 | keel voronoi", "geojson")["features"][0]["geometry"]["type"],
            "Polygon");
}

TEST_F(ProximityCommands, TreeAndPairGiveTheFixedJson) {
  EXPECT_EQ(parsed("keel emst five.txt")["edges"], json::parse("[[1, 4], [0, 3], [1, 2], [0, 1]]"));
  EXPECT_EQ(parsed("keel emst")["edges"], json::array());
  EXPECT_EQ(parsed("keel emst five.txt", "geojson")["coordinates"][1],
            json::parse("[[0, 0], [0, 6]]"));
  EXPECT_TRUE(mentions(output_of("keel emst five.txt"), {"total length     20\n"}));
  EXPECT_TRUE(mentions(output_of("keel emst five.txt --format obj"), {"v 8 6 0\n", "l 2 5\n"}));
  EXPECT_TRUE(mentions(output_of("keel emst five.txt --format csv"), {"0,3,6\n"}));
  EXPECT_EQ(output_of("keel closest-pair five.txt --format wkt"), "MULTILINESTRING ((8 0, 8 0))\n");
  // As doubles the last gap is the smaller; as typed they tie.
  const std::string tenths = "printf '0.1\\n0.2\\n0.3' | keel closest-pair";
  EXPECT_EQ(parsed(tenths)["pair"], json::parse("[1, 2]"));
  EXPECT_EQ(parsed(tenths + " --exact")["pair"], json::parse("[0, 1]"));
  EXPECT_EQ(parsed(tenths + " --exact")["exact_squared_distance"], "1/100");
}

TEST_F(ProximityCommands, DrawPictures) {
  EXPECT_TRUE(mentions(output_of("keel voronoi five.txt --format svg"), {"<svg", "4 cells"}));
  EXPECT_TRUE(mentions(output_of("keel emst five.txt --format html"), {"<html", "4 edges"}));
  EXPECT_TRUE(mentions(output_of("keel closest-pair five.txt --format svg"), {"are 1 and 4"}));
}

TEST_F(ProximityCommands, RefuseBadInputAndUsage) {
  expect_failure("echo 1 2 3 | keel voronoi", 1, {"2 coordinates"});
  expect_failure("echo 1 2 | keel closest-pair", 1, {"at least 2 points"});
  expect_failure("echo 1 2 3 4 | keel emst --format geojson", 1, {"dimension 4"});
  expect_failure("keel voronoi five.txt --box 0,0,1", 2, {"--box", "four numbers"});
  expect_failure("keel voronoi five.txt --box 0,0,1,x", 2, {"--box"});
  expect_failure("keel voronoi five.txt --box 1,0,1,1", 2, {"X0 < X1"});
}

}  // namespace
}  // namespace keel::test
