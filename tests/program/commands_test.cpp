#include <nlohmann/json.hpp>

#include "keel/version.hpp"
#include "program/shell.hpp"

namespace keel::test {
namespace {

using nlohmann::json;

class Commands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (!IsSkipped()) save("square.csv", "id,x,y\na,2,2\nb,1,1\nc,0,0\nd,2,0\ne,0,2\nf,1,0\n");
  }

  json answer(const std::string& command) const {
    return json::parse(output_of(command + " --format json"));
  }
};

TEST_F(Commands, HullGivesTheFixedJson) {
  const json hull = answer("keel hull square.csv --triangulate --boundary-points --check");
  EXPECT_EQ(hull["points"], 6);
  EXPECT_EQ(hull["dimension"], 2);
  EXPECT_EQ(hull["vertices"], json::parse("[2, 3, 0, 4]"));
  EXPECT_EQ(hull["facets"], json::parse("[[2, 3], [3, 0], [0, 4], [4, 2]]"));
  EXPECT_EQ(hull["simplices"].size(), 4);
  EXPECT_EQ(hull["boundary_points"], json::parse("[5]"));
  EXPECT_EQ(hull["volume"], 4);
  const json plain = answer("keel hull square.csv");
  EXPECT_FALSE(plain.contains("simplices"));
  EXPECT_EQ(answer("keel hull - --threads 2 --algorithm monotone-chain <square.csv"), plain);
}

TEST_F(Commands, HullTakesDegenerateInput) {
  EXPECT_EQ(answer("keel hull")["dimension"], -1);
  EXPECT_EQ(answer("echo 1 2 3 | keel hull")["facets"], json::array());
  EXPECT_EQ(answer("printf '0 0 0\\n1 0 0\\n0 1 0' | keel hull")["volume"], 0);
  EXPECT_TRUE(answer("printf '0 0\\n1e308 0\\n0 1e308' | keel hull").at("volume").is_null());
}

TEST_F(Commands, VolumeAboveSixDimensionsIsOnRequest) {
  EXPECT_TRUE(answer("keel generate cube 8 -d 6 | keel hull").contains("volume"));
  EXPECT_FALSE(answer("keel generate cube 8 -d 7 | keel hull").contains("volume"));
  EXPECT_GT(answer("keel generate cube 8 -d 7 | keel hull --volume")["volume"], 0);
}

TEST_F(Commands, ExactReadsWhatWasTyped) {
  save("line.txt", "0.1 0.3\n0.2 0.6\n0.3 0.9\n");
  EXPECT_EQ(answer("keel hull line.txt")["dimension"], 2);
  EXPECT_EQ(answer("keel hull line.txt --exact")["dimension"], 1);
  EXPECT_EQ(answer("printf '0 0\\n1/3 0\\n0 40' | keel hull --exact")["exact_volume"], "20/3");
}

TEST_F(Commands, APersonGetsASummary) {
  EXPECT_EQ(output_of("keel hull square.csv"),
            "points           6 in 2D\n"
            "dimension        2\n"
            "vertices         4 (2 3 0 4)\n"
            "facets           4\n"
            "area             4\n"
            "perimeter        8\n"
            "columns read     x, y\n");
}

TEST_F(Commands, ReadingOptionsReachTheReader) {
  save("odd.ply", "2 rows\n9:1,5\n9:4\n");
  const json hull =
      answer("keel hull odd.ply --from table --skip 1 --delimiter : --decimal comma --columns 2");
  EXPECT_EQ(hull["volume"], 2.5);
}

TEST_F(Commands, BadInputIsStatusOne) {
  expect_failure("printf '1 2\\nNaN 3' | keel hull", 1, {"standard input", "line 2", "NaN"});
  expect_failure("keel hull absent.txt", 1, {"absent.txt", "No such file"});
  expect_failure("keel generate cube -d 3 | keel hull --algorithm monotone-chain", 1, {"auto"});
}

