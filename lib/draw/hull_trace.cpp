#include <algorithm>
#include <utility>

#include "draw/hull_scene.hpp"
#include "draw/positions.hpp"
#include "draw/storyboard.hpp"
#include "draw/text.hpp"
#include "draw/thin.hpp"
#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/error.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"

namespace keel::detail::draw {
namespace {

constexpr std::size_t most_traced_points = 200;
constexpr std::size_t most_steps = 5000;

struct Narrator {
  std::string title;
  void (*narrate)(Storyboard&);
};

Narrator narrator_of(HullAlgorithm algorithm, bool solid) {
  const std::string name(name_of(algorithm));
  if (solid) {
    if (algorithm == HullAlgorithm::automatic || algorithm == HullAlgorithm::quickhull) {
      return {"Quickhull", narrate_quickhull_3d};
    }
    throw Error(name + " reports no steps in 3D, so it cannot be traced; quickhull can");
  }
  switch (algorithm) {
    case HullAlgorithm::automatic:
    case HullAlgorithm::monotone_chain:
      return {"Andrew's monotone chain", narrate_monotone_chain};
    case HullAlgorithm::graham:
      return {"Graham's scan", narrate_graham};
    case HullAlgorithm::jarvis:
      return {"Jarvis's march", narrate_jarvis};
    case HullAlgorithm::incremental:
      return {"The incremental hull", narrate_incremental};
    case HullAlgorithm::quickhull:
      return {"Quickhull", narrate_quickhull};
    case HullAlgorithm::mergehull:
      return {"MergeHull", narrate_mergehull};
    case HullAlgorithm::chan:
      return {"Chan's algorithm", narrate_chan};
    case HullAlgorithm::kirkpatrick_seidel:
      return {"Kirkpatrick and Seidel's algorithm", narrate_kirkpatrick_seidel};
    case HullAlgorithm::double_description:
      break;
  }
  throw Error(name + " reports no steps, so it cannot be traced; every other algorithm can in 2D");
}

class Recorder : public HullObserver {
 public:
  void on_step(HullStep step, std::span<const Index> points) override {
    events.push_back({step, {points.begin(), points.end()}});
  }

  std::vector<HullEvent> events;
};

/// At most `most` points, ascending. They span what all the points span, and they include the
/// vertices, or an even spread of them, so that the hull keeps its shape.
std::vector<Index> sample_of(std::span<const Position> at, std::span<const Index> basis,
                             std::span<const Index> vertices, std::size_t most) {
  if (at.size() <= most) return all_indices(at.size());
  std::vector<Index> sample = spread_sample(at, vertices, most / 2);
  sample.insert(sample.end(), basis.begin(), basis.end());
  for (const Index i : even_sample(at.size(), most - sample.size())) sample.push_back(i);
  std::ranges::sort(sample);
  sample.erase(std::unique(sample.begin(), sample.end()), sample.end());
  return sample;
}

template <WideCoordinate T>
void narrate_result(Storyboard& board, const Hull<T>& hull) {
  board.clear();
  board.set_phase("Done");
  board.show_dots(Style::result, hull.vertices());
  const std::string vertices = counted(hull.vertices().size(), "vertex", "vertices");
  if (hull.dimension() == 3) {
    for (const auto facet : hull.facets()) board.show(Style::result, {facet.begin(), facet.end()});
    const bool merged = hull.facets().size() < hull.simplices().size();
    board.say(std::string("No face has a point outside it. ") +
              (merged ? "Triangles that share a plane merge into one facet. " : "") +
              "The hull has " + vertices + " and " + counted(hull.facets().size(), "facet") + ".");
    return;
  }
  if (hull.dimension() > 0) board.show(Style::result, hull.vertices());
  if (hull.dimension() == 2) {
    board.say("The hull has " + vertices + ". Every point lies inside it or on its boundary.");
  } else if (hull.dimension() == 1) {
    board.say(
        "The points lie on one line, so the hull is the segment from {} to {}, and the "
        "algorithm has nothing to do.",
        hull.vertices());
  } else {
    board.say("The hull has " + vertices + ", and the algorithm has nothing to do.");
  }
}

/// Runs the algorithm on the scene's dots, whose exact coordinates are `points`.
template <WideCoordinate T>
void add_story(Trace& trace, PointView<T> points, HullAlgorithm algorithm,
               const Narrator& narrator) {
  Recorder recorder;
  const Hull<T> hull =
      convex_hull(points, {.algorithm = algorithm, .threads = 1, .observer = &recorder});
  Storyboard board(trace, std::move(recorder.events), [&](Index a, Index b, Index c) {
    return ExactKernel<T>().orient2d(points[a], points[b], points[c]);
  });
  if (hull.dimension() >= 2) {
    board.explain(Style::result, "hull so far");
    board.explain(Style::fresh, "new");
    board.explain(Style::highlight, "going");
    board.set_phase("The idea");
    narrator.narrate(board);
  }
  narrate_result(board, hull);
}

}  // namespace

template <WideCoordinate T>
Scene hull_trace_scene(PointView<T> points, const Hull<T>& hull, HullAlgorithm algorithm) {
  const StandardFloatState standard;
  if (!points.empty()) require_drawable(points.dimension());
  const Narrator narrator = narrator_of(algorithm, hull.dimension() == 3);
  const ExactKernel<T> kernel;
  Scene scene = {.dimension = points.dimension() == 3 ? 3U : 2U, .title = narrator.title};

  Flat flat(points.dimension());
  const std::vector<Index> basis = flat.extend(kernel, points);
  OwnedPoints<T> projected(2);
  if (points.dimension() == 3 && hull.dimension() == 2) {
    projected = OwnedPoints<T>::projected(points, flat.axes());
    points = projected.view();
    scene.dimension = 2;
    scene.shows_ranges = false;
    scene.notes.push_back(std::string("The points lie in a plane, and are shown by their ") +
                          "xyz"[flat.axes()[0]] + " and " + "xyz"[flat.axes()[1]] + ".");
  }
  const std::vector<Position> at = resolved_positions(points, scene);

  std::vector<Index> sample;
  std::vector<Index> traced;
  for (std::size_t most = most_traced_points;
       scene.trace.steps.empty() || scene.trace.steps.size() > most_steps; most = most * 3 / 4) {
    sample = sample_of(at, basis, hull.vertices(), most);
    traced = sorted_distinct(kernel, OwnedPoints<T>(points, sample).view());
    for (Index& i : traced) i = sample[i];
    std::ranges::sort(traced);
    scene.trace = {};
    for (const Index i : traced) scene.trace.dots.push_back({at[i], i});
    add_story(scene.trace, OwnedPoints<T>(points, traced).view(), algorithm, narrator);
  }

  scene.add(Style::input, "points").add_points(at, traced);
  scene.summary = "The convex hull of " + counted(points.size(), "point") + ", step by step";
  if (sample.size() < points.size()) {
    scene.notes.push_back("Thinned: the algorithm runs on " + grouped(traced.size()) + " of the " +
                          grouped(points.size()) + " points.");
  } else if (traced.size() < sample.size()) {
    scene.notes.emplace_back("Of equal points, only the first takes part.");
  }
  return scene;
}

template Scene hull_trace_scene(PointView<double>, const Hull<double>&, HullAlgorithm);
template Scene hull_trace_scene(PointView<Rational>, const Hull<Rational>&, HullAlgorithm);

}  // namespace keel::detail::draw
