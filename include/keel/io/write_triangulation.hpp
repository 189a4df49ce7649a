#pragma once

#include <iosfwd>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/io/write.hpp"

namespace keel {

/// The formats that write_triangulation takes.
std::vector<OutputFormat> triangulation_formats();

/// CSV has a row of indices for each simplex. A mesh lists all the input points, so its indices are
/// theirs, and holds each triangle of the tetrahedra once, facing outward on the hull. Collinear
/// points make one path. Throws, before writing anything, if the format cannot hold the
/// triangulation; and throws if the stream fails.
template <WideCoordinate T>
void write_triangulation(std::ostream& out, const Triangulation<T>& triangulation,
                         OutputFormat format = OutputFormat::json);

}  // namespace keel