TEST_F(Commands, BadUsageIsStatusTwo) {
  expect_failure("keel", 2, {"Usage"});
  expect_failure("keel hul", 2, {"\"hul\"", "hull"});
  expect_failure("keel hull --frobnicate", 2, {"--frobnicate"});
  expect_failure("keel delaunay a b", 2, {"b"});
  expect_failure("keel hull --algorithm bogus", 2, {"bogus", "monotone-chain"});
  expect_failure("keel hull --threads -1", 2, {"--threads"});
  expect_failure("keel hull --format dxf", 2, {"dxf", "ply"});
  expect_failure("keel hull -o hull.dxf", 2, {"hull.dxf", "--format"});
  expect_failure("keel generate", 2, {"SET"});
  expect_failure("keel generate ball 1.5", 2, {"1.5"});
  expect_failure("keel generate ball -d 0", 2, {"--dimension"});
  expect_failure("keel generate alpha --alpha 2", 2, {"--alpha"});
  expect_failure("keel check", 2, {"standard input"});
}

TEST_F(Commands, HelpHasExamplesAndThereIsAVersion) {
  EXPECT_EQ(output_of("keel --version"), "keel " + std::string(version()) + '\n');
  for (const std::string command : {"keel", "keel hull", "keel check", "keel generate"}) {
    const std::string help = output_of(command + " --help");
    EXPECT_TRUE(mentions(help.substr(help.find("Examples:")), {command + ' '}));
  }
}

TEST_F(Commands, HelpIsACommandToo) {
  EXPECT_EQ(output_of("keel help"), output_of("keel --help"));
  EXPECT_EQ(output_of("keel help --help"), output_of("keel --help"));
  EXPECT_EQ(output_of("keel help hull"), output_of("keel hull --help"));
  EXPECT_EQ(output_of("keel help overlay"), output_of("keel overlay --help"));
  expect_failure("keel help voroni", 2, {"did you mean voronoi?"});
  EXPECT_EQ(answer("cp square.csv help && keel hull help")["points"], 6);
}

TEST_F(Commands, ASlipOfTypingGetsASuggestion) {
  for (const auto& [typed, meant] : std::vector<std::pair<std::string, std::string>>{
           {"hlul", "hull"},
           {"delauney", "delaunay"},
           {"convex-hull", "hull"},
           {"closest", "closest-pair"},
           {"--verison", "--version"},
           {"hull --algoritm graham square.csv", "--algorithm"},
           {"hull --fromat=json", "--format"},
           {"hull -exact", "--exact"},
           {"hull --Exact --chek", "--exact and --check"},
           {"generate --sed 7 ball", "--seed"},
           {"overlay a b --opp union", "--op"},
           {"hull --algorithm monotone_chain", "monotone-chain"},
           {"hull --algorithm kirk", "kirkpatrick-seidel"},
           {"voronoi --algorithm fortunes", "fortune"},
           {"triangulate --algorithm earclipping", "ear-clipping"},
           {"hull --format jsno", "json"},
           {"hull -o hull.htm", "html"},
           {"hull --from geojsn", "geojson"},
           {"overlay a b --op intersect", "intersection"},
           {"range a b --structure kdtree", "kd-tree"},
           {"generate shpere", "sphere"}}) {
    expect_failure("keel " + typed, 2, {"did you mean " + meant + "?"});
  }
  for (const std::string typed : {"frobnicate", "hull --frobnicate", "hull -x", "hull --format dxf",
                                  "hull --algorithm ''", "diameter --algorithm"}) {
    const Outcome outcome = run("keel " + typed);
    EXPECT_EQ(outcome.status, 2) << typed;
    EXPECT_EQ(outcome.err.find("did you mean"), std::string::npos) << outcome.err;
  }
}

TEST_F(Commands, AFlagBeforeItsCommandIsToldWhereToGo) {
  expect_failure("keel --format json hull", 2, {"--format must come after the command"});
  EXPECT_EQ(output_of("keel version"), output_of("keel --version"));
}

