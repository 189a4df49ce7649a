#pragma once

// What a picture shows, in the data's own coordinates. The writers fit, clip and thin it, so a
// scene may be of any size, anywhere in the range of doubles. Nothing here decides any geometry.
//
//   Scene scene = {.title = "Delaunay triangulation"};
//   const std::vector<Position> at = positions_of(points);
//   scene.add(Style::result, "triangles").add_polygons(at, triangles);
//   scene.add(Style::input, "points").add_points(at);
//   write_svg(out, scene);

#include <array>
#include <cstddef>
#include <deque>
#include <iosfwd>
#include <span>
#include <string>
#include <vector>

#include "keel/index_table.hpp"

namespace keel::detail::draw {

/// In a planar scene z is 0.
using Position = std::array<double, 3>;

enum class Style {
  input,      ///< slate: what was given
  muted,      ///< pale grey: background, or what was ruled out
  result,     ///< blue: the answer
  secondary,  ///< amber: a dual, a second operand, queries
  highlight,  ///< red: the one thing to look at
  fresh,      ///< green: new, or accepted
  cells,      ///< polygons in pastel colours, which differ across each shared edge
};

struct Dot {
  Position at = {};
  Index index = no_index;  ///< in the input, if it is an input point
};

struct Segment {
  Position from = {};
  Position to = {};
};

struct Ray {
  Position from = {};
  Position direction = {};
};

using Ring = std::vector<Position>;

/// In the plane, rings filled by the even-odd rule, so with holes. In space, a shaded face: one
/// ring, counterclockwise seen from outside.
using Polygon = std::vector<Ring>;

struct Label {
  Position at = {};
  std::string text = {};
  Position side = {};  ///< the direction in which it stands off; if zero, away from other labels
};

/// Shapes of one style. Those with a coordinate that is not finite are left out, with a note.
struct Layer {
  Style style = Style::input;
  std::string name = {};  ///< for the legend, or empty
  bool framed = true;     ///< whether the view must hold it; if not, it is clipped to the view
  bool dense = false;     ///< whether its planar polygons are filled more densely, to stand out

  std::vector<Polygon> polygons = {};
  std::vector<Segment> segments = {};
  std::vector<Ray> rays = {};
  std::vector<Ray> lines = {};  ///< endless both ways
  std::vector<Dot> dots = {};
  std::vector<Label> labels = {};

  /// Input points, all or the chosen ones. Where there are few, the picture numbers them.
  Layer& add_points(std::span<const Position> at);
  Layer& add_points(std::span<const Position> at, std::span<const Index> chosen);

  /// A polygon or face for each row.
  Layer& add_polygons(std::span<const Position> at, const IndexTable& rows);

  /// A segment between every two points of each row, once: the edges of simplices.
  Layer& add_edges(std::span<const Position> at, const IndexTable& rows);

  Layer& add_disc(const Position& centre, double radius);
};

/// An algorithm at work, as shapes that come and go.
struct Trace {
  struct Step {
    std::string phase = {};
    std::string caption = {};
    std::vector<Index> named = {};  ///< the dots that the caption speaks of, the chief one first
  };

  /// Shown from step `from` up to, but not at, step `until`.
  struct Mark {
    Style style = Style::result;
    std::vector<Index> corners = {};  ///< into `dots`: a dot, an edge, or a polygon or face
    std::size_t from = 0;
    std::size_t until = 0;
    bool dashed = false;
    Index group = no_index;  ///< if given, the mark takes that group's colour for its style's
  };

  /// Numbers of dots beside the picture, such as a stack. Each mark has one corner. A dot has the
  /// place of its first mark that is showing, and the style of its last.
  struct List {
    std::string name = {};
    std::vector<Mark> marks = {};
  };

  struct Meaning {
    Style style = Style::result;
    std::string name = {};
  };

  std::vector<Dot> dots = {};
  std::vector<Step> steps = {};
  std::vector<Mark> marks = {};
  std::vector<List> lists = {};
  std::vector<Meaning> legend = {};  ///< Style::cells stands for the colours of groups
};

/// All text is UTF-8, and stays text whatever it holds.
struct Scene {
  std::size_t dimension = 2;
  std::string title = {};
  std::string summary = {};             ///< a line under the title
  std::vector<std::string> notes = {};  ///< lines under the picture
  std::deque<Layer> layers = {};        ///< from the bottom up; dots lie over edges over fills
  Trace trace = {};                     ///< if it has steps, a page plays them over the layers
  bool shows_ranges = true;             ///< whether to print the range of each coordinate

  /// A new top layer. The reference lasts as long as the scene.
  Layer& add(Style style, std::string name = {});
};

/// Throws unless points of this dimension can be drawn: it must be 2 or 3.
void require_drawable(std::size_t dimension);

/// The points rounded to doubles. Calls require_drawable if there are any.
template <WideCoordinate T>
std::vector<Position> positions_of(PointView<T> points);

/// "1 vertex" or "12,000 vertices". With no plural given, it ends in s.
std::string counted(std::size_t count, const std::string& one, const std::string& many = {});

/// A still picture.
void write_svg(std::ostream& out, const Scene& scene);

/// One page that needs no other file: pan or rotate, zoom, and play the trace.
void write_html(std::ostream& out, const Scene& scene);

}  // namespace keel::detail::draw
