#include <algorithm>
#include <cmath>
#include <map>
#include <ostream>

#include "draw/layout.hpp"
#include "draw/look.hpp"
#include "draw/text.hpp"
#include "keel/detail/platform/float_state.hpp"

// A solid is painted from the back: hidden edges, then whatever lies inside or behind, then the
// faces that look at the viewer, which let a little through, and last the dots at their corners.

namespace keel::detail::draw {
namespace {

constexpr double page_width = 640;
constexpr double margin = 20;
constexpr double plot_width = page_width - 2 * margin;
constexpr double tallest_plot = 500;
constexpr double lowest_plot = 160;
constexpr double padding = 30;
constexpr double compass_room = 80;
constexpr double svg_reach = 3;  // beyond the edge of any plot

std::string pixels(double value) { return decimal(value, 1); }

std::string attribute(std::string_view name, std::string_view value) {
  return std::string(" ").append(name).append("=\"").append(value).append("\"");
}

std::string attribute(std::string_view name, double value) {
  return attribute(name, decimal(value, 2));
}

/// The style's fill, from its shadow at 0 to its full light at 1.
std::string fill_of(Style style, double brightness = 1) {
  const Look& look = look_of(style);
  std::string text = "#";
  for (std::size_t i = 0; i < 3; ++i) {
    const auto level =
        static_cast<std::size_t>(std::lround(std::lerp(look.shadow[i], look.fill[i], brightness)));
    for (const std::size_t digit : {level / 16, level % 16}) text += "0123456789abcdef"[digit];
  }
  return text;
}

std::string stroke_of(Style style, double width) {
  return attribute("stroke", look_of(style).ink) + attribute("stroke-width", width);
}

std::string text_element(double x, double y, const std::string& attributes, std::string_view text) {
  return "<text" + attribute("x", pixels(x)) + attribute("y", pixels(y)) + attributes + ">" +
         markup_text(text) + "</text>\n";
}

std::string path_element(const std::string& outline, const std::string& attributes) {
  return outline.empty() ? "" : "<path" + attributes + attribute("d", outline) + "/>\n";
}

/// Newell's normal of a ring, of length 1, or zero if the ring has no area.
Position normal_of(const Ring& ring) {
  Position normal = {};
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Position& a = ring[i];
    const Position& b = ring[(i + 1) % ring.size()];
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const std::size_t u = (axis + 1) % 3;
      const std::size_t v = (axis + 2) % 3;
      normal[axis] += (a[u] - b[u]) * (a[v] + b[v]);
    }
  }
  const double length = std::sqrt(dot(normal, normal));
  for (double& value : normal) value = length > 0 ? value / length : 0;
  return normal;
}

/// The part of the picture that shows the scene.
class Plot {
 public:
  Plot(const Layout& layout, bool spatial) : layout_(layout), spatial_(spatial) {
    Box box;
    for (const Position& position : layout.framed_positions) box.add(view(position));
    if (!spatial) {
      const Position& half = layout.frame.half_sides();
      box = {{-half[0], -half[1], 0}, half};
    }
    if (box.empty()) box.add({});
    const double width = std::max(box.high[0] - box.low[0], 0.5);
    const double height = std::max(box.high[1] - box.low[1], 0.5);
    const double beside = spatial ? compass_room : padding;
    scale_ = std::min((plot_width - 2 * beside) / width, (tallest_plot - 2 * padding) / height);
    if (width < 1 && height < 1) scale_ = (lowest_plot - 2 * padding) / height;
    height_ = std::round(height * scale_ + 2 * padding);
    centre_ = {(box.low[0] + box.high[0]) / 2, (box.low[1] + box.high[1]) / 2, 0};
  }

  double height() const { return height_; }

  std::string markup() const {
    std::string text = spatial_ ? solid() + compass() : planar();
    std::string all_labels;
    for (const PlacedLayer& layer : layout_.layers) all_labels += labels(layer);
    if (all_labels.empty()) return text;
    // A pale outline keeps a label legible on a dark face.
    return text + "<g" + attribute("stroke", "#f8fafc") + attribute("stroke-opacity", 0.8) +
           attribute("stroke-width", 3) + attribute("paint-order", "stroke") + ">\n" + all_labels +
           "</g>\n";
  }

 private:
  struct Face {
    double depth;
    std::string markup;
  };

  Position view(const Position& at) const { return spatial_ ? layout_.camera.view(at) : at; }

  std::array<double, 2> screen(const Position& at) const {
    const Position p = view(at);
    return {plot_width / 2 + (p[0] - centre_[0]) * scale_,
            height_ / 2 - (p[1] - centre_[1]) * scale_};
  }

  std::string to(char command, const Position& at) const {
    const auto [x, y] = screen(at);
    return command + pixels(x) + ' ' + pixels(y);
  }

