// WKT and GeoJSON, which have the same geometries in different brackets. Rings are closed.

#include "io/writers.hpp"
#include "keel/kernel/owned_points.hpp"

namespace keel::detail::io {
namespace {

class GeometryWriter {
 public:
  GeometryWriter(TextOutput& out, const Mesh& mesh, bool as_wkt)
      : out_(out),
        mesh_(mesh),
        as_wkt_(as_wkt),
        open_(as_wkt ? '(' : '['),
        close_(as_wkt ? ')' : ']') {}

  void write() {
    if (mesh_.dimension < 0) {
      out_ << (as_wkt_ ? "GEOMETRYCOLLECTION EMPTY\n"
                       : R"({"type": "GeometryCollection", "geometries": []})"
                         "\n");
      return;
    }
    if (mesh_.dimension == 0) {
      write_type("POINT", "Point");
      out_ << (as_wkt_ ? "(" : "");
      write_position(0);
      out_ << (as_wkt_ ? ")" : "");
    } else if (mesh_.dimension == 1) {
      write_type("LINESTRING", "LineString");
      write_path(all_indices(mesh_.size() - 1), static_cast<Index>(mesh_.size() - 1));
    } else if (mesh_.faces.size() == 1) {
      write_type("POLYGON", "Polygon");
      write_polygon(mesh_.faces[0]);
    } else {
      // The parts of a WKT MULTIPOLYGON may not share edges.
      write_type("POLYHEDRALSURFACE", "MultiPolygon");
      write_polygons();
    }
    out_ << (as_wkt_ ? "\n" : "}\n");
  }

 private:
  void write_type(std::string_view wkt_name, std::string_view geojson_name) {
    if (as_wkt_) {
      out_ << wkt_name << (mesh_.ambient_dimension == 3 ? " Z " : " ");
    } else {
      out_ << R"({"type": ")" << geojson_name << R"(", "coordinates": )";
    }
  }

  void write_position(Index vertex) {
    out_ << (as_wkt_ ? "" : "[");
    out_.join(mesh_.vertex(vertex), mesh_.ambient_dimension, as_wkt_ ? " " : ", ");
    out_ << (as_wkt_ ? "" : "]");
  }

  void write_path(std::span<const Index> vertices, Index last) {
    out_ << open_;
    for (const Index vertex : vertices) {
      write_position(vertex);
      out_ << ", ";
    }
    write_position(last);
    out_ << close_;
  }

  void write_polygon(std::span<const Index> face) {
    out_ << open_;
    write_path(face, face[0]);
    out_ << close_;
  }

  void write_polygons() {
    out_ << open_;
    for (std::size_t i = 0; i < mesh_.faces.size(); ++i) {
      if (i > 0) out_ << ", ";
      write_polygon(mesh_.faces[i]);
    }
    out_ << close_;
  }

  TextOutput& out_;
  const Mesh& mesh_;
  bool as_wkt_;
  char open_;
  char close_;
};

}  // namespace

void write_geometry(TextOutput& out, const Mesh& mesh, OutputFormat format) {
  GeometryWriter(out, mesh, format == OutputFormat::wkt).write();
}

}  // namespace keel::detail::io
