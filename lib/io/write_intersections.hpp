#pragma once

// The output of the subcommand intersections. The writer throws, before writing
// anything, if the format cannot hold what it is given.

#include <cstddef>
#include <iosfwd>
#include <vector>

#include "keel/io/write.hpp"
#include "keel/segments.hpp"

namespace keel::detail::io {

struct IntersectionsWriteOptions {
  OutputFormat format = OutputFormat::json;

  /// Writes the points as rationals, but in GeoJSON.
  bool exact = false;

  /// Whether the pairs were listed.
  bool pairs = true;

  /// Whether the search stopped at the first pair.
  bool any = false;
};

std::vector<OutputFormat> intersections_formats();
void write_intersections(std::ostream& out, std::size_t segments, const Intersections& found,
                         const IntersectionsWriteOptions& options);

}  // namespace keel::detail::io
