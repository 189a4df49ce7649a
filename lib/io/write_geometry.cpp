#include <cmath>

#include "io/geometry_writer.hpp"
#include "io/writers.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/error.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::io {

GeometryWriter::GeometryWriter(TextOutput& out, OutputFormat format, PointView<double> at)
    : out_(out), format_(format), at_(at) {}

GeometryWriter::GeometryWriter(TextOutput& out, OutputFormat format, std::span<const ExactPoint> at,
                               bool exact)
    : out_(out), format_(format) {
  if (exact) {
    exact_ = at;
    return;
  }
  rounded_.reserve(2 * at.size());
  for (const ExactPoint& vertex : at) {
    for (const double x : vertex.rounded()) {
      if (!std::isfinite(x)) {
        throw Error("a coordinate is too large for a double; json with --exact holds it");
      }
      rounded_.push_back(x);
    }
  }
  at_ = {rounded_.data(), at.size(), 2};
}

void GeometryWriter::point(Index vertex) {
  begin("POINT", "Point");
  lone_position(vertex);
  end();
}

void GeometryWriter::multi_point(std::span<const Index> vertices) {
  begin("MULTIPOINT", "MultiPoint");
  list(vertices.size(), [&](std::size_t i) { lone_position(vertices[i]); });
  end();
}

void GeometryWriter::line_string(std::span<const Index> vertices) {
  begin("LINESTRING", "LineString");
  path(vertices, false);
  end();
}

void GeometryWriter::multi_line_string(std::span<const std::array<Index, 2>> segments) {
  begin("MULTILINESTRING", "MultiLineString");
  list(segments.size(), [&](std::size_t i) { path(segments[i], false); });
  end();
}

void GeometryWriter::polygon(std::span<const Index> ring) {
  begin("POLYGON", "Polygon");
  list(ring.empty() ? 0 : 1, [&](std::size_t) { path(ring, closes_rings_); });
  end();
}

void GeometryWriter::polygon(const IndexTable& rings) {
  begin("POLYGON", "Polygon");
  ring_list(rings);
  end();
}

void GeometryWriter::multi_polygon(std::span<const IndexTable> parts) {
  begin("MULTIPOLYGON", "MultiPolygon");
  list(parts.size(), [&](std::size_t i) { ring_list(parts[i]); });
  end();
}

void GeometryWriter::surface(const IndexTable& faces) {
  // The parts of a WKT MULTIPOLYGON may not share edges.
  begin("POLYHEDRALSURFACE", "MultiPolygon");
  list(faces.size(),
       [&](std::size_t i) { list(1, [&](std::size_t) { path(faces[i], closes_rings_); }); });
  end();
}

void GeometryWriter::collection(std::size_t count, const WriteItem& geometry) {
  if (format_ == OutputFormat::wkt) out_ << "GEOMETRYCOLLECTION ";
  if (format_ == OutputFormat::geojson) out_ << R"({"type": "GeometryCollection", "geometries": )";
  list(count, geometry);
  end();
}

void GeometryWriter::features(std::size_t count, const WriteItem& properties,
                              const WriteItem& geometry) {
  if (format_ != OutputFormat::geojson) return collection(count, geometry);
  out_ << R"({"type": "FeatureCollection", "features": [)";
  for (std::size_t i = 0; i < count; ++i) {
    out_ << (i == 0 ? "\n" : ",\n") << R"({"type": "Feature", "properties": {)";
    properties(i);
    out_ << R"(}, "geometry": )";
    geometry(i);
    out_ << '}';
  }
  out_ << "\n]}";
}

void GeometryWriter::begin(std::string_view wkt_name, std::string_view geojson_name) {
  if (format_ == OutputFormat::wkt) out_ << wkt_name << (at_.dimension() == 3 ? " Z " : " ");
  if (format_ == OutputFormat::geojson) {
    out_ << R"({"type": ")" << geojson_name << R"(", "coordinates": )";
  }
}

void GeometryWriter::end() {
  if (format_ == OutputFormat::geojson) out_ << '}';
}

void GeometryWriter::list(std::size_t count, const WriteItem& item) {
  const bool as_wkt = format_ == OutputFormat::wkt;
  if (as_wkt && count == 0) {
    out_ << "EMPTY";
    return;
  }
  out_ << (as_wkt ? '(' : '[');
  for (std::size_t i = 0; i < count; ++i) {
    if (i > 0) out_ << ", ";
    item(i);
  }
  out_ << (as_wkt ? ')' : ']');
}

void GeometryWriter::position(Index vertex) {
  const bool as_wkt = format_ == OutputFormat::wkt;
  if (exact_.empty()) {
    (out_ << (as_wkt ? "" : "[")).join(at_[vertex], at_.dimension(), as_wkt ? " " : ", ");
    out_ << (as_wkt ? "" : "]");
  } else {
    const std::array<Rational, 2> at = exact_coordinates(exact_[vertex]);
    (out_ << (as_wkt ? "" : "[\"")).join(at.data(), 2, as_wkt ? " " : "\", \"");
    out_ << (as_wkt ? "" : "\"]");
  }
}

void GeometryWriter::lone_position(Index vertex) {
  if (format_ != OutputFormat::wkt) return position(vertex);
  list(1, [&](std::size_t) { position(vertex); });
}

void GeometryWriter::path(std::span<const Index> vertices, bool closed) {
  list(vertices.size() + (closed && !vertices.empty() ? 1 : 0),
       [&](std::size_t i) { position(vertices[i % vertices.size()]); });
}

void GeometryWriter::ring_list(const IndexTable& rings) {
  list(rings.size(), [&](std::size_t i) { path(rings[i], closes_rings_); });
}

void write_geometry(TextOutput& out, const Mesh& mesh, OutputFormat format) {
  GeometryWriter writer(
      out, format, PointView<double>(mesh.coordinates.data(), mesh.size(), mesh.ambient_dimension));
  if (mesh.dimension < 0) {
    writer.collection(0, {});
  } else if (mesh.dimension == 0) {
    writer.point(0);
  } else if (mesh.dimension == 1) {
    writer.line_string(all_indices(mesh.size()));
  } else if (mesh.faces.size() == 1) {
    writer.polygon(mesh.faces[0]);
  } else {
    writer.surface(mesh.faces);
  }
  out << '\n';
}

}  // namespace keel::detail::io
