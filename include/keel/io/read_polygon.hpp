#pragma once

#include <iosfwd>
#include <string>

#include "keel/io/read.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel {

/// Reads WKT, GeoJSON, JSON (a ring, a list of rings or a list of polygons), or a table of points
/// as one ring. T says what a decimal means, as for read_points. All polygons of the file become
/// the parts of one, with their points as listed and without heights; validity is not checked.
///
/// Throws a keel::Error that names the file, the line and the cause, also for a geometry that has
/// points but no area, such as a LINESTRING.
template <FileCoordinate T = double>
Polygon read_polygon(const std::string& path, const ReadOptions& options = {});

/// Reads a stream, which need not seek. `name` is for messages, and its extension hints the format.
template <FileCoordinate T = double>
Polygon read_polygon(std::istream& in, const std::string& name, const ReadOptions& options = {});

}  // namespace keel
