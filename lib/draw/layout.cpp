#include "draw/layout.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "draw/cell_colours.hpp"
#include "draw/look.hpp"
#include "draw/text.hpp"
#include "draw/thin.hpp"

namespace keel::detail::draw {
namespace {

constexpr std::size_t most_numbered = 40;
constexpr double reach_in_space = 1.3;

template <std::invocable<const Position&> Visit>
void for_each_position(const Layer& layer, const Visit& visit) {
  for (const Polygon& polygon : layer.polygons) {
    for (const Ring& ring : polygon) std::ranges::for_each(ring, visit);
  }
  for (const Segment& segment : layer.segments) {
    visit(segment.from);
    visit(segment.to);
  }
  for (const Ray& ray : layer.rays) visit(ray.from);
  for (const Ray& line : layer.lines) visit(line.from);
  for (const Dot& point : layer.dots) visit(point.at);
  for (const Label& label : layer.labels) visit(label.at);
}

Box framed_box(const Scene& scene) {
  Box box;
  const auto add = [&](const Position& position) {
    if (is_finite(position)) box.add(position);
  };
  for (const Layer& layer : scene.layers) {
    if (layer.framed) for_each_position(layer, add);
  }
  for (const Dot& point : scene.trace.dots) add(point.at);
  return box;
}

/// 1 for up to `roomy` shapes, and falling slowly to `least` for more.
double crowding(std::size_t count, double roomy, double least) {
  return std::clamp(std::pow(roomy / static_cast<double>(count + 1), 0.3), least, 1.0);
}

class Placer {
 public:
  Placer(const Frame& frame, double reach, std::vector<std::string>& notes)
      : frame_(frame), reach_(reach), notes_(notes) {}

  PlacedLayer place(const Layer& layer) {
    PlacedLayer placed;
    placed.style = layer.style;
    placed.name = layer.name;
    placed.framed = layer.framed;
    for (const Polygon& polygon : layer.polygons) add(polygon, placed);
    for (const auto& [from, to] : layer.segments) {
      if (!usable({{from, to}})) continue;
      add(clipped(Segment{frame_.place(from), frame_.place(to)}, reach_), placed);
    }
    for (const Ray& ray : layer.rays) add(ray, false, placed);
    for (const Ray& line : layer.lines) add(line, true, placed);
    thin_outlines(placed, notes_);
    if (layer.style == Style::cells) placed.colours = cell_colours(placed.polygons);
    placed.opacity = layer.dense ? dense_polygon_opacity : polygon_opacity;
    for (const Index i : shown(layer.dots, most_dots, layer.name.empty() ? "points" : layer.name)) {
      placed.dots.push_back({frame_.place(layer.dots[i].at), layer.dots[i].index});
      placed.dot_sources.push_back(layer.dots[i].at);
    }
    for (const Index i : shown(layer.labels, most_labels, "labels")) {
      placed.labels.push_back({frame_.place(layer.labels[i].at), layer.labels[i].text,
                               frame_.turn(layer.labels[i].side)});
    }
    const Look& look = look_of(layer.style);
    placed.dot_radius = look.radius * dot_scale(placed.dots.size());
    placed.edge_width =
        look.width * crowding(placed.segments.size() + 3 * placed.polygons.size(), 40, 0.2);
    return placed;
  }

  std::size_t left_out() const { return left_out_; }

 private:
  bool usable(std::span<const Position> positions) {
    const bool finite = std::ranges::all_of(positions, is_finite);
    left_out_ += finite ? 0 : 1;
    return finite;
  }

  static void add(const std::optional<Segment>& segment, Layer& placed) {
    if (segment) placed.segments.push_back(*segment);
  }

  void add(const Ray& ray, bool both_ways, Layer& placed) {
    if (!usable({{ray.from, ray.direction}})) return;
    add(clipped({frame_.place(ray.from), frame_.turn(ray.direction)}, both_ways, reach_), placed);
  }

