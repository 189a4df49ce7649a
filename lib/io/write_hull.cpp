#include <algorithm>
#include <cmath>
#include <optional>

#include "hull/face_lattice.hpp"
#include "io/report.hpp"
#include "io/text.hpp"
#include "io/writers.hpp"
#include "keel/convex/mesh.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/error.hpp"
#include "keel/hull/exact.hpp"
#include "keel/hull/mass.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {
namespace detail::io {

template <WideCoordinate T>
double rounded_for_output(const T& value) {
  if constexpr (std::is_arithmetic_v<T>) {
    return static_cast<double>(value);
  } else {
    const double rounded = to_double(value);
    if (std::isfinite(rounded)) return rounded;
    throw Error("a coordinate is too large for a double; json and csv hold it exactly");
  }
}

template double rounded_for_output(const double&);
template double rounded_for_output(const std::int64_t&);
template double rounded_for_output(const Rational&);

std::string volume_name(std::size_t dimension) {
  return dimension == 1 ? "length" : dimension == 2 ? "area" : "volume";
}

void summarize_dimensions(TextOutput& out, std::size_t points, std::size_t ambient, int dimension) {
  out.label("points") << points;
  if (ambient > 0) out << " in " << ambient << 'D';
  out << '\n';
  const bool is_flat = dimension < static_cast<int>(ambient);
  out.label("dimension") << dimension
                         << (dimension < 0 ? " (empty)\n"
                             : is_flat     ? " (flat)\n"
                                           : "\n");
}

namespace {

/// Rewrites rows of input indices as positions in `vertices`, which ascend.
IndexTable renumbered(const IndexTable& rows, const std::vector<Index>& vertices) {
  IndexTable faces;
  std::vector<Index> face;
  for (const auto row : rows) {
    face.clear();
    for (const Index vertex : row) {
      const auto found = std::lower_bound(vertices.begin(), vertices.end(), vertex);
      face.push_back(static_cast<Index>(found - vertices.begin()));
    }
    faces.push_back(face);
  }
  return faces;
}

/// A convex polygon as one face, or as a fan of triangles.
IndexTable polygon_faces(std::size_t corners, bool triangulate) {
  const IndexTable face(all_indices(corners), corners);
  return triangulate ? fans_of(face) : face;
}

template <WideCoordinate T>
Mesh mesh_of(const Hull<T>& hull, bool triangulate) {
  Mesh mesh = {hull.ambient_dimension(), hull.dimension(), {}, {}};
  const PointView<T> vertices = hull.vertex_points();
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    for (std::size_t axis = 0; axis < vertices.dimension(); ++axis) {
      mesh.coordinates.push_back(rounded_for_output(vertices[i][axis]));
    }
  }
  if (mesh.dimension == 2) mesh.faces = polygon_faces(vertices.size(), triangulate);
  if (mesh.dimension > 2) {
    mesh.faces = renumbered(triangulate ? hull.simplices() : hull.facets(), hull.vertices());
  }
  return mesh;
}

/// The parts of a report that take time or can fail, gathered before any of it is written.
struct HullReport {
  const IndexTable* simplices = nullptr;
  const std::vector<Index>* boundary_points = nullptr;
  std::optional<double> volume;
  double boundary_measure = 0;
  std::string exact_volume;  // for rational points only
  std::optional<std::vector<double>> planes;
  std::optional<std::vector<double>> centroid;  // with no coordinates for an empty hull
  std::vector<double> inertia;

  template <WideCoordinate T>
  HullReport(const Hull<T>& hull, const HullWriteOptions& options) {
    if (options.triangulate) simplices = &hull.simplices();
    if (options.boundary_points) boundary_points = &hull.boundary_points();
    if (options.planes) planes = enclosing_planes(hull);
    if (options.mass) centroid.emplace();
    if (options.mass && hull.dimension() >= 0) add_mass(mass_properties(hull));
    if (hull.ambient_dimension() > highest_measured_dimension && !options.volume) return;
    volume = hull.volume();
    boundary_measure = hull.boundary_measure();
    if constexpr (std::same_as<T, Rational>) exact_volume = text_of(keel::exact_volume(hull));
  }

