#include "program/shell.hpp"

namespace keel::test {
namespace {

class SearchCommands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    save("five.txt", "0 0\n8 0\n8 6\n0 6\n8 0\n");
    save("queries.txt", "4 3\n9 0\n");
    save("boxes.txt", "0 0 8 0\n1 1 7 5\n");
    save("empty.txt", "");
  }
};

TEST_F(SearchCommands, RangeGivesTheFixedJsonByEveryStructure) {
  const std::string counted = "{\n  \"points\": 5,\n  \"boxes\": 2,\n  \"counts\": [3, 0]";
  EXPECT_EQ(output_of("keel range five.txt boxes.txt --format json"), counted + "\n}\n");
  for (const std::string name : {"kd-tree", "quadtree", "range-tree"}) {
    const std::string options = " --format json --threads 2 --structure " + name;
    EXPECT_EQ(output_of("keel range five.txt <boxes.txt --indices" + options),
              counted + ",\n  \"indices\": [[0, 1, 4], []]\n}\n");
    EXPECT_TRUE(mentions(output_of("keel range empty.txt boxes.txt" + options), {"[0, 0]"}));
    EXPECT_TRUE(mentions(output_of("keel range five.txt empty.txt" + options), {"\"counts\": []"}));
  }
}

TEST_F(SearchCommands, NearestGivesTheFixedJson) {
  const std::string command = "keel nearest five.txt queries.txt --format json";
  EXPECT_EQ(output_of(command),
            "{\n  \"points\": 5,\n  \"queries\": 2,\n  \"nearest\": [0, 1],\n"
            "  \"distances\": [5, 1]\n}\n");
  EXPECT_TRUE(mentions(output_of(command + " --k 3"), {"\"neighbours\": [[0, 1, 2], [1, 4, 2]]"}));
  EXPECT_TRUE(mentions(output_of(command + " --k 3 --radius 5 --indices --threads 2"),
                       {"\"neighbours\": [[0, 1, 2], [1, 4]]", "\"counts\": [5, 2]",
                        "\"indices\": [[0, 1, 2, 3, 4], [1, 4]]"}));
  save("far.txt", "1.7e308 0\n");
  EXPECT_TRUE(
      mentions(output_of("echo -1e308 0 | keel nearest far.txt --format json"), {"[null]"}));
}

TEST_F(SearchCommands, ExactReadsBothFilesAndTheRadiusAsTyped) {
  save("tenths.txt", "0.1 0\n0.5 0\n");
  const std::string command = "echo 0.3 0 | keel nearest tenths.txt --radius 0.2 --format csv";
  EXPECT_TRUE(mentions(output_of(command), {"0,0,0.19999999999999998,2\n"}));
  EXPECT_EQ(output_of(command + " --exact"), "query,nearest,distance,count\n0,0,0.2,2\n");
  const std::string box = "echo 0.10000000000000000001 0 1 0 | keel range tenths.txt --format csv";
  EXPECT_EQ(output_of(box), "box,count\n0,2\n");
  EXPECT_EQ(output_of(box + " --exact"), "box,count\n0,1\n");
  EXPECT_TRUE(mentions(output_of("echo 1/3 0 | keel nearest tenths.txt --exact --radius 1/6"),
                       {"nearest 1", "count 1"}));
}

TEST_F(SearchCommands, APersonGetsALineAQuery) {
  EXPECT_EQ(output_of("keel nearest five.txt queries.txt -k 2"),
            "points           5\nqueries          2\n"
            "query 0          nearest 0, distance 5, neighbours 2 (0 1)\n"
            "query 1          nearest 1, distance 1, neighbours 2 (1 4)\n");
  EXPECT_TRUE(mentions(output_of("keel generate cube 13 -d 4 | keel range five.txt 2>/dev/null"),
                       {"box 11 ", "lists them all"}));
}

TEST_F(SearchCommands, AHeaderOrdersTheBoxes) {
  save("two.txt", "1 5\n3 3\n");
  for (const std::string header : {"xmin,xmax,ymin,ymax", "Min X,Max X,Min Y,Max Y", "x1,x2,y1,y2",
                                   "west,east,south,north", "lon_min,lon_max,lat_min,lat_max"}) {
    save("box.csv", header + "\n0,2,4,6\n");
    EXPECT_TRUE(mentions(output_of("keel range two.txt box.csv --indices --format json"),
                         {"\"counts\": [1]", "[0]"}))
        << header;
  }
}

TEST_F(SearchCommands, EachFileHasItsOwnColumns) {
  save("shops.csv", "name,east,north\na,1,1\nb,5,5\n");
  save("areas.csv", "id,x0,x1,y0,y1\n7,0,2,0,9\n");
  const std::string shops = " shops.csv areas.csv --columns east,north --format csv ";
  EXPECT_EQ(output_of("keel range" + shops + "--box-columns x0,y0,x1,y1"), "box,count\n0,1\n");
  EXPECT_TRUE(mentions(output_of("keel nearest" + shops + "--query-columns x1,y1"), {"\n0,1,5\n"}));
}

TEST_F(SearchCommands, AnInsideOutBoxIsEmptyWithAWarning) {
  const Outcome outcome = run("echo 0 8 0 6 | keel range five.txt --format csv");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "box,count\n0,0\n");
  EXPECT_TRUE(mentions(outcome.err, {"box 0 is empty", "coordinate 1"}));
}

TEST_F(SearchCommands, DrawsPicturesInThePlane) {
  EXPECT_TRUE(mentions(output_of("keel range five.txt boxes.txt --format svg"),
                       {"<svg", "2 boxes, 3 points found"}));
  EXPECT_TRUE(mentions(output_of("keel nearest five.txt queries.txt --format svg"),
                       {"2 queries, 2 points found"}));
  EXPECT_TRUE(
      mentions(output_of("keel nearest five.txt queries.txt --radius 2 --exact --format html"),
               {"Points within a radius"}));
  EXPECT_TRUE(mentions(output_of("keel range empty.txt empty.txt --format svg"), {"0 points"}));
  expect_failure("echo 1 2 3 | keel nearest - queries.txt -o near.svg", 1, {"2 coordinates"});
  EXPECT_FALSE(files().contains("near.svg"));
}

TEST_F(SearchCommands, RefusesBadInputAndBadUsage) {
  expect_failure("keel range five.txt queries.txt", 1, {"queries.txt: ", "a box needs 4"});
  expect_failure("keel nearest five.txt boxes.txt", 1,
                 {"boxes.txt: the queries have dimension 4, but the points have 2"});
  expect_failure("printf '1 2\\n3 nan' | keel nearest five.txt", 1, {"standard input", "2"});
  expect_failure("keel nearest empty.txt queries.txt", 1, {"no points"});
  expect_failure("keel range boxes.txt empty.txt --structure quadtree", 1, {"2 coordinates"});
  expect_failure("keel range five.txt boxes.txt --structure octree", 2, {"range-tree"});
  expect_failure("keel range - -", 2, {"standard input"});
  expect_failure("keel range five.txt boxes.txt --format csv -o boxes.txt", 2, {"input too"});
  for (const std::string options : {"--k 0", "--radius=-1", "--radius wide", "--indices"}) {
    expect_failure("keel nearest five.txt queries.txt " + options, 2, {options.substr(0, 3)});
  }
}

}  // namespace
}  // namespace keel::test
