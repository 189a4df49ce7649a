#pragma once

// The output of the subcommands intersections and overlay. Each writer throws, before writing
// anything, if the format cannot hold what it is given.

#include <cstddef>
#include <iosfwd>
#include <vector>

#include "keel/io/write.hpp"
#include "keel/overlay.hpp"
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

std::vector<OutputFormat> overlay_formats();

/// With `exact`, WKT has rationals, and JSON has such WKT beside the rounded one. Returns the
/// verdict on whatever was written rounded.
Verdict write_overlay(std::ostream& out, const Polygon& result, OutputFormat format, bool exact);

}  // namespace keel::detail::io