TEST_F(Commands, NamesAreTakenInAnyLetterCase) {
  for (const std::string typed :
       {"Hull square.csv --algorithm MergeHull --from CSV --delimiter Comma --format JSON",
        "delaunay square.csv --algorithm Bowyer-Watson", "generate BALL 3",
        "triangulate square.csv --even-odd --algorithm Ear-Clipping",
        "overlay square.csv square.csv --even-odd --op XOR --format WKT",
        "range square.csv --structure QuadTree"}) {
    EXPECT_EQ(output_of("keel " + typed), output_of("keel $(echo " + typed + " | tr A-Z a-z)"));
  }
}

TEST_F(Commands, UnexpectedArgumentsAreListedInOrder) {
  expect_failure("keel delaunay a b --zzz c", 2, {"unexpected arguments: b --zzz c\n"});
  expect_failure("keel diameter -- a b", 2, {"unexpected argument: b\n"});
}

TEST_F(Commands, ASummaryCutsLongNumbersShortAndJsonKeepsThem) {
  const std::string third = "0." + std::string(5000, '3');
  save("long.txt", "0 0\n" + third + " 0\n0 1\n");
  save("rows.txt", "0 0 1 1\n0 " + third + " 1 0\n");
  save("sides.txt", "1 -" + third + "\n-1 0\n");
  for (const std::string command :
       {"hull long.txt", "closest-pair long.txt", "diameter long.txt", "halfspaces sides.txt",
        "intersections rows.txt", "overlay long.txt long.txt --op union"}) {
    const std::string summary = output_of("keel " + command + " --exact");
    EXPECT_LT(summary.size(), 500) << command;
    EXPECT_TRUE(mentions(summary, {"33333333333333333333...(5000 digits)/"})) << command;
  }
  EXPECT_EQ(answer("keel hull long.txt --exact")["exact_volume"],
            std::string(5000, '3') + "/2" + std::string(5000, '0'));
  EXPECT_LT(output_of("keel generate cube 2 -d 1000 | keel diameter").size(), 1000);
}

TEST_F(Commands, GenerateIsSeeded) {
  const json points = answer("keel generate ball 1e2 -d 3 --seed 5");
  EXPECT_EQ(points.size(), 100);
  EXPECT_EQ(points[0].size(), 3);
  EXPECT_EQ(answer("keel generate ball --count 100 --dimension 3 --seed 5"), points);
  EXPECT_NE(answer("keel generate ball 100 -d 3 --seed 6"), points);
  EXPECT_EQ(answer("keel generate alpha 50 --alpha 1 | keel hull")["vertices"].size(), 50);
}

TEST_F(Commands, CheckJudgesAClaim) {
  EXPECT_TRUE(mentions(
      output_of(
          "keel hull square.csv --triangulate -o hull.json && keel check square.csv hull.json"),
      {"right", "facets", "simplices"}));
  EXPECT_EQ(answer("echo '[0, 2, 3, 4]' | keel check square.csv -")["valid"], true);
  EXPECT_EQ(answer("echo 4 4 3 2 0 | keel check square.csv --exact")["valid"], true);
  for (const std::string claim : {"[0, 2, 3]", "[0, 2, 3, 4, 5]", "[0, 2, 3, 4, 99]",
                                  R"({"vertices": [2, 3, 0, 4], "facets": [[2, 3]]})",
                                  R"({"vertices": [2, 3, 0, 4], "points": 5})"}) {
    const Outcome outcome = run("echo '" + claim + "' | keel check square.csv --format json");
    EXPECT_EQ(outcome.status, 1) << claim;
    EXPECT_NE(json::parse(outcome.out).at("problem"), "") << claim;
  }
  expect_failure("echo '{\"vertices\": [-1]}' | keel check square.csv", 1, {"line 1", "-1"});
}

}  // namespace
}  // namespace keel::test
