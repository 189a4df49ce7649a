#include <algorithm>
#include <cmath>
#include <limits>

#include "io/writers.hpp"
#include "keel/io/geometry_writer.hpp"
#include "keel/io/write_proximity.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::io {
namespace {

/// Writes a JSON list with an item for each index below the count.
template <std::invocable<Index> WriteItem>
void write_each(TextOutput& out, std::size_t count, const WriteItem& write_item) {
  out << '[';
  for (Index i = 0; i < count; ++i) {
    if (i > 0) out << ", ";
    write_item(i);
  }
  out << ']';
}

void write_index_list(TextOutput& out, std::span<const Index> indices) {
  write_each(out, indices.size(), [&](Index j) {
    if (indices[j] == Voronoi::infinity) {
      out << "null";
    } else {
      out << indices[j];
    }
  });
}

void write_exact_point(TextOutput& out, const ExactPoint& point, bool as_rationals) {
  if (as_rationals) {
    const auto [x, y] = exact_coordinates(point);
    out << "[\"" << text_of(x) << "\", \"" << text_of(y) << "\"]";
  } else {
    const std::array<double, 2> at = point.rounded();
    write_each(out, 2, [&](Index i) { out << (std::isfinite(at[i]) ? text_of(at[i]) : "null"); });
  }
}

void write_voronoi_edge(TextOutput& out, const Voronoi& diagram, Index e, bool exact) {
  const VoronoiEdge& edge = diagram.edges()[e];
  write_index_list(out << R"({"sites": )", std::array{edge.left, edge.right});
  write_index_list(out << R"(, "vertices": )", std::array{edge.from, edge.to});
  if (edge.from == Voronoi::infinity || edge.to == Voronoi::infinity) {
    const auto [x, y] = diagram.direction(e);
    write_exact_point(out << R"(, "direction": )", ExactPoint(x, y), false);
    if (edge.from == edge.to) {
      write_exact_point(out << R"(, "through": )", diagram.line(e)[0], exact);
    }
  }
  out << '}';
}

void write_diagram_json(TextOutput& out, const Voronoi& diagram, bool exact) {
  const std::size_t cells = diagram.point_count();
  JsonObject json(out);
  json.member("points") << cells;
  write_each(json.member("vertices"), diagram.vertex_count(),
             [&](Index v) { write_exact_point(out, diagram.vertex(v), exact); });
  write_each(json.member("cells"), cells,
             [&](Index i) { write_index_list(out, diagram.cell(i).vertices); });
  write_each(json.member("bounded"), cells,
             [&](Index i) { out << (diagram.cell(i).bounded ? "true" : "false"); });
  write_each(json.member("cell_edges"), cells,
             [&](Index i) { write_index_list(out, diagram.cell(i).edges); });
  write_each(json.member("edges"), diagram.edges().size(),
             [&](Index e) { write_voronoi_edge(out, diagram, e, exact); });
  json.close();
}

void write_clipped_json(TextOutput& out, const ClippedVoronoi& clipped, bool exact) {
  JsonObject json(out);
  json.member("points") << clipped.cells.size();
  write_each(json.member("vertices"), clipped.vertices.size(),
             [&](Index v) { write_exact_point(out, clipped.vertices[v], exact); });
  json.table("cells", clipped.cells);
  json.close();
}

void summarize_voronoi(TextOutput& out, const Voronoi& diagram,
                       const std::optional<ClippedVoronoi>& clipped) {
  const std::vector<Index>& sites = diagram.sites();
  out.label("points") << diagram.point_count();
  if (sites.size() < diagram.point_count()) out << " (" << sites.size() << " distinct)";
  out << '\n';
  const auto unbounded =
      std::ranges::count_if(sites, [&](Index i) { return !diagram.cell(i).bounded; });
  out.label("cells") << sites.size() << " (" << unbounded << " unbounded)\n";
  out.label("vertices") << diagram.vertex_count() << '\n';
  out.label("edges") << diagram.edges().size() << '\n';
  if (!clipped) return;
  out.label("cells in the box") << std::ranges::count_if(sites, [&](Index i) {
    return !clipped->cells[i].empty();
  }) << '\n';
}

/// A face for each point. Corners that round alike count once, and a face left with under three is
/// empty.
Mesh rounded_cells(const ClippedVoronoi& clipped) {
  Mesh mesh = {2, 2, {}, {}};
  for (const ExactPoint& vertex : clipped.vertices) {
    for (const double x : vertex.rounded()) {
      if (!std::isfinite(x)) throw Error("the box is too large for doubles; json holds it exactly");
      mesh.coordinates.push_back(x);
    }
  }
  const auto round_alike = [&](Index a, Index b) {
    return std::equal(mesh.vertex(a), mesh.vertex(a) + 2, mesh.vertex(b));
  };
  std::vector<Index> face;
  for (const auto cell : clipped.cells) {
    face.assign(cell.begin(), cell.end());
    face.erase(std::unique(face.begin(), face.end(), round_alike), face.end());
    if (face.size() > 1 && round_alike(face.front(), face.back())) face.pop_back();
    if (face.size() < 3) face.clear();
    mesh.faces.push_back(face);
  }
  return mesh;
}

void write_cell_mesh(TextOutput& out, Mesh mesh, const Voronoi& diagram, OutputFormat format) {
  IndexTable faces;
  for (const Index site : diagram.sites()) {
    const auto face = mesh.faces[site];
    if (format != OutputFormat::stl) {
      if (!face.empty()) faces.push_back(face);
      continue;
    }
    for (std::size_t j = 2; j < face.size(); ++j) {
      faces.push_back(std::array{face[0], face[j - 1], face[j]});
    }
  }
  mesh.faces = std::move(faces);
  write_mesh(out, mesh, format);
}

void write_cell_features(TextOutput& out, const Mesh& mesh, OutputFormat format) {
  GeometryWriter writer(out, format, PointView<double>(mesh.coordinates.data(), mesh.size(), 2));
  writer.features(
      mesh.faces.size(), [&](std::size_t i) { out << R"("point": )" << i; },
      [&](std::size_t i) {
        if (format == OutputFormat::wkt || !mesh.faces[i].empty())
          return writer.polygon(mesh.faces[i]);
        out << "null";
      });
  out << '\n';
}

}  // namespace

