#include <algorithm>
#include <map>
#include <set>

#include "draw/pictures.hpp"
#include "keel/generate.hpp"

namespace keel::test {
namespace {

using Shapes = std::set<std::vector<Index>>;

std::vector<HullAlgorithm> traceable(std::size_t dimension) {
  if (dimension == 3) return {HullAlgorithm::automatic, HullAlgorithm::quickhull};
  std::vector<HullAlgorithm> all = hull_algorithms(2);
  std::erase(all, HullAlgorithm::double_description);
  return all;
}

/// The blue and green shapes with this many corners at a step, by input index.
Shapes standing(const Trace& trace, std::size_t step, std::size_t corners) {
  Shapes shapes;
  for (const Trace::Mark& mark : trace.marks) {
    if (mark.from > step || mark.until <= step || mark.corners.size() != corners) continue;
    if (mark.style != Style::result && mark.style != Style::fresh) continue;
    std::vector<Index> shape;
    shape.reserve(corners);
    for (const Index corner : mark.corners) shape.push_back(trace.dots.at(corner).index);
    shapes.insert(shape);
  }
  return shapes;
}

/// Whether every edge of the triangles is met once in each direction.
bool is_closed(const Shapes& triangles) {
  std::map<std::pair<Index, Index>, int> uses;
  for (const auto& corners : triangles) {
    for (std::size_t i = 0; i < 3; ++i) ++uses[{corners[i], corners[(i + 1) % 3]}];
  }
  return !uses.empty() && std::ranges::all_of(uses, [&](const auto& use) {
    return use.second == 1 && uses.contains({use.first.second, use.first.first});
  });
}

std::string captions_of(const Scene& scene) {
  std::string text;
  for (const Trace::Step& step : scene.trace.steps) text += step.caption + '\n';
  return text;
}

void expect_story_ends_in_hull(const NamedPoints& points, HullAlgorithm algorithm) {
  SCOPED_TRACE(points.name + " by " + std::string(name_of(algorithm)));
  const Hull<double> hull = convex_hull(points.view());
  const Scene scene = trace_of(points, algorithm);
  const Trace& trace = scene.trace;
  EXPECT_EQ(captions_of(scene).find("{}"), std::string::npos);
  Shapes vertices;
  for (const Index vertex : hull.vertices()) vertices.insert({vertex});
  EXPECT_EQ(standing(trace, trace.steps.size() - 1, 1), vertices);

  // The step before the last shows what the algorithm itself built.
  if (hull.dimension() == 3) {
    EXPECT_TRUE(is_closed(standing(trace, trace.steps.size() - 2, 3)));
  } else if (hull.dimension() == 2) {
    Shapes edges;
    for (const auto edge : hull.facets()) edges.emplace(edge.begin(), edge.end());
    EXPECT_EQ(standing(trace, trace.steps.size() - 2, 2), edges);
  }
}

TEST(TraceStory, EveryAlgorithmBuildsTheHullOnEveryFamily) {
  for (const std::size_t dimension : {2U, 3U}) {
    for (const std::size_t count : {3U, 5U, 33U}) {
      std::vector<NamedPoints> sets = degenerate_families(dimension, count);
      sets.push_back({"sphere", dimension, generate_points(PointSet::sphere, count, dimension)});
      for (const NamedPoints& points : sets) {
        for (const HullAlgorithm algorithm : traceable(dimension)) {
          expect_story_ends_in_hull(points, algorithm);
        }
      }
    }
  }
}

TEST(TraceStory, CaptionsTellWhatHappens) {
  // 1 is inside, and 4 is on the edge from 2 to 3.
  const NamedPoints points = {"", 2, {0, 0, 2, 1, 4, -2, 6, 4, 5, 1}};
  const auto told = [&](HullAlgorithm algorithm) {
    return captions_of(trace_of(points, algorithm));
  };
  EXPECT_TRUE(mentions(
      told(HullAlgorithm::monotone_chain),
      {"0 → 1 → 2 turns right, so 1 is no corner of the lower hull", "0 → 2 → 4 turns left",
       "2 → 4 → 3 goes straight on", "Start the upper hull with 3", "has 3 vertices"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::graham), {"from 2 to 3", "from 3 back to 0"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::jarvis), {"Try point 2. It lies to the right of 0 → 1",
                                                     "Try point 3. It lies to the left of 0 → 2",
                                                     "Try point 4. It lies on 2 → 3"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::incremental),
                       {"Next is 2. Its tangents touch the hull so far at 0 and 1"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::quickhull),
                       {"0 → 3 has 3 points beyond it. The farthest, 2,", "rules out, 2 points"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::mergehull),
                       {"lower bridge joins 0 and 2", "upper bridge joins 3 and 0"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::chan), {"at most 4 vertices", "closed after 3 edges"}));
  EXPECT_TRUE(mentions(told(HullAlgorithm::kirkpatrick_seidel), {"that of 2", "split, is 2 → 3"}));
}

TEST(TraceStory, ChanTellsOfAGuessThatFails) {
  const Scene scene =
      trace_of({"", 2, generate_points(PointSet::sphere, 20, 2)}, HullAlgorithm::chan);
  EXPECT_TRUE(mentions(captions_of(scene), {"4 edges have not closed", "16 edges have not closed",
                                            "at most 20 vertices", "closed after 20 edges"}));
}

TEST(TraceStory, ManyPointsAreSampledUnderTheirOwnIndices) {
  const NamedPoints points = {"", 2, generate_points(PointSet::sphere, 3000, 2)};
  const Scene scene = trace_of(points, HullAlgorithm::jarvis);
  EXPECT_LE(scene.trace.steps.size(), 5000U);
  EXPECT_GE(scene.trace.dots.size(), 30U);
  EXPECT_TRUE(mentions(scene.notes.at(0), {"Thinned", "of the 3,000 points"}));
  for (const Dot& point : scene.trace.dots) EXPECT_EQ(point.at[0], points[point.index][0]);
}

TEST(TraceStory, ASampleOfASolidIsSolid) {
  NamedPoints points = {"", 3};
  const std::vector<double> circle = generate_points(PointSet::sphere, 1000, 2);
  for (std::size_t i = 0; i < circle.size(); i += 2) points.add({circle[i], circle[i + 1], 0});
  points.add({0.5, 0, 1e-300});
  EXPECT_TRUE(mentions(captions_of(trace_of(points, HullAlgorithm::quickhull)), {"horizon"}));
}

TEST(TraceStory, AnAlgorithmWithNoStepsIsRefused) {
  EXPECT_TRUE(
      throws_mentioning([] { trace_of(full_grid(2, 2), HullAlgorithm::double_description); },
                        {"double-description reports no steps"}));
  EXPECT_TRUE(throws_mentioning([] { trace_of(full_grid(3, 2), HullAlgorithm::jarvis); },
                                {"jarvis reports no steps in 3D", "quickhull"}));
}

}  // namespace
}  // namespace keel::test
