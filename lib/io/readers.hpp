#pragma once

#include <string>
#include <string_view>

#include "io/point_sink.hpp"
#include "io/shape_sinks.hpp"
#include "io/source.hpp"
#include "io/text.hpp"
#include "keel/io/read.hpp"

namespace keel::detail::io {

/// Looks at the name and the first bytes, and passes none but the lines that options.skip names.
/// Afterwards the source is decoded if the file is text.
InputFormat prepare(Source& source, const ReadOptions& options);

void read_table(Source& source, const ReadOptions& options, PointSink& sink);
void read_qhull(Source& source, PointSink& sink);
void read_npy(Source& source, PointSink& sink);
void read_las(Source& source, PointSink& sink);

// For these, `faces` and `rings` are null if only the points are wanted.
void read_off(Source& source, PointSink& sink, FaceSink* faces);
void read_obj(Source& source, PointSink& sink, FaceSink* faces);
void read_ply(Source& source, const ReadOptions& options, PointSink& sink, FaceSink* faces);
void read_stl(Source& source, PointSink& sink, FaceSink* faces);
void read_json(Source& source, const ReadOptions& options, PointSink& sink, RingSink* rings);
void read_wkt(Source& source, const ReadOptions& options, PointSink& sink, RingSink* rings);

// Whether the start of a file is in a format. Text comes without its leading comments.
bool looks_like_qhull(std::string_view text);
bool looks_like_off(std::string_view text);
bool looks_like_obj(std::string_view text);
bool looks_like_ascii_stl(std::string_view text);
bool looks_like_json(std::string_view text);
bool looks_like_wkt(std::string_view text);
bool is_binary_ply(std::string_view bytes);

/// Whether the triangle count in `bytes` is that of a binary STL file of `size` bytes.
bool fits_binary_stl(std::string_view bytes, std::uint64_t size);

bool has_faces(InputFormat format);

/// Reads any format, and throws a keel::Error for any fault.
void read_source(Source& source, const ReadOptions& options, PointSink& sink,
                 ShapeSinks shapes = {});

/// The numeral of count × scale + offset, each double standing for its shortest decimal.
std::string scaled_numeral(std::int64_t count, double scale, double offset);

}  // namespace keel::detail::io
