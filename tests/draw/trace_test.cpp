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

bool shows(const Trace::Mark& mark, std::size_t step) {
  return mark.from <= step && step < mark.until;
}

/// The blue and green shapes with this many corners at a step, by input index.
Shapes standing(const Trace& trace, std::size_t step, std::size_t corners) {
  Shapes shapes;
  for (const Trace::Mark& mark : trace.marks) {
    if (!shows(mark, step) || mark.corners.size() != corners) continue;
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

/// What a list shows at a step, by input index.
std::vector<Index> listed_at(const Trace& trace, std::size_t list, std::size_t step) {
  std::vector<Index> points;
  for (const Trace::Mark& mark : trace.lists.at(list).marks) {
    const Index point = trace.dots.at(mark.corners.at(0)).index;
    if (shows(mark, step) && std::ranges::count(points, point) == 0) points.push_back(point);
  }
  return points;
}

std::size_t step_that_says(const Trace& trace, const std::string& phrase) {
  const auto found = std::ranges::find_if(trace.steps, [&](const Trace::Step& step) {
    return step.caption.find(phrase) != std::string::npos;
  });
  EXPECT_NE(found, trace.steps.end()) << phrase;
  return static_cast<std::size_t>(found - trace.steps.begin());
}

/// The last try of every walk is the bridge that the algorithm found.
void expect_walks_end_at_bridges(const Trace& trace) {
  for (const Trace::Mark& mark : trace.marks) {
    if (mark.style != Style::secondary || mark.corners.size() != 2) continue;
    const Trace::Step& next = trace.steps.at(mark.until);
    if (next.caption.find("walks on") != std::string::npos) continue;
    EXPECT_EQ(mark.corners, next.named) << next.caption;
  }
}

/// Each edge of a group's hull joins two dots of that group's colour.
void expect_groups_keep_their_colours(const Trace& trace) {
  std::map<std::pair<std::size_t, Index>, Index> group_of;  // by first step and dot
  for (const Trace::Mark& mark : trace.marks) {
    if (mark.style != Style::muted || mark.group == detail::no_index) continue;
    if (mark.corners.size() == 1) group_of[{mark.from, mark.corners[0]}] = mark.group;
    for (const Index end : mark.corners) EXPECT_EQ(group_of.at({mark.from, end}), mark.group);
  }
  EXPECT_GE(group_of.size(), trace.dots.size());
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
    if (algorithm == HullAlgorithm::mergehull) expect_walks_end_at_bridges(trace);
    if (algorithm == HullAlgorithm::chan) expect_groups_keep_their_colours(trace);
    if (algorithm == HullAlgorithm::graham) {
      EXPECT_EQ(listed_at(trace, 1, trace.steps.size() - 1), hull.vertices());
    }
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

TEST(TraceStory, AScanListsItsOrderItsStackAndWhatItPopped) {
  using List = std::vector<Index>;
  const NamedPoints points = {"", 2, {0, 0, 2, 1, 4, -2, 6, 4, 5, 1}};
  const Trace graham = trace_of(points, HullAlgorithm::graham).trace;
  const std::size_t pop = step_that_says(graham, "so 1 is no corner");
  EXPECT_EQ(listed_at(graham, 0, pop), (List{0, 2, 4, 1, 3}));
  EXPECT_EQ(listed_at(graham, 1, pop), (List{0, 2, 4, 1}));
  EXPECT_EQ(listed_at(graham, 2, pop), List{});
  EXPECT_EQ(listed_at(graham, 1, pop + 1), (List{0, 2, 4}));
  EXPECT_EQ(listed_at(graham, 2, pop + 2), (List{1, 4}));

  const Trace andrew = trace_of(points, HullAlgorithm::monotone_chain).trace;
  const std::size_t turn = step_that_says(andrew, "Start the upper hull");
  EXPECT_EQ(listed_at(andrew, 1, turn - 1), (List{0, 2, 3}));
  EXPECT_EQ(listed_at(andrew, 1, turn), List{3});
  EXPECT_EQ(listed_at(andrew, 2, turn), List{});
}

TEST(TraceStory, MergeHullWalksItsBridgesAcrossADividingLine) {
  const NamedPoints points = {"", 2, {0, 0, 1, 3, 3, 4, 4, 0}};
  const Scene scene = trace_of(points, HullAlgorithm::mergehull);
  const std::size_t start = step_that_says(scene.trace, "Start the lower bridge at 1 and 2");
  EXPECT_EQ(step_that_says(scene.trace, "0 lies below the line through 1 and 2"), start + 1);
  EXPECT_EQ(step_that_says(scene.trace, "3 lies below the line through 0 and 2"), start + 2);
  std::vector<Position> line;
  for (const Trace::Mark& mark : scene.trace.marks) {
    if (mark.style != Style::input || !shows(mark, start + 2)) continue;
    for (const Index end : mark.corners) line.push_back(scene.trace.dots[end].at);
  }
  EXPECT_EQ(line, (std::vector<Position>{{2, 0, 0}, {2, 4, 0}}));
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