ExactBox box_around(const Voronoi& diagram) {
  std::array<Rational, 2> low;
  std::array<Rational, 2> high;
  bool is_plain = true;
  for (std::size_t axis = 0; axis < 2 && diagram.point_count() > 0; ++axis) {
    const auto [least, greatest] = std::ranges::minmax(diagram.sites(), [&](Index a, Index b) {
      return ExactPointPredicates::compare(diagram.point(a), diagram.point(b), axis) ==
             Sign::negative;
    });
    low[axis] = exact_coordinates(diagram.point(least))[axis];
    high[axis] = exact_coordinates(diagram.point(greatest))[axis];
    is_plain = is_plain && diagram.point(least).construction() == nullptr &&
               diagram.point(greatest).construction() == nullptr;
  }
  const Rational side = std::max<Rational>(high[0] - low[0], high[1] - low[1]);
  const Rational margin = side == 0 ? Rational(1) : Rational(side / 10);
  const StandardFloatState state;
  // Around doubles it is a box of doubles, which rounding must not flatten.
  const auto moved_out = [&](const Rational& x, int way) -> Rational {
    if (!is_plain) return x + way * margin;
    constexpr double largest = std::numeric_limits<double>::max();
    const double nearest = std::clamp(to_double(x + way * margin), -largest, largest);
    return to_rational(nearest == to_double(x) ? std::nextafter(nearest, way * largest) : nearest);
  };
  return {ExactPoint(moved_out(low[0], -1), moved_out(low[1], -1)),
          ExactPoint(moved_out(high[0], 1), moved_out(high[1], 1))};
}

std::vector<OutputFormat> voronoi_formats() {
  using enum OutputFormat;
  return {text, json, off, obj, ply, stl, wkt, geojson};
}

void write_voronoi(std::ostream& out, const Voronoi& diagram, const VoronoiWriteOptions& options) {
  using enum OutputFormat;
  const OutputFormat format = options.format;
  require_format(format, voronoi_formats(), "a Voronoi diagram");
  std::optional<ClippedVoronoi> clipped;
  if (options.box || (format != text && format != json)) {
    const auto [low, high] = options.box ? *options.box : box_around(diagram);
    clipped = clip(diagram, low, high);
  }
  TextOutput output(out);
  if (format == text) {
    summarize_voronoi(output, diagram, clipped);
  } else if (!clipped) {
    write_diagram_json(output, diagram, options.exact);
  } else if (format == json) {
    write_clipped_json(output, *clipped, options.exact);
  } else if (format == wkt || format == geojson) {
    write_cell_features(output, rounded_cells(*clipped), format);
  } else {
    write_cell_mesh(output, rounded_cells(*clipped), diagram, format);
  }
  output.flush();
}

}  // namespace keel::detail::io
