#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "keel/io/write.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel {

/// The formats that write_polygon takes:
///
///     wkt      POLYGON, or MULTIPOLYGON for several parts; rings are closed
///     geojson  the same, with outer rings counterclockwise and holes clockwise, as RFC 7946 asks
///     json     a list of the parts, each a list of its rings, with the points as listed
std::vector<OutputFormat> polygon_formats();

struct PolygonWriteOptions {
  OutputFormat format = OutputFormat::wkt;

  /// Writes rationals such as 20/3 in WKT, and "20/3" in JSON, which read_polygon<Rational> reads
  /// back. Otherwise, and always in GeoJSON, coordinates are the nearest doubles.
  bool exact = false;
};

/// Throws, before writing anything, if the format cannot hold the polygon; and if the stream fails.
void write_polygon(std::ostream& out, const Polygon& polygon,
                   const PolygonWriteOptions& options = {});

/// What write_polygon writes, without the end of the line.
std::string to_string(const Polygon& polygon, const PolygonWriteOptions& options = {});

}  // namespace keel
