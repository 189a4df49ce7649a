#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Reading polygons from WKT, GeoJSON, JSON and tables.
///
/// ```cpp
/// keel::Polygon park = keel::read_polygon("park.wkt");
/// ```

#include <iosfwd>
#include <string>

#include "keel/io/read.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel {

/// Reads WKT, GeoJSON, JSON, or a table of points as one ring. T says what a decimal means, as it
/// does for read_points. All the polygons of the file become the parts of one, with their points as
/// listed, and validity is not checked. Empty geometries add nothing. Heights and measures are left
/// out, and a table's third column passes for a height only if a header names the axes.
///
/// Throws a keel::Error that names the file, the line and the cause. It also refuses these, since
/// something would be lost or guessed:
/// - a point, a line or a curve among the geometries;
/// - brackets that do not fit the stated type, or a list that mixes points, rings and polygons;
/// - holes under a key of their own, such as `holes` or Esri's `rings`;
/// - a table that has no points, or that returns to its first point and then goes on.
template <FileCoordinate T = double>
Polygon read_polygon(const std::string& path, const ReadOptions& options = {});

/// Reads a stream, which need not seek. `name` is for messages, and its extension hints the format.
template <FileCoordinate T = double>
Polygon read_polygon(std::istream& in, const std::string& name, const ReadOptions& options = {});

}  // namespace keel
