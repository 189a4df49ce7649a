#pragma once

#include <optional>

#include "keel/convex/simplify.hpp"
#include "keel/io/write.hpp"

namespace keel::detail::io {

/// The formats that write_simplified takes.
std::vector<OutputFormat> simplified_formats();

/// What was simplified, and how.
struct SimplifiedSource {
  std::size_t point_count = 0;
  std::optional<double> tolerance;
  bool has_input_vertices = true;
};

/// Of the options it takes the format, `triangulate` and `binary`.
void write_simplified(std::ostream& out, const SimplifiedHull& hull, const SimplifiedSource& source,
                      const HullWriteOptions& options);

}  // namespace keel::detail::io
