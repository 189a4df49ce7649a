#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Watching a hull algorithm step by step.
///
/// ```cpp
/// struct StepCounter : keel::HullObserver {
///   int steps = 0;
///   void on_step(keel::HullStep, std::span<const keel::Index>) override { ++steps; }
/// };
/// StepCounter counter;
/// keel::convex_hull(points, {.observer = &counter});
/// ```

#include <span>

#include "keel/kernel/point_view.hpp"

namespace keel {

/// What a hull algorithm has just done. The braces show the points that come with each step.
enum class HullStep {
  /// {p}: It takes up p, which is the next point, Quickhull's farthest point, Chan's newest vertex
  /// or Kirkpatrick and Seidel's median.
  consider,

  /// {a, b}: The edge from a to b joins a partial hull, such as a chain, a chord or the best edge
  /// of a wrapping so far.
  push,

  /// {a, b}: An edge that was pushed leaves again.
  pop,

  /// {a, b}: It has found a tangent or a bridge.
  tangent,

  /// {p, ...}: It has ruled these points out.
  discard,

  /// {a, b, c}: It adds this triangle, which runs counterclockwise as seen from outside.
  add_facet,

  /// {a, b, c}: The current point sees this triangle, so the triangle is removed.
  visible,

  /// {a, b}: This edge lies between a visible triangle and a hidden one.
  horizon,
};

/// Receives the steps of the planar algorithms, and of Quickhull in 3D, on the calling thread.
/// Without an observer the reports cost nothing.
///
/// The edges that were pushed and not popped end as the hull's edges, counterclockwise. One edge
/// can be present twice on the way, so count them. The triangles that were added and never visible
/// end as a triangulation of the boundary. Double description pushes only its final edges, and
/// convex_hull reports nothing for collinear points.
class HullObserver {
 public:
  virtual ~HullObserver() = default;

  /// Is called once for each step. `points` holds input indices and is valid only during the call.
  /// Among equal points, any may appear.
  virtual void on_step(HullStep step, std::span<const Index> points) = 0;
};

}  // namespace keel
