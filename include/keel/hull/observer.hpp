#pragma once

#include <span>

#include "keel/kernel/point_view.hpp"

namespace keel {

/// What a hull algorithm has just done, and to which points.
enum class HullStep {
  consider,   ///< {p}: takes up point p
  push,       ///< {a, b}: the edge from a to b joins a partial hull
  pop,        ///< {a, b}: an edge that was pushed leaves again
  tangent,    ///< {a, b}: found a tangent or a bridge
  discard,    ///< {p, ...}: ruled these points out
  add_facet,  ///< {a, b, c}: a new triangle, counterclockwise seen from outside
  visible,    ///< {a, b, c}: the point in hand sees this triangle, which goes
  horizon,    ///< {a, b}: an edge between a visible and a hidden triangle
};

/// Receives the steps of the 2D algorithms and of Quickhull in 3D, on the calling thread. The edges
/// pushed and not popped, or the triangles added and not visible, end as the hull's boundary.
class HullObserver {
 public:
  virtual ~HullObserver() = default;

  /// `points` are input indices, and the span lasts for this call. Of equal points any may appear.
  virtual void on_step(HullStep step, std::span<const Index> points) = 0;
};

}  // namespace keel
