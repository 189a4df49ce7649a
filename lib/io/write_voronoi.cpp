#include <algorithm>

#include "io/write_cells.hpp"
#include "io/write_proximity.hpp"
#include "keel/io/write_voronoi.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::io {
namespace {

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

}  // namespace

ExactBox box_around(const Voronoi& diagram) {
  std::vector<ExactPoint> sites;
  sites.reserve(diagram.sites().size());
  for (const Index site : diagram.sites()) sites.push_back(diagram.point(site));
  return box_around(sites);
}

}  // namespace keel::detail::io

namespace keel {

std::vector<OutputFormat> voronoi_formats() {
  using enum OutputFormat;
  return {text, json, off, obj, ply, stl, wkt, geojson};
}

void write_voronoi(std::ostream& out, const Voronoi& diagram, const VoronoiWriteOptions& options) {
  using namespace detail::io;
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
    write_cell_features(output, rounded_cells(clipped->vertices, clipped->cells), format, "point");
  } else {
    write_cell_mesh(output, rounded_cells(clipped->vertices, clipped->cells), diagram, format);
  }
  output.flush();
}

}  // namespace keel
