#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing an arrangement of lines, as `keel arrangement` does.
///
/// ```cpp
/// keel::write_arrangement(std::cout, keel::arrangement(keel::dual_lines(points)), {.list = true});
/// ```

#include <array>
#include <iosfwd>
#include <optional>
#include <vector>

#include "keel/arrangement/result.hpp"
#include "keel/io/write.hpp"

namespace keel {

/// Returns the formats that write_arrangement takes.
std::vector<OutputFormat> arrangement_formats();

/// How write_arrangement writes.
struct ArrangementWriteOptions {
  /// The format, which must be one of arrangement_formats().
  OutputFormat format = OutputFormat::json;

  /// Adds the vertices, edges and faces to their counts in JSON.
  bool list = false;

  /// Writes the vertices in JSON as rationals. Otherwise they are the nearest doubles.
  bool exact = false;

  /// The low and high corners of a box to clip the faces to. WKT and GeoJSON hold only bounded
  /// faces, and by default use a box that holds every vertex and meets every line.
  std::optional<std::array<ExactPoint, 2>> box = {};
};

/// Writes the arrangement. Throws keel::Error before writing anything if the format cannot hold it,
/// and also throws if the stream fails.
void write_arrangement(std::ostream& out, const Arrangement& lines,
                       const ArrangementWriteOptions& options = {});

}  // namespace keel
