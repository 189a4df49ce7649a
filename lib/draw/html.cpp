#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <ostream>

#include "draw/layout.hpp"
#include "draw/look.hpp"
#include "draw/page_sources.hpp"
#include "draw/text.hpp"
#include "keel/detail/platform/float_state.hpp"

// The page carries its scene as JSON, in the form that page/view.js describes.

namespace keel::detail::draw {
namespace {

constexpr double page_reach = 20;  // beyond what panning and zooming out can show

template <std::ranges::range R, std::invocable<std::ranges::range_reference_t<const R>> Write>
std::string list_of(const R& items, const Write& write) {
  std::string text = "[";
  for (const auto& item : items) {
    if (text.size() > 1) text += ',';
    text += write(item);
  }
  return text + ']';
}

std::string object_of(std::initializer_list<std::pair<std::string_view, std::string>> members) {
  std::string text = "{";
  for (const auto& [key, value] : members) {
    if (text.size() > 1) text += ',';
    text.append("\"").append(key).append("\":").append(value);
  }
  return text + '}';
}

std::string number(double value) { return decimal(value, 6); }
std::string whole(std::size_t value) { return std::to_string(value); }
std::string truth(bool value) { return value ? "true" : "false"; }
std::string style_json(Style style) { return whole(static_cast<std::size_t>(style)); }
std::string position_json(const Position& position) { return list_of(position, number); }
std::string ring_json(const Ring& ring) { return list_of(ring, position_json); }
std::string polygon_json(const Polygon& polygon) { return list_of(polygon, ring_json); }
std::string segment_json(const Segment& segment) { return ring_json({segment.from, segment.to}); }

std::string label_json(const Label& label) {
  return object_of({{"at", position_json(label.at)},
                    {"text", json_text(label.text)},
                    {"side", position_json(label.side)}});
}

std::string dot_json(const Label& point) {
  return object_of({{"at", position_json(point.at)}, {"text", json_text(point.text)}});
}

std::string look_json(const Look& look) {
  return object_of({{"ink", json_text(look.ink)},
                    {"fill", list_of(look.fill, number)},
                    {"shadow", list_of(look.shadow, number)},
                    {"radius", number(look.radius)},
                    {"width", number(look.width)}});
}

/// "point 7 (0.5, 2)", for when the pointer rests on it.
std::string tip_of(Index index, const Position& source, const Scene& scene) {
  std::string text = index == no_index ? "" : "point " + whole(index) + " ";
  if (!scene.shows_ranges) return text;
  for (std::size_t axis = 0; axis < scene.dimension; ++axis) {
    text.append(axis == 0 ? "(" : ", ").append(shortest(source[axis]));
  }
  return text + ')';
}

std::string layer_json(const PlacedLayer& layer, const Scene& scene) {
  std::vector<Label> dots;
  for (std::size_t i = 0; i < layer.dots.size(); ++i) {
    dots.push_back({layer.dots[i].at, tip_of(layer.dots[i].index, layer.dot_sources[i], scene)});
  }
  return object_of({{"style", style_json(layer.style)},
                    {"radius", number(layer.dot_radius)},
                    {"width", number(layer.edge_width)},
                    {"opacity", number(layer.opacity)},
                    {"colours", list_of(layer.colours, whole)},
                    {"polygons", list_of(layer.polygons, polygon_json)},
                    {"segments", list_of(layer.segments, segment_json)},
                    {"dots", list_of(dots, dot_json)},
                    {"labels", list_of(layer.labels, label_json)}});
}

std::string legend_json(const Layout& layout, const Trace& trace) {
  std::vector<std::string> entries;
  const auto add = [&](Style style, std::string_view shape, const std::string& name) {
    if (name.empty()) return;
    entries.push_back(object_of(
        {{"style", style_json(style)}, {"shape", json_text(shape)}, {"name", json_text(name)}}));
  };
  for (const PlacedLayer& layer : layout.layers) {
    const std::string_view outline = layer.segments.empty() ? "dot" : "edge";
    add(layer.style, layer.polygons.empty() ? outline : "area", layer.name);
  }
  for (const auto& [style, name] : trace.legend) {
    add(style, style == Style::cells ? "groups" : "dot", name);
  }
  return list_of(entries, std::identity());
}

std::string trace_json(const Trace& trace, const Frame& frame) {
  const auto numbered_json = [&](const Dot& point) {
    return dot_json({frame.place(point.at), point.index == no_index ? "" : whole(point.index)});
  };
  const auto step_json = [](const Trace::Step& step) {
    return object_of({{"phase", json_text(step.phase)},
                      {"caption", json_text(step.caption)},
                      {"named", list_of(step.named, whole)}});
  };
  const auto mark_json = [](const Trace::Mark& mark) {
    return list_of(std::array{style_json(mark.style), whole(mark.from), whole(mark.until),
                              truth(mark.dashed), list_of(mark.corners, whole),
                              mark.group == no_index ? std::string("-1") : whole(mark.group)},
                   std::identity());
  };
  const auto list_json = [&](const Trace::List& list) {
    return object_of({{"name", json_text(list.name)}, {"marks", list_of(list.marks, mark_json)}});
  };
  const auto unnumbered = std::ranges::count(trace.dots, no_index, &Dot::index);
  const std::size_t points = trace.dots.size() - static_cast<std::size_t>(unnumbered);
  return object_of({{"dots", list_of(trace.dots, numbered_json)},
                    {"scale", number(dot_scale(points))},
                    {"steps", list_of(trace.steps, step_json)},
                    {"marks", list_of(trace.marks, mark_json)},
                    {"lists", list_of(trace.lists, list_json)}});
}

std::string scene_json(const Scene& scene, const Layout& layout) {
  double radius = 0;
  for (const Position& p : layout.framed_positions) radius = std::max(radius, std::sqrt(dot(p, p)));
  const auto placed_json = [&](const PlacedLayer& layer) { return layer_json(layer, scene); };
  return object_of({{"spatial", truth(scene.dimension == 3)},
                    {"halfSides", position_json(layout.frame.half_sides())},
                    {"radius", number(radius)},
                    {"yaw", number(layout.camera.yaw())},
                    {"pitch", number(layout.camera.pitch())},
                    {"light", position_json(light)},
                    {"opacity", object_of({{"polygon", number(polygon_opacity)},
                                           {"group", number(group_opacity)},
                                           {"face", number(face_opacity)},
                                           {"hiddenEdge", number(hidden_edge_opacity)}})},
                    {"leastHiddenDepth", number(least_hidden_depth)},
                    {"groupInks", list_of(group_inks, json_text)},
                    {"looks", list_of(looks, look_json)},
                    {"cellFills", list_of(cell_fills, json_text)},
                    {"layers", list_of(layout.layers, placed_json)},
                    {"legend", legend_json(layout, scene.trace)},
                    {"trace", trace_json(scene.trace, layout.frame)}});
}

/// In one pass, so that braces in a value stay as they are.
std::string filled(std::string_view markup, const std::map<std::string_view, std::string>& values) {
  std::string page;
  for (auto open = markup.find("{{"); open != std::string_view::npos; open = markup.find("{{")) {
    const std::size_t close = markup.find("}}", open);
    page.append(markup.substr(0, open))
        .append(values.at(markup.substr(open + 2, close - open - 2)));
    markup.remove_prefix(close + 2);
  }
  return page.append(markup);
}

}  // namespace

void write_html(std::ostream& out, const Scene& scene) {
  const StandardFloatState standard;
  const Layout layout(scene, page_reach);
  std::string notes;
  for (const std::string& note : layout.notes) notes += (notes.empty() ? "" : " ") + note;
  out << filled(page_markup, {{"title", markup_text(scene.title)},
                              {"summary", markup_text(scene.summary)},
                              {"ranges", markup_text(layout.ranges)},
                              {"notes", markup_text(notes)},
                              {"scene", scene_json(scene, layout)},
                              {"style", std::string(page_style)},
                              {"script", std::string(page_script)}});
}

}  // namespace keel::detail::draw