  std::string outline(const Polygon& polygon) const {
    std::string text;
    for (const Ring& ring : polygon) {
      for (std::size_t i = 0; i < ring.size(); ++i) text += to(i == 0 ? 'M' : 'L', ring[i]);
      text += 'Z';
    }
    return text;
  }

  std::string segments(const PlacedLayer& layer) const {
    std::string text;
    for (const Segment& segment : layer.segments)
      text += to('M', segment.from) + to('L', segment.to);
    return path_element(text, stroke_of(layer.style, layer.edge_width));
  }

  /// Each dot is a very short line with round ends, which takes a third of a circle's bytes.
  template <std::predicate<const Position&> Wanted>
  std::string dots(const PlacedLayer& layer, const Wanted& wanted) const {
    std::string text;
    for (const Dot& point : layer.dots) {
      if (wanted(point.at)) text += to('M', point.at) + "h.01";
    }
    return path_element(text, stroke_of(layer.style, 2 * layer.dot_radius));
  }

  bool is_hidden(const Position& at) const {
    const auto hides = [&](const Polygon& face) { return covers(face.front(), at); };
    return std::ranges::any_of(layout_.layers, [&](const PlacedLayer& layer) {
      return std::ranges::any_of(layer.polygons, hides);
    });
  }

  /// Whether a face looks at the viewer and stands between the viewer and the position.
  bool covers(const Ring& face, const Position& at) const {
    const Position normal = normal_of(face);
    if (view(normal)[2] <= 0 || dot(normal, along(face[0], at, -1)) < least_hidden_depth) {
      return false;
    }
    const Position p = view(at);
    bool inside = false;  // by the parity of the edges to its right
    for (std::size_t i = 0; i < face.size(); ++i) {
      const Position a = view(face[i]);
      const Position b = view(face[(i + 1) % face.size()]);
      if ((a[1] > p[1]) == (b[1] > p[1])) continue;
      inside ^= p[0] < std::lerp(a[0], b[0], (p[1] - a[1]) / (b[1] - a[1]));
    }
    return inside;
  }

  std::string labels(const PlacedLayer& layer) const {
    std::string text;
    for (const Label& label : layer.labels) {
      if (spatial_ && is_hidden(label.at)) continue;
      const auto [x, y] = screen(label.at);
      const Position side = view(label.side);
      const double angle = std::atan2(side[1], side[0]);
      const double half_width = 3.5 * static_cast<double>(length_of(label.text));
      const double middle = x + std::cos(angle) * (8 + half_width);
      text += text_element(std::max(std::min(middle, plot_width - half_width), half_width),
                           y + 4 - 13 * std::sin(angle),
                           attribute("fill", look_of(layer.style).ink), label.text);
    }
    return text;
  }

  std::string planar() const {
    std::string text;
    for (const PlacedLayer& layer : layout_.layers) {
      if (layer.polygons.empty()) continue;
      text += "<g" + stroke_of(layer.style, layer.edge_width) +
              attribute("fill", fill_of(layer.style)) + attribute("fill-opacity", layer.opacity) +
              ">\n";
      for (std::size_t i = 0; i < layer.polygons.size(); ++i) {
        text += path_element(
            outline(layer.polygons[i]),
            layer.colours.empty() ? "" : attribute("fill", cell_fills[layer.colours[i]]));
      }
      text += "</g>\n";
    }
    for (const PlacedLayer& layer : layout_.layers) text += segments(layer);
    for (const PlacedLayer& layer : layout_.layers) {
      text += dots(layer, [](const Position& /*at*/) { return true; });
    }
    return text;
  }

  std::string solid() const {
    std::string text;
    std::vector<Face> faces;
    std::map<Position, bool> corner_in_front;
    for (const PlacedLayer& layer : layout_.layers) {
      std::string hidden;
      for (const Polygon& polygon : layer.polygons) {
        const Position normal = view(normal_of(polygon.front()));
        double depth = 0;
        for (const Position& corner : polygon.front()) {
          depth += view(corner)[2] / static_cast<double>(polygon.front().size());
          corner_in_front[corner] |= normal[2] > 0;
        }
        if (normal[2] <= 0) {
          hidden += outline(polygon);
          continue;
        }
        const double brightness = std::clamp(0.3 + 0.7 * dot(normal, light), 0.0, 1.0);
        faces.push_back({depth, path_element(outline(polygon),
                                             attribute("fill", fill_of(layer.style, brightness)) +
                                                 stroke_of(layer.style, layer.edge_width * 0.8))});
      }
      text += path_element(hidden, stroke_of(layer.style, layer.edge_width * 0.8) +
                                       attribute("stroke-opacity", hidden_edge_opacity));
    }
    const auto in_front = [&](const Position& at) {
      const auto found = corner_in_front.find(at);
      return found != corner_in_front.end() && found->second;
    };
    for (const PlacedLayer& layer : layout_.layers) {
      text += segments(layer) + dots(layer, [&](const Position& at) { return !in_front(at); });
    }
    std::ranges::stable_sort(faces, {}, &Face::depth);
    text += "<g" + attribute("fill-opacity", face_opacity) + ">\n";
    for (const Face& face : faces) text += face.markup;
    text += "</g>\n";
    for (const PlacedLayer& layer : layout_.layers) text += dots(layer, in_front);
    return text;
  }