  void add(const Polygon& polygon, Layer& placed) {
    Polygon rings;
    for (Ring ring : polygon) {
      if (!usable(ring)) return;
      for (Position& corner : ring) corner = frame_.place(corner);
      ring = clipped(std::move(ring), reach_);
      if (!ring.empty()) rings.push_back(std::move(ring));
    }
    if (!rings.empty()) placed.polygons.push_back(std::move(rings));
  }

  /// Which of the dots or labels to draw.
  template <std::copyable Item>
  std::vector<Index> shown(const std::vector<Item>& items, std::size_t most,
                           const std::string& what) {
    std::vector<Index> in_view;
    for (Index i = 0; i < items.size(); ++i) {
      if (!usable({&items[i].at, 1})) continue;
      const Position at = frame_.place(items[i].at);
      if (clipped(Segment{at, at}, reach_)) in_view.push_back(i);
    }
    std::vector<Index> sample = even_sample(in_view.size(), most);
    for (Index& i : sample) i = in_view[i];
    if (in_view.size() > most) notes_.push_back(thinning_note(most, items.size(), what));
    return sample;
  }

  const Frame& frame_;
  double reach_;
  std::vector<std::string>& notes_;
  std::size_t left_out_ = 0;
};

/// Labels each input point with its index, if there are few: of equal points the lowest, in the
/// topmost layer that has it.
void number_points(std::vector<PlacedLayer>& layers) {
  std::map<Position, std::pair<Index, PlacedLayer*>> numbers;
  for (PlacedLayer& layer : layers) {
    for (const Dot& point : layer.dots) {
      if (point.index == no_index) continue;
      auto& [index, owner] = numbers.try_emplace(point.at, point.index, &layer).first->second;
      index = std::min(index, point.index);
      owner = &layer;
      if (numbers.size() > most_numbered) return;
    }
  }
  for (const auto& [at, number] : numbers) {
    number.second->labels.push_back({at, std::to_string(number.first)});
  }
}

/// The labels repel one another, the nearest most, which also puts those on a boundary outside it.
void choose_sides(std::vector<PlacedLayer>& layers) {
  std::vector<Label*> labels;
  for (PlacedLayer& layer : layers) {
    for (Label& label : layer.labels) labels.push_back(&label);
  }
  for (Label* label : labels) {
    if (label->side != Position{0, 0, 0}) continue;
    Position push = {0.01, 0.02, 0.02};
    for (const Label* other : labels) {
      const Position apart = along(label->at, other->at, -1);
      push = along(push, apart, std::pow(dot(apart, apart) + 1e-12, -1.25));
    }
    label->side = along({}, push, 1 / (std::sqrt(dot(push, push)) + 1e-12));
  }
}

std::string ranges_of(const Box& box, std::size_t dimension) {
  std::string text;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    if (axis > 0) text += ",  ";
    text += "xyz"[axis];
    text += box.low[axis] == box.high[axis] ? " = " : " from ";
    text += range_text(box.low[axis], box.high[axis]);
  }
  return text;
}

}  // namespace

double dot_scale(std::size_t count) { return crowding(count, 40, 0.36); }

Layout::Layout(const Scene& scene, double reach)
    : box(framed_box(scene)), frame(box), notes(scene.notes) {
  require_drawable(scene.dimension);
  Placer placer(frame, scene.dimension == 3 ? reach_in_space : reach, notes);
  for (const Layer& layer : scene.layers) layers.push_back(placer.place(layer));
  number_points(layers);
  choose_sides(layers);

  const auto keep = [&](const Position& position) { framed_positions.push_back(position); };
  for (const Layer& layer : layers) {
    if (layer.framed) for_each_position(layer, keep);
  }
  for (const Dot& point : scene.trace.dots) keep(frame.place(point.at));
  if (scene.dimension == 3) camera = Camera::facing(framed_positions);

  if (scene.shows_ranges && !box.empty()) ranges = ranges_of(box, scene.dimension);
  for (std::string& note : frame.notes()) notes.push_back(std::move(note));
  if (placer.left_out() > 0) {
    notes.push_back("Left out: " + counted(placer.left_out(), "shape") +
                    " beyond the range of doubles.");
  }
}

}  // namespace keel::detail::draw
