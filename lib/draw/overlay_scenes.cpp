#include "draw/overlay_scenes.hpp"

#include <string>
#include <vector>

#include "draw/polygon_scene.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel::detail::draw {

Scene intersections_scene(std::span<const ExactSegment> segments, const Intersections& found) {
  const StandardFloatState standard;
  Scene scene = {.title = "Segment intersections"};
  scene.summary = counted(segments.size(), "segment") + ", " + counted(found.pair_count, "pair") +
                  ", " + counted(found.points.size(), "point");
  std::vector<ExactPoint> points;
  for (const ExactSegment& ends : segments) points.insert(points.end(), ends.begin(), ends.end());
  points.insert(points.end(), found.points.begin(), found.points.end());
  const std::vector<Position> at = resolved_positions(points, scene);

  std::vector<bool> meets(segments.size());
  for (const auto row : found.segments) {
    for (const Index segment : row) meets[segment] = true;
  }
  Layer& apart = scene.add(Style::input, "other segments");
  Layer& meeting = scene.add(Style::result, "segments that meet");
  for (std::size_t i = 0; i < segments.size(); ++i) {
    Layer& layer = meets[i] ? meeting : apart;
    layer.segments.push_back({at[2 * i], at[2 * i + 1]});
    if (segments[i][0] == segments[i][1]) layer.dots.push_back({at[2 * i]});
  }
  Layer& common = scene.add(Style::highlight, "common points");
  for (std::size_t i = 2 * segments.size(); i < at.size(); ++i) common.dots.push_back({at[i]});
  std::erase_if(scene.layers,
                [](const Layer& layer) { return layer.segments.empty() && layer.dots.empty(); });
  return scene;
}

Scene overlay_scene(const keel::Polygon& first, const keel::Polygon& second, SetOperation operation,
                    const keel::Polygon& result) {
  const StandardFloatState standard;
  const std::string name(name_of(operation));
  Scene scene = {.title = "Overlay"};
  scene.summary = "The " + name + " has " + counted(result.part_count(), "part") + ", " +
                  counted(result.ring_count() - result.part_count(), "hole") + " and " +
                  counted(result.points().size(), "vertex", "vertices");
  std::vector<ExactPoint> points;
  for (const keel::Polygon* polygon : {&result, &first, &second}) {
    points.insert(points.end(), polygon->points().begin(), polygon->points().end());
  }
  const std::vector<Position> at = resolved_positions(points, scene);
  const auto operands = std::span(at).subspan(result.points().size());
  add_polygon(scene.add(Style::input, "first"), first, operands);
  add_polygon(scene.add(Style::secondary, "second"), second,
              operands.subspan(first.points().size()));
  add_polygon(scene.add(Style::result, name), result, at).dense = true;
  return scene;
}

}  // namespace keel::detail::draw
