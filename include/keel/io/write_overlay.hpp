#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Writing the result of a set operation, as `keel overlay` does, with a verdict on whether
/// rounding has spoilt it.
///
/// ```cpp
/// keel::Polygon either = keel::overlay(polygon, other_polygon, keel::SetOperation::unite);
/// keel::Verdict verdict = keel::write_overlay(std::cout, either);
/// ```

#include <iosfwd>
#include <vector>

#include "keel/io/write_polygon.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// Returns the formats that write_overlay takes. WKT and GeoJSON are those of write_polygon. Text
/// and JSON give the area and the numbers of parts and holes, beside the WKT.
std::vector<OutputFormat> overlay_formats();

/// Returns the verdict of validate_polygon on whatever was written in doubles, since rounding can
/// make a valid polygon invalid. With `exact`, JSON has WKT in rationals beside the rounded one.
///
/// Throws, before writing anything, if the format cannot hold the result; and if the stream fails.
Verdict write_overlay(std::ostream& out, const Polygon& result,
                      const PolygonWriteOptions& options = {});

}  // namespace keel
