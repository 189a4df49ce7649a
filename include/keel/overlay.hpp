#pragma once

// Set operations on polygons, by one plane sweep over both, in O((n + k) log n) for n points and k
// crossings. To run them on a kernel of your own, add keel/overlay/with_kernel.hpp.
//
// Under FillRule::strict a polygon with no clear meaning throws a keel::Error that says which of
// the two it is, and names its edges or ring.

#include <string_view>
#include <vector>

#include "keel/dcel.hpp"
#include "keel/limits.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/verdict.hpp"

namespace keel {

enum class SetOperation {
  intersect,
  unite,
  subtract,  ///< the first less the second
  exclusive_or,
};

/// The name that `--op` takes: "intersection", "union", "difference" or "xor".
std::string_view name_of(SetOperation operation);

/// The inverse of name_of. Throws an error that lists the names.
SetOperation set_operation_named(std::string_view name);

struct OverlayOptions {
  FillRule fill = FillRule::strict;

  /// Here max_facets counts the edges of the result as they are found. collide makes none.
  WorkLimits limits = {};
};

/// The regularized result: the closure of its interior, with no stray edges or points. Its points
/// are exact, so it can be an operand in turn, and it passes validate_polygon.
///
/// One region is always listed in one way, so results can be compared with ==. Rings are open and
/// start at their lexicographically least point. Outer rings run counterclockwise and holes
/// clockwise. Parts, and the holes of each, are ordered by first point and then from bottom to top.
/// A ring lists a point where it runs straight on only if another ring touches it there.
Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const OverlayOptions& options = {});

/// Whether the two closed regions share a point, if only by touching. O(n log n) under
/// FillRule::strict, however often they cross.
bool collide(const Polygon& first, const Polygon& second, const OverlayOptions& options = {});

/// The plane as the boundaries of two polygons divide it.
struct OverlayMap {
  /// Its vertices are the listed points on those boundaries, and their crossings.
  Dcel dcel;

  /// For each face.
  std::vector<bool> in_first;
  std::vector<bool> in_second;
};

OverlayMap overlay_map(const Polygon& first, const Polygon& second,
                       const OverlayOptions& options = {});

struct RoundedPolygon {
  /// Point for point, at the nearest doubles.
  Polygon polygon;

  /// Whether no point had to move.
  bool is_exact = true;

  /// From validate_polygon. Rounding can flatten a thin ring, or move a point across an edge.
  Verdict verdict;
};

/// Throws if a coordinate is beyond the range of doubles.
RoundedPolygon round_to_doubles(const Polygon& polygon);

}  // namespace keel
