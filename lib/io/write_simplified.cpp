#include "io/write_simplified.hpp"

#include "hull/face_lattice.hpp"
#include "io/writers.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/error.hpp"

namespace keel::detail::io {
namespace {

Mesh simplified_mesh(const SimplifiedHull& hull, bool triangulate) {
  Mesh mesh = {hull.ambient_dimension, hull.dimension, hull.coordinates, {}};
  if (hull.dimension == 2) mesh.faces.push_back(all_indices(mesh.size()));
  if (hull.dimension > 2) mesh.faces = hull.facets;
  if (!triangulate) return mesh;
  if (hull.ambient_dimension > 3) throw Error("merged facets are triangulated only up to 3D");
  mesh.faces = fans_of(mesh.faces);
  return mesh;
}

void write_simplified_json(TextOutput& out, const SimplifiedHull& hull,
                           const SimplifiedSource& source) {
  const double volume = hull.volume();
  JsonObject json(out);
  json.member("points") << source.point_count;
  json.member("ambient_dimension") << hull.ambient_dimension;
  json.member("dimension") << hull.dimension;
  if (source.tolerance) json.number("tolerance", *source.tolerance);
  json.number("error", hull.error);
  json.number("volume", volume);
  if (source.has_input_vertices) json.indices("vertices", hull.vertices);
  json.table("facets", hull.facets);
  json.rows("planes", hull.planes, hull.ambient_dimension + 1);
  json.points("coordinates", hull.points());
  json.close();
}

void summarize_simplified(TextOutput& out, const SimplifiedHull& hull,
                          const SimplifiedSource& source) {
  const double volume = hull.volume();
  summarize_dimensions(out, source.point_count, hull.ambient_dimension, hull.dimension);
  if (source.has_input_vertices) {
    out.label("vertices").abridge(hull.vertices);
  } else {
    out.label("vertices") << hull.points().size();
  }
  out << '\n';
  out.label("facets") << hull.facets.size() << '\n';
  if (source.tolerance) out.label("tolerance") << *source.tolerance << '\n';
  out.label("error") << hull.error << '\n';
  if (hull.dimension >= 0) out.label(volume_name(hull.ambient_dimension)) << volume << '\n';
}

}  // namespace

std::vector<OutputFormat> simplified_formats() {
  using enum OutputFormat;
  return {text, json, off, obj, ply, stl, wkt, geojson};
}

void write_simplified(std::ostream& out, const SimplifiedHull& hull, const SimplifiedSource& source,
                      const HullWriteOptions& options) {
  using enum OutputFormat;
  const OutputFormat format = options.format;
  require_format(format, simplified_formats(), "a simplified hull");
  require_dimension(format, hull.ambient_dimension);
  if (options.binary) require_binary_form(format);
  TextOutput output(out);
  if (format == text) {
    summarize_simplified(output, hull, source);
  } else if (format == json) {
    write_simplified_json(output, hull, source);
  } else if (format == wkt || format == geojson) {
    write_geometry(output, simplified_mesh(hull, options.triangulate), format);
  } else {
    const Mesh mesh = simplified_mesh(hull, options.triangulate || format == stl);
    (options.binary ? write_binary_hull : write_mesh)(output, mesh, format);
  }
  output.flush();
}

}  // namespace keel::detail::io
