#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Set operations on polygons. Each is one plane sweep over both, which takes O((n + k) log n) for
/// n points and k crossings. To use a kernel of your own, also include
/// keel/overlay/with_kernel.hpp.
///
/// Under FillRule::strict, a polygon with no clear meaning throws a keel::Error that says which of
/// the two it is, and names the edges or the ring at fault.
///
/// ```cpp
/// keel::Polygon both = keel::overlay(polygon, other_polygon, keel::SetOperation::intersect);
/// keel::RoundedPolygon rounded = keel::round_to_doubles(both);
/// ```

#include <string_view>
#include <vector>

#include "keel/dcel.hpp"
#include "keel/limits.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// Which points of two regions to keep.
enum class SetOperation {
  intersect,     ///< Those in both.
  unite,         ///< Those in either.
  subtract,      ///< Those in the first but not the second.
  exclusive_or,  ///< Those in exactly one.
};

/// Returns the name that `--op` takes: "intersection", "union", "difference" or "xor".
std::string_view name_of(SetOperation operation);

/// Returns the operation with this name. If there is none, it throws an error that lists the names.
SetOperation set_operation_named(std::string_view name);

/// The options of overlay(), collide() and overlay_map().
struct OverlayOptions {
  /// How the rings of both operands are read as regions.
  FillRule fill = FillRule::strict;
};

/// Returns the closure of the interior of the result, so it has no stray edges or points. It passes
/// validate_polygon, and its points are exact, so it can be an operand in turn. Coordinates do not
/// grow along such a chain, since each point is given or lies where two given edges cross.
///
/// The limits' max_facets counts the edges of the result as they are found.
///
/// A region is always listed in the same way, so results can be compared with ==.
/// - Rings are open, and start at their lexicographically least point.
/// - Outer rings run counterclockwise, and holes run clockwise. No ring touches itself.
/// - Parts, and the holes of each, are ordered by first point and then from bottom to top.
/// - A ring lists a point where it runs straight on only if another ring touches it there.
Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const OverlayOptions& options = {});

/// Does the same under limits.
Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const OverlayOptions& options, const WorkLimits& limits);

/// Returns whether the two closed regions share a point, so touching counts. Under FillRule::strict
/// it takes O(n log n), however often they cross.
bool collide(const Polygon& first, const Polygon& second, const OverlayOptions& options = {});

/// Does the same under limits.
bool collide(const Polygon& first, const Polygon& second, const OverlayOptions& options,
             const WorkLimits& limits);

/// The plane as the boundaries of two polygons divide it.
struct OverlayMap {
  /// The subdivision, whose vertices are the listed points on those boundaries and their crossings.
  Dcel dcel;

  /// For each face, whether it lies in the first polygon.
  std::vector<bool> in_first;

  /// For each face, whether it lies in the second polygon.
  std::vector<bool> in_second;
};

/// Returns the subdivision that both boundaries make, from which every set operation can be read.
OverlayMap overlay_map(const Polygon& first, const Polygon& second,
                       const OverlayOptions& options = {});

/// Does the same under limits.
OverlayMap overlay_map(const Polygon& first, const Polygon& second, const OverlayOptions& options,
                       const WorkLimits& limits);

/// A polygon in doubles, with a report on what rounding did to it.
struct RoundedPolygon {
  /// The same rings, with each point moved to the nearest doubles.
  Polygon polygon;

  /// Whether no point had to move.
  bool is_exact = true;

  /// What validate_polygon says of the rounded polygon. Rounding can flatten a thin ring, or move a
  /// point across an edge.
  Verdict verdict;
};

/// Rounds every point and reports on the result, which it does not repair. Throws keel::Error if a
/// coordinate is beyond the range of doubles.
RoundedPolygon round_to_doubles(const Polygon& polygon);

}  // namespace keel