  /// The directions of x, y and z, in a corner.
  std::string compass() const {
    std::string text;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      Position unit = {};
      unit[axis] = 1;
      const Position p = view(unit);
      const double y = height_ - 36;
      text += path_element("M36 " + pixels(y) + "l" + pixels(20 * p[0]) + " " + pixels(-20 * p[1]),
                           stroke_of(Style::muted, 1.2));
      text += text_element(36 + 28 * p[0], y + 3 - 28 * p[1], attribute("fill", "#66727f"),
                           std::string(1, "xyz"[axis]));
    }
    return text;
  }

  const Layout& layout_;
  bool spatial_;
  double scale_ = 1;
  double height_ = 0;
  Position centre_ = {};
};

/// Sets the parts of the picture one under another.
class Sheet {
 public:
  void add_text(std::string_view text, double size, const std::string& attributes) {
    constexpr double letter_width = 0.56;  // of the size, in a common sans-serif
    const auto fitting = static_cast<std::size_t>(plot_width / (letter_width * size));
    for (const std::string& line : wrapped(text, fitting)) {
      y_ += 1.45 * size;
      body_ += text_element(margin, y_, attribute("font-size", size) + attributes, line);
    }
  }

  void add_plot(const Plot& plot) {
    y_ += 12;
    const std::string place = attribute("x", margin) + attribute("y", pixels(y_)) +
                              attribute("width", plot_width) + attribute("height", plot.height());
    body_ += "<rect" + place + " rx=\"6\" fill=\"#f8fafc\" stroke=\"#e1e6ec\"/>\n<svg" + place +
             " fill=\"none\" fill-rule=\"evenodd\" stroke-linecap=\"round\""
             " stroke-linejoin=\"round\" font-size=\"11\" text-anchor=\"middle\">\n" +
             plot.markup() + "</svg>\n";
    y_ += plot.height() + 4;
  }

  void add_legend(const std::vector<PlacedLayer>& layers) {
    double x = page_width;
    for (const PlacedLayer& layer : layers) {
      if (layer.name.empty()) continue;
      const double width = 36 + 6.5 * static_cast<double>(length_of(layer.name));
      if (x + width > page_width) {
        x = margin;
        y_ += 19;
      }
      body_ += swatch(layer, x) + text_element(x + 17, y_, " font-size=\"12\"", layer.name);
      x += width;
    }
    y_ += 2;
  }

  void write(std::ostream& out, std::string_view title) const {
    const std::string height = decimal(y_ + 16, 0);
    out << "<svg xmlns=\"http://www.w3.org/2000/svg\"" << attribute("width", page_width)
        << attribute("height", height)
        << attribute("viewBox", "0 0 " + pixels(page_width) + " " + height)
        << " role=\"img\" font-family=\"system-ui, Helvetica, Arial, sans-serif\""
           " fill=\"#1d2733\">\n<title>"
        << markup_text(title) << "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        << body_ << "</svg>\n";
  }

 private:
  std::string swatch(const PlacedLayer& layer, double x) const {
    const auto from = [&](double dx, double dy) {
      return 'M' + pixels(x + dx) + ' ' + pixels(y_ + dy);
    };
    if (!layer.polygons.empty()) {
      return path_element(from(1, -9) + "h10v10h-10Z",
                          stroke_of(layer.style, 1.2) + attribute("fill", fill_of(layer.style)));
    }
    if (!layer.segments.empty())
      return path_element(from(0, -4) + "h12", stroke_of(layer.style, 2));
    return path_element(from(6, -4) + "h.01",
                        stroke_of(layer.style, 7) + attribute("stroke-linecap", "round"));
  }

  std::string body_;
  double y_ = 8;
};

}  // namespace

void write_svg(std::ostream& out, const Scene& scene) {
  const StandardFloatState standard;
  const Layout layout(scene, svg_reach);
  const std::string quiet = attribute("fill", "#5b6775");
  Sheet sheet;
  sheet.add_text(scene.title, 17, attribute("font-weight", "600"));
  sheet.add_text(scene.summary, 13, quiet);
  sheet.add_plot(Plot(layout, scene.dimension == 3));
  sheet.add_legend(layout.layers);
  sheet.add_text(layout.ranges, 12, quiet);
  for (const std::string& note : layout.notes)
    sheet.add_text(note, 12, attribute("fill", "#96560a"));
  sheet.write(out, scene.title);
}

}  // namespace keel::detail::draw
