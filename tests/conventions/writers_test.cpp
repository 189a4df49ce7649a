// The public writers of diagrams, overlays and arrangements. The program's tests read each format.

#include <gtest/gtest.h>

#include <sstream>

#include "keel/arrangement.hpp"
#include "keel/io.hpp"
#include "keel/overlay.hpp"
#include "keel/voronoi.hpp"
#include "support/expect_error.hpp"

namespace keel::test {
namespace {

using Corners = std::vector<std::array<double, 2>>;

/// Each listed format is written. Another is refused with nothing written, and so is a bad stream.
void expect_formats(const std::vector<OutputFormat>& formats,
                    const std::function<void(std::ostream&, OutputFormat)>& write) {
  for (const OutputFormat format : formats) {
    std::ostringstream out;
    write(out, format);
    EXPECT_NE(out.str(), "") << name_of(format);
    out.setstate(std::ios::badbit);
    EXPECT_THROW(write(out, format), Error) << name_of(format);
  }
  std::ostringstream out;
  EXPECT_TRUE(throws_mentioning([&] { write(out, OutputFormat::qhull); }, {"qhull"}));
  EXPECT_EQ(out.str(), "");
}

TEST(Writers, TakeAVoronoiDiagram) {
  const Voronoi diagram = voronoi(Corners{{0, 0}, {1, 0}, {0, 3}});
  expect_formats(voronoi_formats(), [&](std::ostream& out, OutputFormat format) {
    write_voronoi(out, diagram, {format});
  });
  std::ostringstream out;
  write_voronoi(out, diagram);
  write_voronoi(out, diagram, {.exact = true, .box = {{ExactPoint(-7, -7), ExactPoint(8, 8)}}});
  EXPECT_TRUE(mentions(out.str(), {"[[0.5, 1.5]]", R"(["1/2", "3/2"])", R"(["-7", "-7"])"}));
}

TEST(Writers, TakeAnArrangement) {
  const Arrangement lines = arrangement(std::vector<std::array<int, 3>>{{3, 0, -1}, {0, 1, 0}});
  expect_formats(arrangement_formats(), [&](std::ostream& out, OutputFormat format) {
    write_arrangement(out, lines, {format});
  });
  std::ostringstream out;
  write_arrangement(out, lines, {.list = true, .exact = true});
  EXPECT_TRUE(mentions(out.str(), {R"("face_count": 4)", R"([["1/3", "0"]])"}));
}

TEST(Writers, TakeAnOverlayAndJudgeItsRounding) {
  const Polygon corner =
      overlay(Polygon(Corners{{0, 0}, {3, 0}, {0, 1}}),
              Polygon(Corners{{1, 0}, {4, 0}, {4, 4}, {1, 4}}), SetOperation::intersect);
  expect_formats(overlay_formats(), [&](std::ostream& out, OutputFormat format) {
    EXPECT_TRUE(write_overlay(out, corner, {format}));
  });
  std::ostringstream out;
  write_overlay(out, corner, {.exact = true});
  EXPECT_TRUE(mentions(out.str(), {"POLYGON", "1 2/3"}));

  const ExactPoint just_above = midpoint({0.0, 1.0}, {0.0, 1 + 0x1p-52});
  const Polygon sliver(std::vector<ExactPoint>{{0, 1}, {1, 1}, just_above});
  EXPECT_FALSE(write_overlay(out, sliver));
  EXPECT_TRUE(write_overlay(out, sliver, {.exact = true}));
}

}  // namespace
}  // namespace keel::test
