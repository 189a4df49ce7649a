#include <cerrno>
#include <fstream>
#include <system_error>

#include "io/readers.hpp"
#include "keel/detail/float_state.hpp"

namespace keel::detail {
namespace io {
namespace {

void read_format(InputFormat format, Source& source, ReadOptions options, PointSink& sink) {
  using enum InputFormat;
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
      return read_off(source, sink);
    case obj:
      return read_obj(source, sink);
    case ply:
      return read_ply(source, options, sink);
    case stl:
      return read_stl(source, sink);
    case npy:
      return read_npy(source, sink);
    case las:
      return read_las(source, sink);
    case json:
      return read_json(source, options, sink);
    case wkt:
      return read_wkt(source, sink);
  }
}

}  // namespace

void read_source(Source& source, const ReadOptions& options, PointSink& sink) {
  if (options.decimal != 0 && options.decimal != '.' && options.decimal != ',') {
    throw Error("the decimal mark must be a point or a comma");
  }
  const StandardFloatState state;
  try {
    read_format(prepare(source, options), source, options, sink);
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
