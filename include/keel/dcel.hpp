#pragma once

// Subdivisions of the plane. To make one on a kernel of your own, add keel/dcel/with_kernel.hpp.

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
  struct Ray {
    Index from = 0;
    ExactPoint through;
  };

  std::vector<ExactPoint> points = {};
  std::vector<IndexPair> segments = {};
  std::vector<Ray> rays = {};

  /// Each by two points on it.
  std::vector<std::array<ExactPoint, 2>> lines = {};
};

/// The subdivision that a graph makes, by a plane sweep in O(n log n). Half-edge 2e runs along edge
/// e as it was given. Equal points make one vertex. Face 0 is unbounded.
///
/// Edges may meet only at their ends. Throws keel::Error, naming the edges, if two cross or
/// overlap, if a point lies inside an edge, or if an edge has no length.
Dcel make_dcel(const PlaneGraph& graph);

template <PointRange R>
Dcel make_dcel(const R& points, std::vector<IndexPair> segments) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return make_dcel(PlaneGraph{detail::exact_points(viewed.view()), std::move(segments)});
}

/// Checks exactly, in O(n log n), that vertices are distinct, that edges meet only at their ends,
/// and that every link, face, hole and isolated vertex is what the geometry makes it.
Verdict validate_dcel(const Dcel& dcel);

}  // namespace keel
