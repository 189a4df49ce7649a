#pragma once

namespace keel {

/// How the rings of a polygon are read as a region.
enum class FillRule {
  /// Each part is its outer ring less its holes. Rings may touch at points. Edges that cross or
  /// overlap, a ring with no area, a hole outside its part and parts that overlap throw
  /// keel::Error.
  strict,

  /// A point is inside if a ray from it crosses an odd number of edges. Any rings will do.
  even_odd,
};

}  // namespace keel
