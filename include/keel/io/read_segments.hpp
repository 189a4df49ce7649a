#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Reading segments from tables, WKT, GeoJSON and JSON.
///
/// ```cpp
/// std::vector<keel::ExactSegment> walls = keel::read_segments("walls.txt");
/// ```

#include <iosfwd>
#include <string>
#include <vector>

#include "keel/io/read.hpp"
#include "keel/segments.hpp"

namespace keel {

/// Reads rows x1 y1 x2 y2, or the lines and rings of WKT, GeoJSON or JSON, where each listed point
/// makes a segment with the next, and a polygon's open ring is closed. A header may put such names
/// as x1 and y1 in any order. T says what a decimal means, as for read_points.
///
/// Throws a keel::Error that names the file, the line and the cause.
template <FileCoordinate T = double>
std::vector<ExactSegment> read_segments(const std::string& path, const ReadOptions& options = {});

/// Reads a stream, which need not seek. `name` is for messages, and its extension hints the format.
template <FileCoordinate T = double>
std::vector<ExactSegment> read_segments(std::istream& in, const std::string& name,
                                        const ReadOptions& options = {});

}  // namespace keel
