#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing polygons as WKT, GeoJSON or JSON.
///
/// ```cpp
/// keel::Polygon triangle(std::vector<std::array<double, 2>>{{0, 0}, {4, 0}, {0, 4}});
/// keel::to_string(triangle);  // => POLYGON ((0 0, 4 0, 0 4, 0 0))
/// ```

#include <iosfwd>
#include <string>
#include <vector>

#include "keel/io/write.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel {

/// Returns the formats that write_polygon takes:
///
///     wkt      POLYGON, or MULTIPOLYGON for several parts; rings are closed
///     geojson  the same, with outer rings counterclockwise and holes clockwise, as RFC 7946 asks
///     json     a list of the parts, each a list of its rings, with the points as listed
std::vector<OutputFormat> polygon_formats();

/// How a polygon is written.
struct PolygonWriteOptions {
  /// The format, which must be one that the writer takes.
  OutputFormat format = OutputFormat::wkt;

  /// Writes rationals such as 20/3 in WKT, and "20/3" in JSON, which read_polygon<Rational> reads
  /// back. Otherwise, and always in GeoJSON, coordinates are the nearest doubles.
  bool exact = false;
};

/// Writes a polygon. Throws keel::Error before writing anything if the format cannot hold it, and
/// also throws if the stream fails.
void write_polygon(std::ostream& out, const Polygon& polygon,
                   const PolygonWriteOptions& options = {});

/// Returns what write_polygon would write, without the end of the line.
std::string to_string(const Polygon& polygon, const PolygonWriteOptions& options = {});

}  // namespace keel
