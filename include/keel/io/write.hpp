#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing points and hulls, and the names of the output formats.
///
/// ```cpp
/// keel::write_hull(std::cout, points, hull, {.format = keel::OutputFormat::wkt});
/// ```

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string_view>
#include <vector>

#include "keel/detail/search/arguments.hpp"
#include "keel/hull/stream.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel {

/// The formats that keel writes. Each writer takes only some of them.
enum class OutputFormat {
  text,      ///< Plain rows for points, and a summary for any other result.
  json,      ///< JSON, with the keys that the program writes.
  csv,       ///< Comma-separated values.
  off,       ///< The Object File Format.
  obj,       ///< Wavefront OBJ.
  ply,       ///< PLY, in ASCII unless binary is asked for.
  stl,       ///< STL, likewise.
  wkt,       ///< Well-known text.
  geojson,   ///< GeoJSON.
  qhull,     ///< Qhull's input.
  qhull_fx,  ///< The vertices, as `qconvex Fx` writes them.
  qhull_i,   ///< The facets' vertices, as `qconvex i` writes them.
  qhull_n,   ///< The facets' hyperplanes, as `qconvex n` writes them.
  qhull_o,   ///< The points and then the facets, as `qconvex o` writes them.
};

/// Returns the name that `--format` takes, such as "ply" or "qhull-fx".
std::string_view name_of(OutputFormat format);

/// Returns the format with this name, in any letter case. If there is none, it throws an error that
/// lists the names.
OutputFormat output_format_named(std::string_view name);

/// Returns the format that a file name's extension stands for, if there is one.
std::optional<OutputFormat> output_format_of_path(std::string_view path);

/// Returns the formats that write_points takes.
std::vector<OutputFormat> point_formats();

/// Returns the formats that write_hull takes.
std::vector<OutputFormat> hull_formats();

/// How write_hull writes.
struct HullWriteOptions {
  /// The format, which must be one of hull_formats().
  OutputFormat format = OutputFormat::json;

  /// Writes simplices: beside the facets in JSON and text, and in their place elsewhere.
  bool triangulate = false;

  /// Adds Hull::boundary_points() to JSON, text and CSV.
  bool boundary_points = false;

  /// Adds the measures to JSON and text also above 6 dimensions, where they can take long.
  bool volume = false;

  /// Adds enclosing_planes() to JSON and text.
  bool planes = false;

  /// Adds mass_properties() to JSON and text.
  bool mass = false;

  /// Writes PLY or STL in binary. PLY keeps the doubles. STL holds floats, so it gets the exact
  /// hull of the rounded vertices.
  bool binary = false;
};

/// Writes bare points. Throws keel::Error before writing anything if the format cannot hold them,
/// and also throws if the stream fails.
void write_points(std::ostream& out, PointView<double> points, OutputFormat format);

/// Does the same for any other range of points.
template <PointRangeOf<double> R>
void write_points(std::ostream& out, const R& points, OutputFormat format) {
  write_points(out, detail::WideRows(points).view(), format);
}

/// Writes a hull, and throws as write_points does. `points` must be those that the hull was
/// computed from. Faces run counterclockwise as seen from outside, except in Qhull's layouts.
template <WideCoordinate T>
void write_hull(std::ostream& out, PointView<T> points, const Hull<T>& hull,
                const HullWriteOptions& options = {});

/// Does the same for any other range of points.
template <WideCoordinate T, PointRangeOf<T> R>
void write_hull(std::ostream& out, const R& points, const Hull<T>& hull,
                const HullWriteOptions& options = {}) {
  write_hull(out, detail::WideRows(points).view(), hull, options);
}

/// Writes the same bytes as for the hull of all the points in memory. Throws keel::Error for
/// OutputFormat::qhull_o and for boundary points, since those need the points that a stream drops.
template <WideCoordinate T>
void write_hull(std::ostream& out, const StreamedHull<T>& hull,
                const HullWriteOptions& options = {});

}  // namespace keel