  void add_mass(const MassProperties& mass) {
    centroid = mass.centroid;
    if (mass.centroid.size() != 3) return;
    for (const auto& row : mass.inertia) inertia.insert(inertia.end(), row.begin(), row.end());
  }
};

template <WideCoordinate T>
void write_json(TextOutput& out, StreamPosition point_count, const Hull<T>& hull,
                const HullReport& report) {
  JsonObject json(out);
  json.member("points") << point_count;
  json.member("ambient_dimension") << hull.ambient_dimension();
  json.member("dimension") << hull.dimension();
  if (report.volume) {
    json.number("volume", *report.volume);
    if (!report.exact_volume.empty()) json.string("exact_volume", report.exact_volume);
    json.number("boundary_measure", report.boundary_measure);
  }
  if (report.centroid) json.numbers("centroid", *report.centroid);
  if (!report.inertia.empty()) json.rows("inertia", report.inertia, 3);
  json.indices("vertices", hull.vertices());
  json.table("facets", hull.facets());
  if (report.planes) json.rows("planes", *report.planes, hull.ambient_dimension() + 1);
  if (report.simplices != nullptr) json.table("simplices", *report.simplices);
  if (report.boundary_points != nullptr) json.indices("boundary_points", *report.boundary_points);
  json.points("coordinates", hull.vertex_points());
  json.close();
}

void summarize_measures(TextOutput& out, const HullReport& report, std::size_t ambient,
                        int dimension) {
  if (!report.volume || dimension < 0) return;
  const auto measure = [](double value) {
    return std::isfinite(value) ? text_of(value) : "too large for a double";
  };
  const std::string name = volume_name(ambient);
  out.label(name) << measure(*report.volume) << '\n';
  if (!report.exact_volume.empty()) out.label("exact " + name) << report.exact_volume << '\n';
  if (dimension < 2) return;
  out.label(dimension == 2   ? "perimeter"
            : dimension == 3 ? "surface area"
                             : "boundary measure")
      << measure(report.boundary_measure) << '\n';
}

template <WideCoordinate T>
void write_summary(TextOutput& out, StreamPosition point_count, const Hull<T>& hull,
                   const HullReport& report) {
  const std::size_t ambient = hull.ambient_dimension();
  const int dimension = hull.dimension();
  summarize_dimensions(out, point_count, ambient, dimension);
  out.label("vertices").abridge(hull.vertices());
  out << '\n';
  out.label("facets") << hull.facets().size() << '\n';
  if (report.simplices != nullptr) out.label("simplices") << report.simplices->size() << '\n';
  if (report.boundary_points != nullptr) {
    out.label("boundary points").abridge(*report.boundary_points);
    out << '\n';
  }
  summarize_measures(out, report, ambient, dimension);
  Report lines(out, OutputFormat::text);
  if (report.centroid) lines.numbers("centroid", *report.centroid);
  lines.rows("inertia", report.inertia, 3);
  if (report.planes) lines.rows("planes", *report.planes, ambient + 1);
}

template <WideCoordinate T>
void write_csv(TextOutput& out, PointView<T> points, const Hull<T>& hull, bool with_boundary) {
  const auto write_rows = [&](const std::vector<Index>& indices, std::string_view ending) {
    for (const Index index : indices) {
      out.join({&index, 1}, "");
      out << ',';
      out.join(points[index], points.dimension(), ",");
      out << ending;
    }
  };
  const std::vector<Index> boundary = with_boundary ? hull.boundary_points() : std::vector<Index>();
  out << "index," << csv_heading(points.dimension()) << (with_boundary ? ",label\n" : "\n");
  write_rows(hull.vertices(), with_boundary ? ",vertex\n" : "\n");
  write_rows(boundary, ",boundary\n");
}

/// With `positions`, the points are those at these places among `point_count`.
template <WideCoordinate T>
void write_any_hull(std::ostream& out, PointView<T> points, const Hull<T>& hull,
                    const HullWriteOptions& options, StreamPosition point_count,
                    std::span<const StreamPosition> positions) {
  using enum OutputFormat;
  const OutputFormat format = options.format;
  require_format(format, hull_formats(), "a hull");
  require_dimension(format, hull.ambient_dimension());
  if (options.binary) require_binary_form(format);
  TextOutput output(out);
  if (format == wkt || format == geojson) {
    write_geometry(output, mesh_of(hull, options.triangulate), format);
  } else if (format == off || format == obj || format == ply || format == stl) {
    const Mesh mesh = mesh_of(hull, options.triangulate || format == stl);
    (options.binary ? write_binary_hull : write_mesh)(output, mesh, format);
  } else {
    output.use_positions(positions);  // a mesh numbers its own vertices
    if (format == text) {
      write_summary(output, point_count, hull, HullReport(hull, options));
    } else if (format == json) {
      write_json(output, point_count, hull, HullReport(hull, options));
    } else if (format == csv) {
      write_csv(output, points, hull, options.boundary_points);
    } else {
      write_qhull(output, points, hull, options);
    }
  }
  output.flush();
}

}  // namespace
}  // namespace detail::io

template <WideCoordinate T>
void write_hull(std::ostream& out, PointView<T> points, const Hull<T>& hull,
                const HullWriteOptions& options) {
  if (points.size() != hull.point_count() ||
      (!points.empty() && points.dimension() != hull.ambient_dimension())) {
    throw Error("the hull was not computed from these " +
                detail::io::counted(points.size(), "point"));
  }
  detail::io::write_any_hull(out, points, hull, options, points.size(), {});
}

template <WideCoordinate T>
void write_hull(std::ostream& out, const StreamedHull<T>& hull, const HullWriteOptions& options) {
  if (options.format == OutputFormat::qhull_o || options.boundary_points) {
    throw Error(
        std::string(options.boundary_points ? "boundary points need" : "the format qhull-o needs") +
        " every point, and a stream keeps only the vertices");
  }
  detail::io::write_any_hull(out, hull.points(), hull.shape(), options, hull.point_count(),
                             hull.positions());
}

#define KEEL_INSTANTIATE(T)                                                                       \
  template void write_hull(std::ostream&, PointView<T>, const Hull<T>&, const HullWriteOptions&); \
  template void write_hull(std::ostream&, const StreamedHull<T>&, const HullWriteOptions&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
