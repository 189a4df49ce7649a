#pragma once

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string_view>
#include <vector>

#include "keel/hull/stream.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel {

enum class OutputFormat {
  text,  ///< for points, plain rows; for a result, a summary for a person
  json,
  csv,
  off,
  obj,
  ply,
  stl,
  wkt,
  geojson,
  qhull,     ///< Qhull's input
  qhull_fx,  ///< as qconvex Fx: the vertices
  qhull_i,   ///< as qconvex i: the facets' vertices
  qhull_n,   ///< as qconvex n: the facets' hyperplanes
  qhull_o,   ///< as qconvex o: the points, then the facets
};

/// The name that `--format` takes, such as "ply" or "qhull-fx".
std::string_view name_of(OutputFormat format);

/// The inverse of name_of, in any letter case. Throws an error that lists the names.
OutputFormat output_format_named(std::string_view name);

/// The format that a file name's extension stands for, if any.
std::optional<OutputFormat> output_format_of_path(std::string_view path);

/// The formats that write_points takes, and those that write_hull takes.
std::vector<OutputFormat> point_formats();
std::vector<OutputFormat> hull_formats();

struct HullWriteOptions {
  OutputFormat format = OutputFormat::json;

  /// Writes simplices: beside the facets in JSON and text, and in their place elsewhere.
  bool triangulate = false;

  /// Adds Hull::boundary_points() to JSON, text and CSV.
  bool boundary_points = false;

  /// Adds the measures to JSON and text also above 6 dimensions, where they can take long.
  bool volume = false;
};

// Doubles are written in the shortest form that reads back the same. Both functions throw, before
// writing anything, if the format cannot hold what they are given; and throw if the stream fails.

void write_points(std::ostream& out, PointView<double> points, OutputFormat format);

/// `points` are those that the hull was computed from. Faces run counterclockwise seen from
/// outside.
template <WideCoordinate T>
void write_hull(std::ostream& out, PointView<T> points, const Hull<T>& hull,
                const HullWriteOptions& options = {});

/// The same bytes as for all the points in memory. Throws for qhull_o and for boundary points,
/// which need the points that a stream drops.
template <WideCoordinate T>
void write_hull(std::ostream& out, const StreamedHull<T>& hull,
                const HullWriteOptions& options = {});

}  // namespace keel
