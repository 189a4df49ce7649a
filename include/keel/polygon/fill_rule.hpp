#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The two ways to read rings as a region.
///
/// ```cpp
/// auto mesh = keel::triangulate(polygon, {.fill = keel::FillRule::even_odd});
/// ```

namespace keel {

/// How the rings of a polygon are read as a region.
enum class FillRule {
  /// Each part is its outer ring less its holes, and rings may touch at points. keel::Error is
  /// thrown if edges cross or overlap, a ring has no area, a hole lies outside its part, or parts
  /// overlap.
  strict,

  /// A point is inside if a ray from it crosses an odd number of edges, whichever rings they belong
  /// to. Any rings are accepted, and edges that run along each other cancel in pairs.
  even_odd,
};

}  // namespace keel
