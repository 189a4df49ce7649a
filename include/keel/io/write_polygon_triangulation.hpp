#pragma once

#include <iosfwd>
#include <optional>
#include <span>

#include "keel/io/write.hpp"
#include "keel/polygon/triangulate.hpp"

namespace keel {

/// Takes the formats of a triangulation of points. CSV has a row of indices for each triangle, and
/// a mesh lists all of points(), so its indices are theirs. JSON gives the added points exactly;
/// meshes, WKT and GeoJSON have the nearest doubles. Only text and JSON can hold guards.
///
/// Throws, before writing anything, if the format cannot hold the result; and if the stream fails.
void write_triangulation(std::ostream& out, const PolygonTriangulation& triangulation,
                         OutputFormat format = OutputFormat::json,
                         std::optional<std::span<const Index>> guards = std::nullopt);

}  // namespace keel
