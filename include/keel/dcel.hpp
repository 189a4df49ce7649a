#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Building and checking subdivisions of the plane. To use a kernel of your own, also include
/// keel/dcel/with_kernel.hpp.
///
/// ```cpp
/// std::vector<std::array<double, 2>> corners = {{0, 0}, {4, 0}, {0, 4}};
/// keel::make_dcel(corners, {{0, 1}, {1, 2}, {2, 0}}).face_count();  // => 2
/// ```

#include <array>
#include <utility>
#include <vector>

#include "keel/dcel/dcel.hpp"
#include "keel/kernel.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// A plane straight-line graph. Its edges are numbered through the segments, then the rays, then
/// the lines.
struct PlaneGraph {
  /// A half-line.
  struct Ray {
    /// The point at which it starts.
    Index from = 0;

    /// Any other point on it.
    ExactPoint through;
  };

  /// The points, which may repeat, and need not lie on any edge.
  std::vector<ExactPoint> points = {};

  /// The bounded edges, as pairs of indices into `points`.
  std::vector<IndexPair> segments = {};

  /// The edges that are unbounded at one end.
  std::vector<Ray> rays = {};

  /// The edges that are unbounded at both ends, each given by two points on it.
  std::vector<std::array<ExactPoint, 2>> lines = {};
};

/// Returns the subdivision that the graph makes, by a plane sweep in O(n log n). Half-edge 2e runs
/// along edge e in the direction that it was given. Equal points make one vertex, and face 0 is
/// unbounded.
///
/// Edges may meet only at their ends. Throws keel::Error, naming the edges, if two cross or
/// overlap, if a point lies inside an edge, or if an edge has no length.
Dcel make_dcel(const PlaneGraph& graph);

/// Returns the subdivision of a graph that has only points and segments.
template <PointRange R>
Dcel make_dcel(const R& points, std::vector<IndexPair> segments) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return make_dcel(PlaneGraph{detail::exact_points(viewed.view()), std::move(segments)});
}

/// Checks exactly, in O(n log n), that vertices are distinct, that edges meet only at their ends,
/// and that every link, face, hole and isolated vertex is what the geometry makes it.
Verdict validate_dcel(const Dcel& dcel);

}  // namespace keel
