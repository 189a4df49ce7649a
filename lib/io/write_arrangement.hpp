#pragma once

// The output of the subcommand arrangement.

#include <array>
#include <iosfwd>
#include <optional>
#include <vector>

#include "io/exact_box.hpp"
#include "keel/arrangement.hpp"
#include "keel/io/write.hpp"

namespace keel::detail::io {

/// A box that holds every vertex and meets every line.
ExactBox box_around(const Arrangement& lines);

/// The same without the vertices that lie far from most others, as nearly parallel lines make.
ExactBox box_around_most(const Arrangement& lines);

struct ArrangementWriteOptions {
  OutputFormat format = OutputFormat::json;

  /// Adds the vertices, edges and faces to their counts in JSON.
  bool list = false;

  /// Writes the vertices in JSON as rationals.
  bool exact = false;

  /// Clips the faces. With none, the formats that hold only polygons use box_around.
  std::optional<ExactBox> box = {};
};

std::vector<OutputFormat> arrangement_formats();

/// Throws, before writing anything, if the format cannot hold the arrangement.
void write_arrangement(std::ostream& out, const Arrangement& lines,
                       const ArrangementWriteOptions& options);

/// As text or JSON.
void write_collinear_triple(std::ostream& out, std::size_t points,
                            const std::optional<std::array<Index, 3>>& triple, OutputFormat format);

}  // namespace keel::detail::io
