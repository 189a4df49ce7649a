#include "program/shell.hpp"

namespace keel::test {
namespace {

using PictureCommand = Shell;

TEST_F(PictureCommand, TheExtensionOrFormatChoosesThePicture) {
  save("a<b>.txt", "0 0\n1 0\n0 1\n");
  output_of("keel hull ./'a<b>.txt' -o out.SVG && keel hull --exact 'a<b>.txt' -o out.html");
  EXPECT_TRUE(mentions(contents_of(path("out.SVG")), {"<svg", "Convex hull: a&lt;b&gt;.txt"}));
  EXPECT_TRUE(mentions(contents_of(path("out.html")), {"<!DOCTYPE html>", "3 points, 3 vertices"}));
  EXPECT_TRUE(mentions(output_of("keel hull - --format svg"), {"the hull is empty"}));
  EXPECT_TRUE(mentions(output_of("keel hull - --trace --format html"), {"nothing to do"}));
  EXPECT_TRUE(mentions(output_of("keel hull a*.txt --algorithm graham --trace --format html"),
                       {"Graham", "closes the hull"}));
}

TEST_F(PictureCommand, AnArrangementIsFramedOnMostOfItsVertices) {
  // A grid of lines at 0 to 9, and then one that meets the level ones from x = 1000 on.
  output_of("for i in $(seq 0 9); do echo 1 0 -$i; echo 0 1 -$i; done >lines.txt");
  const std::string whole = output_of("keel arrangement lines.txt --format svg");
  EXPECT_TRUE(mentions(whole, {"x from -0.9 to 9.9"}));
  EXPECT_EQ(whole.find("In view"), std::string::npos);
  output_of("echo 1 -1000 -1000 >>lines.txt");
  EXPECT_TRUE(mentions(output_of("keel arrangement lines.txt --format svg"),
                       {"x from -1 to 10", "In view are 110 of the 120 vertices"}));
}

TEST_F(PictureCommand, WhatCannotBeDrawnLeavesTheOldFile) {
  save("old.html", "old");
  expect_failure("keel generate cube 9 -d 4 | keel hull - -o old.html", 1, {"2 or 3", "have 4"});
  expect_failure("keel generate cube 9 -d 1 | keel hull - -o old.html", 1, {"2 or 3", "have 1"});
  expect_failure("keel generate cube 9 -d 3 | keel hull - --algorithm jarvis --trace -o old.html",
                 1, {"jarvis reports no steps"});
  expect_failure("keel hull - --trace -o new.svg", 2, {"--trace", ".html"});
  EXPECT_EQ(contents_of(path("old.html")), "old");
  EXPECT_EQ(files(), std::set<std::string>{"old.html"});
}

}  // namespace
}  // namespace keel::test
