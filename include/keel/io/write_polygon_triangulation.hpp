#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing a triangulated polygon, as `keel triangulate` does.
///
/// ```cpp
/// keel::write_triangulation(std::cout, keel::triangulate(polygon), keel::OutputFormat::obj);
/// ```

#include <iosfwd>
#include <optional>
#include <span>

#include "keel/io/write.hpp"
#include "keel/polygon/triangulate.hpp"

namespace keel {

/// Writes the triangles in one of triangulation_formats(). CSV has a row of indices for each
/// triangle. A mesh lists all of points(), so its indices are theirs. JSON gives the added points
/// exactly, while meshes, WKT and GeoJSON have the nearest doubles. Only text and JSON can hold
/// guards.
///
/// Throws keel::Error before writing anything if the format cannot hold the result, and also throws
/// if the stream fails.
void write_triangulation(std::ostream& out, const PolygonTriangulation& triangulation,
                         OutputFormat format = OutputFormat::json,
                         std::optional<std::span<const Index>> guards = std::nullopt);

}  // namespace keel
