#include "keel/io/write_polygon_triangulation.hpp"

#include <cmath>

#include "io/geometry_writer.hpp"
#include "io/writers.hpp"
#include "keel/error.hpp"
#include "keel/io/write_triangulation.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel {
namespace detail::io {
namespace {

using Guards = std::optional<std::span<const Index>>;

std::size_t listed_count(const PolygonTriangulation& triangulation) {
  return triangulation.points().size() - triangulation.added_points().size();
}

void summarize_polygon_triangles(TextOutput& out, const PolygonTriangulation& triangulation,
                                 Guards guards) {
  out.label("points") << listed_count(triangulation) << '\n';
  if (!triangulation.added_points().empty()) {
    out.label("added") << triangulation.added_points().size() << " where edges cross\n";
  }
  out.label("triangles") << triangulation.triangles().size() << '\n';
  if (!guards) return;
  out.label("guards").abridge(*guards);
  out << '\n';
}

void write_polygon_triangles_json(TextOutput& out, const PolygonTriangulation& triangulation,
                                  Guards guards) {
  std::vector<Rational> added;
  for (const ExactPoint& point : triangulation.added_points()) {
    for (Rational& x : exact_coordinates(point)) added.push_back(std::move(x));
  }
  JsonObject json(out);
  json.member("points") << listed_count(triangulation);
  json.points("added_points", PointView<Rational>(added.data(), added.size() / 2, 2));
  json.table("triangles", triangulation.triangles());
  if (guards) json.indices("guards", *guards);
  json.close();
}

Mesh polygon_mesh(const PolygonTriangulation& triangulation) {
  Mesh mesh = {2, 2, {}, triangulation.triangles()};
  for (const ExactPoint& point : triangulation.points()) {
    for (const double x : point.rounded()) {
      if (!std::isfinite(x)) throw Error("a coordinate is too large for a double; json needs none");
      mesh.coordinates.push_back(x);
    }
  }
  return mesh;
}

}  // namespace
}  // namespace detail::io

void write_triangulation(std::ostream& out, const PolygonTriangulation& triangulation,
                         OutputFormat format, std::optional<std::span<const Index>> guards) {
  using namespace detail::io;
  require_format(format, triangulation_formats(), "a triangulation");
  if (guards) require_format(format, std::array{OutputFormat::text, OutputFormat::json}, "guards");
  TextOutput output(out);
  if (format == OutputFormat::text) {
    summarize_polygon_triangles(output, triangulation, guards);
  } else if (format == OutputFormat::json) {
    write_polygon_triangles_json(output, triangulation, guards);
  } else if (format == OutputFormat::csv) {
    write_simplex_rows(output, triangulation.triangles(), 2);
  } else if (format == OutputFormat::wkt || format == OutputFormat::geojson) {
    GeometryWriter(output, format, triangulation.points()).surface(triangulation.triangles());
    output << '\n';
  } else {
    write_mesh(output, polygon_mesh(triangulation), format);
  }
  output.flush();
}

}  // namespace keel
