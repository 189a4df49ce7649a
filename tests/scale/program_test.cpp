#include "keel/io/write.hpp"
#include "program/shell.hpp"

namespace keel::test {
namespace {

using ScaleCommands = Shell;

TEST_F(ScaleCommands, StreamAndSeveralFilesGiveTheSameBytesInEveryFormat) {
  output_of("keel generate grid 600 -d 3 -o all.txt && split -l 250 all.txt part && : >empty");
  for (const OutputFormat format : hull_formats()) {
    const std::string options = " --format " + std::string(name_of(format));
    const std::string expected = output_of("keel hull all.txt" + options);
    const std::string parts = "keel hull partaa empty - partac <partab" + options;
    EXPECT_EQ(output_of(parts), expected) << options;
    if (format != OutputFormat::qhull_o) {
      EXPECT_EQ(output_of(parts + " --stream"), expected) << options;
    }
  }
}

TEST_F(ScaleCommands, StreamKeepsTheOtherOptions) {
  save("named.csv", "id,x,y\na,0,0\nb,1/3,0\nc,1/9,1/9\nd,0,1/3\n");
  save("heading.csv", "x,y\n");
  output_of("keel generate grid 200 -d 4 -o four.txt");
  for (const std::string arguments :
       {"named.csv --exact", "heading.csv", "-",
        "named.csv --exact --algorithm graham --format json",
        "four.txt --triangulate --format json", "four.txt --format qhull-i"}) {
    EXPECT_EQ(output_of("keel hull --stream " + arguments), output_of("keel hull " + arguments));
  }
  EXPECT_TRUE(mentions(output_of("keel hull --stream --exact named.csv --format svg"),
                       {"<svg", "4 points, 3 vertices", "Streamed"}));
}

TEST_F(ScaleCommands, StreamRefusesWhatNeedsEveryPointBeforeItReads) {
  for (const std::string option :
       {"--check", "--boundary-points", "--trace --format html", "--format qhull-o"}) {
    expect_failure("keel hull --stream absent " + option, 2, {"every point", "--stream"});
  }
  expect_failure("yes 1 2 3 4 2>&- | keel hull --stream --format stl", 1, {"stl", "dimension 4"});
  expect_failure("yes 1 2 3 2>&- | keel hull --stream --algorithm chan", 1, {"chan"});
}

TEST_F(ScaleCommands, AFaultInAnyFileIsNamed) {
  save("a", "0 0\n1 0\n");
  save("space", "0 0 1\n");
  save("bad", "0 0\n1 nan\n");
  for (const std::string hull : {"keel hull ", "keel hull --stream "}) {
    expect_failure(hull + "a space", 1, {"space:", "3 coordinates"});
    expect_failure(hull + "a bad -o out.json", 1, {"bad: line 2"});
    expect_failure(hull + "bad absent", 1, {"absent", "No such file"});
    expect_failure(hull + "- a -", 2, {"standard input"});
    expect_failure(hull + "a bad -o bad", 2, {"input too"});
  }
  EXPECT_FALSE(files().contains("out.json"));
}

TEST_F(ScaleCommands, FilesWithTheSameColumnsInAnotherOrderAreNotMixed) {
  save("first.csv", "mass,speed\n0,0\n1,0\n");
  save("second.csv", "speed,mass\n5,0\n");
  for (const std::string option : {"", " --stream"}) {
    const std::string hull = "keel hull first.csv second.csv" + option;
    expect_failure(hull, 1, {"second.csv", "speed, mass", "mass, speed", "--columns"});
    EXPECT_TRUE(mentions(output_of(hull + " --columns mass,speed"), {"area             2.5\n"}));
    EXPECT_TRUE(mentions(output_of(hull + " --columns 1,2"), {"area             0\n"}));
  }
}

TEST_F(ScaleCommands, EverySummaryOfPointsNamesTheColumnsRead) {
  save("named.csv", "id,x,y\n1,0,0\n2,3,4\n3,1,5\n");
  for (const std::string command :
       {"hull", "delaunay", "voronoi", "emst", "closest-pair", "diameter"}) {
    EXPECT_TRUE(mentions(output_of("keel " + command + " named.csv"), {"columns read     x, y\n"}))
        << command;
  }
}

TEST_F(ScaleCommands, TheLimitSaysHowToRaiseIt) {
  output_of("keel generate sphere 30 -d 4 -o points.txt");
  for (const std::string command : {"hull", "hull --stream", "delaunay", "emst", "halfspaces"}) {
    expect_failure("keel " + command + " points.txt --max-facets 9", 1,
                   {"limit of 9", "--max-facets"});
  }
  EXPECT_EQ(output_of("keel hull points.txt --max-facets 0"), output_of("keel hull points.txt"));
  output_of(
      "keel generate grid 3000 -d 6 | awk '{ for (i = 1; i <= 6; ++i) $i %= 2 } 1' >cube.txt");
  expect_failure("keel hull cube.txt --max-facets 100", 1, {"simplices", "--max-facets"});
  output_of("keel hull cube.txt --max-facets 100 --format qhull-fx");
}

TEST_F(ScaleCommands, TheDefaultLimitFollowsTheMemory) {
#if defined(KEEL_PORTABLE)
  GTEST_SKIP() << "standard C++ cannot ask for the memory limit";
#endif
  const std::string confined = "ulimit -v 60000; keel ";
  if (run(confined + "--version").status != 0) GTEST_SKIP() << "a sanitizer needs the addresses";
  output_of("keel generate sphere 300 -d 12 -o points.txt");
  expect_failure(confined + "hull points.txt", 1, {"limit of 51429", "--max-facets"});
  expect_failure(confined + "hull points.txt --max-facets 0", 1, {"keel: out of memory"});
  expect_failure("yes 1e4000 2>&- | (" + confined + "hull --exact)", 1, {"keel: out of memory"});
}

}  // namespace
}  // namespace keel::test
