#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing a Voronoi diagram, as `keel voronoi` does.
///
/// ```cpp
/// keel::write_voronoi(std::cout, keel::voronoi(points), {.format = keel::OutputFormat::wkt});
/// ```

#include <array>
#include <iosfwd>
#include <optional>
#include <vector>

#include "keel/io/write.hpp"
#include "keel/voronoi/result.hpp"

namespace keel {

/// Returns the formats that write_voronoi takes.
std::vector<OutputFormat> voronoi_formats();

/// How write_voronoi writes.
struct VoronoiWriteOptions {
  /// The format, which must be one of voronoi_formats().
  OutputFormat format = OutputFormat::json;

  /// Writes the vertices in JSON as rationals. Otherwise they are the nearest doubles.
  bool exact = false;

  /// The low and high corners of a box to clip the cells to. Formats other than text and JSON hold
  /// only bounded cells, and by default use the sites' bounding box with a margin.
  std::optional<std::array<ExactPoint, 2>> box = {};
};

/// Writes the diagram. Throws keel::Error before writing anything if the format cannot hold it, and
/// also throws if the stream fails.
void write_voronoi(std::ostream& out, const Voronoi& diagram,
                   const VoronoiWriteOptions& options = {});

}  // namespace keel
