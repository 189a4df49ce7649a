#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing a triangulation of points, as `keel delaunay` does.
///
/// ```cpp
/// keel::write_triangulation(std::cout, keel::delaunay(points), keel::OutputFormat::obj);
/// ```

#include <iosfwd>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/io/write.hpp"

namespace keel {

/// Returns the formats that write_triangulation takes.
std::vector<OutputFormat> triangulation_formats();

/// Writes the simplices. CSV has a row of indices for each. A mesh lists all the input points, so
/// its indices are theirs, and it holds each triangle of the tetrahedra once, facing outward on the
/// hull. Collinear points make one path.
///
/// Throws keel::Error before writing anything if the format cannot hold the triangulation, and also
/// throws if the stream fails.
template <WideCoordinate T>
void write_triangulation(std::ostream& out, const Triangulation<T>& triangulation,
                         OutputFormat format = OutputFormat::json);

}  // namespace keel
