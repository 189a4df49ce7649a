#include "draw/layout.hpp"

#include <cmath>
#include <map>
#include <set>

#include "draw/overlay_scenes.hpp"
#include "draw/pictures.hpp"
#include "draw/proximity_scenes.hpp"
#include "draw/thin.hpp"
#include "keel/generate.hpp"
#include "keel/rational.hpp"

namespace keel::test {
namespace {

using detail::draw::Polygon;

Scene scene_framing(const Position& low, const Position& high) {
  Scene scene;
  scene.add(Style::input).dots = {Dot{low}, Dot{high}};
  return scene;
}

double enclosed_area(const Ring& ring) {
  double twice = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Position& next = ring[(i + 1) % ring.size()];
    twice += ring[i][0] * next[1] - ring[i][1] * next[0];
  }
  return twice / 2;
}

TEST(Layout, AnyBoxFillsThePicture) {
  constexpr double most = std::numeric_limits<double>::max();
  for (const auto& [low, high] : std::vector<std::pair<double, double>>{
           {0, 1}, {-most, most}, {0, 5e-324}, {1e15, 1e15 + 0.125}, {most / 2, most}}) {
    const Layout layout(scene_framing({low, low, 0}, {high, high, 0}), 3);
    EXPECT_EQ(layout.layers[0].dots.at(0).at, (Position{-1, -1, 0})) << low;
    EXPECT_EQ(layout.layers[0].dots.at(1).at, (Position{1, 1, 0})) << low;
    EXPECT_TRUE(layout.notes.empty());
  }
}

TEST(Layout, ASliverIsStretchedAndSaysSo) {
  const Layout layout(scene_framing({0, 0, 0}, {1e300, 1e-300, 0}), 3);
  EXPECT_DOUBLE_EQ(layout.layers[0].dots.at(1).at[1], 0.4);
  EXPECT_TRUE(mentions(layout.notes.at(0), {"y is stretched"}));
}

TEST(Layout, WhatIsNotFramedIsClipped) {
  Scene scene = scene_framing({-1, -1, 0}, {1, 1, 0});
  Layer& far = scene.add(Style::secondary);
  far.framed = false;
  far.segments = {{{1e308, 0.5, 0}, {0, 0.5, 0}}, {{9, 9, 0}, {9, -9, 0}}};
  far.rays = {{{0, 0, 0}, {0, -1e-320, 0}}, {{5, 0, 0}, {1, 0, 0}}, {{0, 0, 0}, {0, 0, 0}}};
  far.lines = {Ray{{8, 8, 0}, {1e300, 1e300, 0}}};
  far.polygons = {Polygon{Ring{{0, 0, 0}, {1e300, 0, 0}, {1e300, 1e300, 0}, {0, 1e300, 0}}}};
  far.dots = {Dot{{2, 2, 0}}, Dot{{4, 0, 0}}, Dot{{Box::infinity, 0, 0}}};

  const Layout layout(scene, 3);
  const PlacedLayer& placed = layout.layers[1];
  ASSERT_EQ(placed.segments.size(), 3U);
  EXPECT_EQ(placed.segments[0].from, (Position{0, 0.5, 0}));
  EXPECT_DOUBLE_EQ(placed.segments[0].to[0], 3);
  EXPECT_DOUBLE_EQ(placed.segments[1].to[1], -3);
  EXPECT_DOUBLE_EQ(placed.segments[2].from[0], -3);
  EXPECT_DOUBLE_EQ(placed.segments[2].to[1], 3);
  EXPECT_NEAR(enclosed_area(placed.polygons.at(0).at(0)), 9, 1e-9);
  EXPECT_EQ(placed.dots.size(), 1U);
  EXPECT_TRUE(mentions(layout.notes.at(0), {"Left out: 1 shape"}));
}

TEST(Layout, AThinnedMeshStillCoversItsGround) {
  Scene scene;
  Layer& mesh = scene.add(Style::cells, "squares");
  for (int i = 0; i < 120 * 120; ++i) {
    const auto [row, column] = std::div(i, 120);
    const double x = column;
    const double y = row;
    mesh.polygons.push_back({Ring{{x, y, 0}, {x + 1, y, 0}, {x + 1, y + 1, 0}, {x, y + 1, 0}}});
  }
  const Layout layout(scene, 3);
  double area = 0;
  for (const Polygon& square : layout.layers[0].polygons) area += enclosed_area(square.at(0));
  EXPECT_LE(4 * layout.layers[0].polygons.size(), most_corners);
  EXPECT_NEAR(area, 4, 0.1);
  EXPECT_TRUE(mentions(layout.notes.at(0), {"Thinned", "squares", "merged"}));
}

TEST(Layout, LongOrLoneSegmentsAreSampled) {
  const std::vector<double> ends = generate_points(PointSet::cube, 30000, 4);
  for (const bool tiny : {false, true}) {
    Scene scene;
    Layer& layer = scene.add(Style::input);
    for (std::size_t i = 0; i < ends.size(); i += 4) {
      const Position from = {ends[i], ends[i + 1], 0};
      layer.segments.push_back({from, tiny ? from : Position{ends[i + 2], ends[i + 3], 0}});
    }
    const Layout layout(scene, 3);
    EXPECT_EQ(layout.layers[0].segments.size(), most_segments);
    EXPECT_TRUE(mentions(layout.notes.at(0), {"20,000 of 30,000 segments"}));
  }
}

TEST(Layout, AFlatShapeIsNotSeenEdgeOn) {
  const Camera usual = Camera::facing({});
  const Position away = {-std::sin(usual.yaw()), std::cos(usual.yaw()), 0};
  const std::vector<Position> wall = {{0, 0, 0}, away, {0, 0, 1}};
  const Camera camera = Camera::facing(wall);
  EXPECT_GT(std::abs(enclosed_area({{0, 0, 0}, camera.view(away), camera.view(wall[2])})), 0.3);
}

TEST(VoronoiPicture, NeighboursDifferInColour) {
  for (const PointSet set : {PointSet::cube, PointSet::gauss, PointSet::grid, PointSet::sphere}) {
    NamedPoints points = {"", 2, generate_points(set, 300, 2)};
    points.add({0, 0});  // inside the circle, it has all others for neighbours
    const Voronoi diagram = voronoi(points.view());
    const ClippedVoronoi cells = clip(diagram, ExactPoint(-99, -99), ExactPoint(99, 99));
    const Layout layout(voronoi_scene(diagram, cells), 3);
    ASSERT_EQ(layout.layers[0].colours.size(), diagram.sites().size());
    const auto colour_of = [&](Index site) {
      const auto rank = std::ranges::lower_bound(diagram.sites(), site) - diagram.sites().begin();
      return layout.layers[0].colours[static_cast<std::size_t>(rank)];
    };
    for (const VoronoiEdge& edge : diagram.edges()) {
      std::set<Index> corners(cells.cells[edge.left].begin(), cells.cells[edge.left].end());
      const auto shared = [&](Index corner) { return corners.contains(corner); };
      if (std::ranges::count_if(cells.cells[edge.right], shared) < 2) continue;  // outside the box
      EXPECT_NE(colour_of(edge.left), colour_of(edge.right)) << name_of(set);
    }
  }
}

TEST(OverlayPicture, TheOperandsAreFilledAndTheResultMoreDensely) {
  const keel::Polygon first(std::vector<std::array<int, 2>>{{0, 0}, {4, 0}, {0, 4}});
  const keel::Polygon second(std::vector<std::array<int, 2>>{{0, 0}, {4, 0}, {4, 4}});
  const SetOperation both = SetOperation::intersect;
  const Layout layout(overlay_scene(first, second, both, overlay(first, second, both)), 3);
  std::vector<double> areas;
  areas.reserve(layout.layers.size());
  for (const Layer& layer : layout.layers) areas.push_back(enclosed_area(layer.polygons.at(0)[0]));
  EXPECT_EQ(areas, (std::vector<double>{2, 2, 1}));
  EXPECT_GT(layout.layers[2].opacity, layout.layers[0].opacity);
}

TEST(HullPicture, EveryDegenerateFamilyFillsThePictureWithNumbers) {
  for (const std::size_t dimension : {2U, 3U}) {
    for (const NamedPoints& points : degenerate_families(dimension, 24)) {
      SCOPED_TRACE(points.name);
      const Scene scene = picture_of(points);
      for (const std::string& text : {svg_of(scene), html_of(scene)}) {
        EXPECT_EQ(text.find("nan"), std::string::npos);
        EXPECT_EQ(text.find("inf"), std::string::npos);
      }
      const Layout layout(scene, 3);
      double reach = 0;
      for (const Position& p : layout.framed_positions) {
        reach = std::max({reach, std::abs(p[0]), std::abs(p[1]), std::abs(p[2])});
      }
      EXPECT_EQ(reach, convex_hull(points.view()).dimension() > 0 ? 1 : 0);
    }
  }
}

TEST(HullPicture, LowDimensionsAreNamed) {
  EXPECT_TRUE(mentions(svg_of(picture_of({"", 2, {}})), {"the hull is empty"}));
  EXPECT_TRUE(mentions(svg_of(picture_of({"", 2, {1, 2, 1, 2}})), {"all equal", "x = 1", "y = 2"}));
  EXPECT_TRUE(mentions(svg_of(picture_of({"", 2, {0, 0, 1, 1, 2, 2}})), {"is a segment"}));
  EXPECT_TRUE(mentions(svg_of(picture_of({"", 3, {1, 0, 0, 0, 1, 0, 0, 0, 1}})), {"in a plane"}));
  EXPECT_TRUE(throws_mentioning([] { picture_of(full_grid(4, 2)); }, {"2 or 3", "have 4"}));
}

TEST(HullPicture, ACubeShowsThreeFacesInThreeShades) {
  const std::string svg = svg_of(picture_of(full_grid(3, 2)));
  const std::string face = "<path fill=\"";
  std::map<std::string, int> shades;
  for (auto at = svg.find(face); at != std::string::npos; at = svg.find(face, at + 1)) {
    ++shades[svg.substr(at + face.size(), 7)];
  }
  EXPECT_EQ(shades.size(), 3U);
  for (const auto& [shade, count] : shades) EXPECT_EQ(count, 1) << shade;
}

TEST(HullPicture, OnlyThePointsInSightAreLabelled) {
  // A point is in sight if it is on the top, the front or the right of the cube.
  const NamedPoints points = full_grid(3, 3);
  const std::string svg = svg_of(picture_of(points));
  for (std::size_t i = 0; i < points.size(); ++i) {
    const bool in_sight = points[i][0] == 2 || points[i][1] == 0 || points[i][2] == 2;
    EXPECT_EQ(svg.find('>' + std::to_string(i) + "</text>") != std::string::npos, in_sight) << i;
  }
}

TEST(HullPicture, RationalsBeyondDoublesKeepTheirShape) {
  const Rational huge(BigInt(1) << 1400);
  for (const auto& [origin, side] :
       std::vector<std::array<Rational, 2>>{{0, huge}, {0, 1 / huge}, {1, Rational(1e-30)}}) {
    const std::vector<Rational> triangle = {origin, origin, origin + side,
                                            origin, origin, origin + side};
    const PointView<Rational> points(triangle.data(), 3, 2);
    const Layout layout(hull_scene(points, convex_hull(points)), 3);
    EXPECT_EQ(enclosed_area(layout.layers.at(0).polygons.at(0).at(0)), 2);
    EXPECT_TRUE(mentions(layout.notes.at(0), {"scaled exactly"}));
    EXPECT_EQ(layout.ranges, "");
  }
}

TEST(HullPicture, ManyPointsAreThinned) {
  const std::string svg = svg_of(picture_of({"", 2, generate_points(PointSet::ball, 40000, 2)}));
  EXPECT_TRUE(mentions(svg, {"40,000 points", "Thinned: 5,000 of"}));
  EXPECT_LT(svg.size(), 100000U);
}

TEST(HullPicture, AThinnedSolidKeepsItsOutliers) {
  NamedPoints points = {"", 3, generate_points(PointSet::sphere, 8000, 3)};
  points.add({0, 0, 3});
  const Scene scene = picture_of(points);
  EXPECT_TRUE(mentions(scene.notes.at(0), {"Thinned", "vertices"}));
  EXPECT_LT(scene.layers.at(0).polygons.size(), 5000U);
  Box box;
  for (const Polygon& face : scene.layers[0].polygons) {
    for (const Position& corner : face.at(0)) box.add(corner);
  }
  EXPECT_EQ(box.high[2], 3);
}

}  // namespace
}  // namespace keel::test
