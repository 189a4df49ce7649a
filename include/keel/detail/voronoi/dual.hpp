#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/detail/disjoint_sets.hpp"
#include "keel/kernel/concept.hpp"
#include "keel/voronoi/result.hpp"

// The Voronoi diagram as the dual of a Delaunay triangulation: a vertex for each empty circle, and
// an edge for each Delaunay edge between two different circles or on the hull. The only geometry
// is one incircle test an edge, to find the triangles that share a circle. O(n).

namespace keel::detail {

/// Triangles with the same circumcircle are in one set.
template <Kernel K>
DisjointSets same_circles(const K& kernel, PointView<typename K::Coordinate> points,
                          const IndexTable& triangles, const IndexTable& neighbours) {
  DisjointSets circles(triangles.size());
  for (Index t = 0; t < triangles.size(); ++t) {
    for (std::size_t i = 0; i < 3; ++i) {
      if (neighbours[t][i] > t) continue;
      const auto beyond = triangles[neighbours[t][i]];
      if (kernel.incircle(points[beyond[0]], points[beyond[1]], points[beyond[2]],
                          points[triangles[t][i]]) == Sign::zero) {
        circles.unite(t, neighbours[t][i]);
      }
    }
  }
  return circles;
}

/// What the diagram needs of a triangulation, with no coordinate type.
struct Primal {
  std::vector<ExactPoint> points;
  int dimension;
  const std::vector<Index>& representatives;
  const IndexTable& simplices;
  const IndexTable& neighbours;
};

Voronoi dual_of(Primal primal, DisjointSets circles);

/// Throws unless the flag is set. `what` is to be made from the triangulation.
void require_delaunay(bool is_delaunay, const char* what);

template <Kernel K>
Voronoi voronoi_by(const K& kernel, const Triangulation<typename K::Coordinate>& triangulation) {
  require_delaunay(triangulation.is_delaunay(), "a Voronoi diagram");
  Primal primal{exact_points(triangulation.points()), triangulation.dimension(),
                triangulation.representatives(), triangulation.simplices(),
                triangulation.neighbours()};
  DisjointSets circles(0);
  if (primal.dimension == 2) {
    circles = same_circles(kernel, triangulation.points(), primal.simplices, primal.neighbours);
  }
  return dual_of(std::move(primal), std::move(circles));
}

}  // namespace keel::detail
