#include "draw/search_scenes.hpp"

#include <algorithm>

#include "draw/frame.hpp"
#include "draw/positions.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/error.hpp"
#include "keel/rational.hpp"

namespace keel::detail::draw {
namespace {

/// The points, and then the queries' one or two points each, as pairs of coordinates.
template <WideCoordinate T>
std::vector<T> points_and_queries(PointView<T> points, PointView<T> queries) {
  std::vector<T> all;
  for (const PointView<T> rows : {points, queries}) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      all.insert(all.end(), rows[i], rows[i] + rows.dimension());
    }
  }
  return all;
}

/// Draws the points, those found apart from the rest, and returns how many were found.
std::size_t add_searched_points(Scene& scene, std::span<const Position> at,
                                const IndexTable& found) {
  std::vector<bool> is_found(at.size());
  for (const auto row : found) {
    for (const Index i : row) is_found[i] = true;
  }
  std::vector<Index> taken;
  std::vector<Index> others;
  for (Index i = 0; i < at.size(); ++i) (is_found[i] ? taken : others).push_back(i);
  if (!others.empty()) scene.add(Style::input, "other points").add_points(at, others);
  if (!taken.empty()) scene.add(Style::highlight, "points found").add_points(at, taken);
  return taken.size();
}

double half_of_longest_side(std::span<const Position> at) {
  Box box;
  for (const Position& position : at) box.add(position);
  return std::max(box.high[0] / 2 - box.low[0] / 2, box.high[1] / 2 - box.low[1] / 2);
}

void add_boxes(Scene& scene, std::span<const Position> points, std::span<const Position> corners,
               const IndexTable& found) {
  constexpr std::size_t most_labelled = 30;
  Layer& layer = scene.add(Style::secondary, "boxes");
  // A side at 1e300 stands for none, and must not shrink the points to one dot.
  const double spread = half_of_longest_side(points);
  layer.framed = !(spread > 0 && half_of_longest_side(corners) > 10 * spread);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const Position& low = corners[2 * i];
    const Position& high = corners[2 * i + 1];
    if (low[0] > high[0] || low[1] > high[1]) continue;
    const std::array<Position, 4> ring = {low, {high[0], low[1], 0}, high, {low[0], high[1], 0}};
    for (std::size_t j = 0; j < 4; ++j) layer.segments.push_back({ring[j], ring[(j + 1) % 4]});
    if (found.size() > most_labelled) continue;
    layer.labels.push_back({high, counted(found[i].size(), "point"), {-1, 1, 0}});
  }
}

}  // namespace

void require_planar_search(std::size_t dimension) {
  if (dimension == 2 || dimension == 0) return;
  throw Error("a picture of a search needs points with 2 coordinates, and these have " +
              std::to_string(dimension));
}

template <WideCoordinate T>
Scene range_scene(PointView<T> points, PointView<T> boxes, const IndexTable& found) {
  const StandardFloatState standard;
  require_planar_search(points.empty() ? boxes.dimension() / 2 : points.dimension());
  Scene scene = {.title = "Range search"};
  const std::vector<T> all = points_and_queries(points, boxes);
  const auto at = resolved_positions(PointView<T>(all.data(), all.size() / 2, 2), scene);
  const std::span<const Position> searched = std::span(at).first(points.size());
  if (!boxes.empty()) add_boxes(scene, searched, std::span(at).subspan(points.size()), found);
  const std::size_t taken = add_searched_points(scene, searched, found);
  scene.summary = counted(points.size(), "point") + ", " + counted(boxes.size(), "box", "boxes") +
                  ", " + counted(taken, "point") + " found";
  return scene;
}

template <WideCoordinate T>
Scene nearest_scene(PointView<T> points, PointView<T> queries, const IndexTable& found,
                    const T* radius) {
  const StandardFloatState standard;
  require_planar_search(points.empty() ? queries.dimension() : points.dimension());
  Scene scene = {.title = radius != nullptr ? "Points within a radius" : "Nearest points"};
  std::vector<T> all = points_and_queries(points, queries);
  if (radius != nullptr && !queries.empty()) {
    // A point on the first circle, so that the radius is scaled if the points are.
    all.emplace_back(queries[0][0] + *radius);
    all.push_back(queries[0][1]);
  }
  const auto at = resolved_positions(PointView<T>(all.data(), all.size() / 2, 2), scene);
  const std::span<const Position> from = std::span(at).subspan(points.size(), queries.size());
  if (!queries.empty()) {
    if (radius != nullptr) {
      Layer& discs = scene.add(Style::muted, "radius");
      for (const Position& centre : from) discs.add_disc(centre, at.back()[0] - from[0][0]);
    }
    Layer& links = scene.add(Style::result);
    for (std::size_t i = 0; i < from.size(); ++i) {
      for (const Index point : found[i]) links.segments.push_back({from[i], at[point]});
    }
  }
  const std::size_t taken = add_searched_points(scene, std::span(at).first(points.size()), found);
  if (!queries.empty()) {
    Layer& dots = scene.add(Style::secondary, "queries");
    for (const Position& query : from) dots.dots.push_back({query});
  }
  scene.summary = counted(points.size(), "point") + ", " +
                  counted(queries.size(), "query", "queries") + ", " + counted(taken, "point") +
                  " found";
  return scene;
}

template Scene range_scene(PointView<double>, PointView<double>, const IndexTable&);
template Scene range_scene(PointView<Rational>, PointView<Rational>, const IndexTable&);
template Scene nearest_scene(PointView<double>, PointView<double>, const IndexTable&,
                             const double*);
template Scene nearest_scene(PointView<Rational>, PointView<Rational>, const IndexTable&,
                             const Rational*);

}  // namespace keel::detail::draw
