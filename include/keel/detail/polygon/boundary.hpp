#pragma once

#include <array>
#include <vector>

#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

/// The boundary of a closed region with no lower-dimensional part, as a plane graph. This is what
/// the sweeps make of a polygon, and what triangulation, overlay and location work from.
struct PolygonBoundary {
  /// Distinct, in lexicographic order, and each an end of some edge. Every point that the polygon
  /// lists on this boundary is here, also where the boundary runs straight on.
  std::vector<ExactPoint> vertices;

  /// For each vertex, the lowest index at which the polygon lists it; no_index for a crossing that
  /// it does not list.
  std::vector<Index> listed;

  /// From vertex to vertex, with the region on the left and not on the right. They meet only at
  /// their ends, and no vertex lies inside one. Where rings touch, several leave one vertex.
  std::vector<std::array<Index, 2>> edges;
};

}  // namespace keel::detail
