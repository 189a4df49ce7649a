#include "keel/io/write_triangulation.hpp"

#include <algorithm>

#include "io/writers.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/error.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {
namespace detail::io {
namespace {

IndexTable triangles_of_tetrahedra(const IndexTable& tetrahedra, const IndexTable& neighbours) {
  std::vector<Index> triangles;
  for (Index s = 0; s < tetrahedra.size(); ++s) {
    const auto v = tetrahedra[s];
    for (Index slot = 0; slot < 4; ++slot) {
      if (neighbours[s][slot] < s) continue;
      triangles.insert(triangles.end(), {v[slot ^ 1U], v[slot ^ 2U], v[slot ^ 3U]});
    }
  }
  return {std::move(triangles), 3};
}

/// The vertices of a triangulation of dimension 0 or 1, in order.
std::vector<Index> path_of(const IndexTable& simplices) {
  std::vector<Index> path;
  for (const auto row : simplices)
    path.insert(path.end(), row.begin() + (path.empty() ? 0 : 1), row.end());
  return path;
}

template <WideCoordinate T>
Mesh triangle_mesh(const Triangulation<T>& triangulation, OutputFormat format) {
  const PointView<T> points = triangulation.points();
  const IndexTable& simplices = triangulation.simplices();
  Mesh mesh = {points.dimension(), triangulation.dimension(), {}, {}};
  if (mesh.dimension > 3) {
    throw Error("the format " + std::string(name_of(format)) +
                " cannot hold simplices of dimension " + std::to_string(mesh.dimension) +
                "; json and csv can");
  }
  for (const Index i : mesh.dimension < 2 ? path_of(simplices) : all_indices(points.size())) {
    for (const T& x : std::span(points[i], points.dimension())) {
      mesh.coordinates.push_back(rounded_for_output(x));
    }
  }
  if (mesh.dimension == 2) mesh.faces = simplices;
  if (mesh.dimension == 3)
    mesh.faces = triangles_of_tetrahedra(simplices, triangulation.neighbours());
  return mesh;
}

IndexTable table_of_pairs(const std::vector<IndexPair>& pairs) {
  IndexTable table;
  for (const IndexPair& pair : pairs) table.push_back(pair);
  return table;
}

/// Each point that is no vertex, with the vertex that equals it.
std::vector<IndexPair> repeats_among(const std::vector<Index>& representatives) {
  std::vector<IndexPair> repeats;
  for (Index i = 0; i < representatives.size(); ++i) {
    if (representatives[i] != i) repeats.push_back({i, representatives[i]});
  }
  return repeats;
}

void write_neighbours(TextOutput& out, const IndexTable& neighbours) {
  out << '[';
  for (std::size_t s = 0; s < neighbours.size(); ++s) {
    std::string_view before = s == 0 ? "[" : ", [";
    for (const Index other : neighbours[s]) {
      out << std::exchange(before, ", ") << (other == no_simplex ? -1 : std::int64_t{other});
    }
    out << ']';
  }
  out << ']';
}

template <WideCoordinate T>
void write_triangulation_json(TextOutput& out, const Triangulation<T>& triangulation) {
  JsonObject json(out);
  json.member("points") << triangulation.point_count();
  json.member("ambient_dimension") << triangulation.ambient_dimension();
  json.member("dimension") << triangulation.dimension();
  json.table("simplices", triangulation.simplices());
  write_neighbours(json.member("neighbours"), triangulation.neighbours());
  json.table("repeats", table_of_pairs(repeats_among(triangulation.representatives())));
  json.table("constrained_edges", table_of_pairs(triangulation.constrained_edges()));
  json.close();
}

template <WideCoordinate T>
void summarize_triangulation(TextOutput& out, const Triangulation<T>& triangulation) {
  const int dimension = triangulation.dimension();
  summarize_dimensions(out, triangulation.point_count(), triangulation.ambient_dimension(),
                       dimension);
  out.label("vertices") << triangulation.point_count() -
                               repeats_among(triangulation.representatives()).size()
                        << '\n';
  if (dimension < 1) return;
  if (dimension > 1) out.label("edges") << triangulation.edges().size() << '\n';
  out.label(dimension == 1   ? "edges"
            : dimension == 2 ? "triangles"
            : dimension == 3 ? "tetrahedra"
                             : "simplices")
      << triangulation.simplices().size() << '\n';
  if (triangulation.constrained_edges().empty()) return;
  out.label("constrained") << triangulation.constrained_edges().size() << " of the edges\n";
}

}  // namespace

void write_simplex_rows(TextOutput& out, const IndexTable& simplices, int dimension) {
  for (int i = 0; i <= dimension; ++i) out << 'v' << i << (i < dimension ? ',' : '\n');
  for (const auto row : simplices) {
    out.join(row, ",");
    out << '\n';
  }
}

}  // namespace detail::io

std::vector<OutputFormat> triangulation_formats() {
  using enum OutputFormat;
  return {text, json, csv, off, obj, ply, stl, wkt, geojson};
}

template <WideCoordinate T>
void write_triangulation(std::ostream& out, const Triangulation<T>& triangulation,
                         OutputFormat format) {
  using namespace detail::io;
  require_format(format, triangulation_formats(), "a triangulation");
  require_dimension(format, triangulation.ambient_dimension());
  TextOutput output(out);
  if (format == OutputFormat::text) {
    summarize_triangulation(output, triangulation);
  } else if (format == OutputFormat::json) {
    write_triangulation_json(output, triangulation);
  } else if (format == OutputFormat::csv) {
    write_simplex_rows(output, triangulation.simplices(), triangulation.dimension());
  } else if (format == OutputFormat::wkt || format == OutputFormat::geojson) {
    write_geometry(output, triangle_mesh(triangulation, format), format);
  } else {
    write_mesh(output, triangle_mesh(triangulation, format), format);
  }
  output.flush();
}

#define KEEL_INSTANTIATE(T) \
  template void write_triangulation(std::ostream&, const Triangulation<T>&, OutputFormat);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
