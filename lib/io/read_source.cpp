#include <cerrno>
#include <fstream>
#include <system_error>

#include "io/readers.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel::detail {
namespace io {
namespace {

void require_shapes(InputFormat format, ShapeSinks shapes) {
  using enum InputFormat;
  const bool is_mesh = has_faces(format);
  if (shapes.faces != nullptr && is_mesh) return;
  if (shapes.faces != nullptr && shapes.rings == nullptr) {
    refuse("this is no mesh: faces are read from OFF, OBJ, PLY and STL; --from names the format");
  }
  if (shapes.rings != nullptr && !shapes.rings->takes_lines() && (is_mesh || format == las)) {
    refuse("this is a mesh or a scan, but a polygon is read from WKT, GeoJSON, JSON or a table");
  }
}

/// An empty file is what a failed export leaves, so it does not pass for an empty shape.
void end_shapes(InputFormat format, std::uint64_t points, ShapeSinks shapes) {
  if (shapes.faces != nullptr && format == InputFormat::obj && points == 0) {
    refuse("the file holds no vertices");
  }
  if (shapes.rings == nullptr || shapes.rings->takes_lines()) return;
  if (format == InputFormat::wkt || has_faces(format)) return;
  if (format == InputFormat::json) return shapes.rings->end_ring(points);  // a point a line
  if (points == 0) refuse("the file holds no points; the empty polygon is written POLYGON EMPTY");
  shapes.rings->end_rows(points);
}

void read_format(InputFormat format, Source& source, ReadOptions options, PointSink& sink,
                 ShapeSinks shapes) {
  using enum InputFormat;
  require_shapes(format, shapes);
  const bool names_fields = format == table || format == xyz || format == ply || format == json;
  if (!names_fields) sink.keep_fields(options.columns);
  options.format = format;
  switch (format) {
    case automatic:
    case table:
    case xyz:
      return read_table(source, options, sink);
    case qhull:
      return read_qhull(source, sink);
    case off:
      return read_off(source, sink, shapes.faces);
    case obj:
      return read_obj(source, sink, shapes.faces);
    case ply:
      return read_ply(source, options, sink, shapes.faces);
    case stl:
      return read_stl(source, sink, shapes.faces);
    case npy:
      return read_npy(source, sink);
    case las:
      return read_las(source, sink);
    case json:
      return read_json(source, options, sink, shapes.rings);
    case wkt:
      return read_wkt(source, options, sink, shapes.rings);
  }
}

}  // namespace

bool has_faces(InputFormat format) {
  using enum InputFormat;
  return format == off || format == obj || format == ply || format == stl;
}

void read_source(Source& source, const ReadOptions& options, PointSink& sink, ShapeSinks shapes) {
  if (options.decimal != 0 && options.decimal != '.' && options.decimal != ',') {
    throw Error("the decimal mark must be a point or a comma");
  }
  const StandardFloatState state;
  try {
    const InputFormat format = prepare(source, options);
    if (shapes.format != nullptr) *shapes.format = format;
    read_format(format, source, options, sink, shapes);
    end_shapes(format, sink.count(), shapes);
    sink.flush();
  } catch (const Fault& fault) {
    throw source.locate(fault);
  }
}

}  // namespace io

void open_for_reading(std::ifstream& file, const std::string& path) {
  errno = 0;
  file.open(path, std::ios::binary);
  if (file) file.peek();  // a directory opens, and fails only here
  if (!file) throw Error(path + ": cannot be read: " + std::generic_category().message(errno));
  file.clear();
}

}  // namespace keel::detail
