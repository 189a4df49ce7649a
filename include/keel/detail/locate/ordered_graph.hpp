#pragma once

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "keel/detail/dcel/arrays.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/detail/kernel/throw.hpp"
#include "keel/error.hpp"
#include "keel/locate.hpp"

// A subdivision laid out from left to right, as the slabs and the trapezoids need it.
//
// "Left of" is the lexicographic order. It shears the plane a little, which changes no orientation
// (de Berg et al., Computational Geometry, section 6.3). So no two points are on one vertical, and
// a vertical edge is just the steepest, running "rightwards" from its lower end. Each vertex is
// known by its rank in that order, and the open ends of rays and lines by a rank before or after
// all others, so that nothing has to be clipped to a box.

namespace keel::detail {

struct OrderedGraph {
  struct Edge {
    Index left = 0;  // the ranks of its ends
    Index right = 0;
    Index from = 0;  // two of `points` along it, rightwards
    Index to = 0;
    Index half_edge = 0;  // the rightward one
    Index face_above = 0;
  };

  static constexpr Index far_left = 0;
  Index far_right = 1;

  /// The vertices by rank, and after `far_right` two points for each ray or line.
  std::vector<ExactPoint> points;

  /// For each rank, the vertex in the subdivision.
  std::vector<Index> vertices;

  /// By their left ends, and from bottom to top where those are the same.
  std::vector<Edge> edges;

  /// For each rank, the first edge whose left end is not before it.
  std::vector<Index> first_starting;

  /// The face below all edges.
  Index lowest_face = 0;

  /// Reads the points, origins, lines and faces, in O(n log n).
  template <DoubleKernel K>
  OrderedGraph(const PlaneKernel<K>& kernel, const DcelArrays& dcel) {
    const std::size_t point_count = dcel.points.size() + 2 * dcel.lines.size() + 2;
    if (point_count >= max_points) {
      throw_error(std::to_string(point_count) + " points are more than 32-bit indices allow");
    }
    points.reserve(point_count);
    group_by_left_end(direct_edges(kernel, dcel, rank_vertices(kernel, dcel)));
    for (Index rank = far_left; rank < far_right; ++rank) sort_starting(kernel, rank);
    if (!edges.empty()) lowest_face = dcel.face[edges[0].half_edge ^ 1U];
  }

  /// Positive if the point is above the edge's line.
  template <DoubleKernel K>
  Sign side(const PlaneKernel<K>& kernel, const Edge& edge, const ExactPoint& point) const {
    return kernel.orient2d(points[edge.from], points[edge.to], point);
  }

  DcelLocation at_vertex(Index rank) const { return {DcelPart::vertex, vertices[rank]}; }
  DcelLocation on_edge(Index edge) const { return {DcelPart::edge, edges[edge].half_edge / 2}; }

 private:
  /// Returns each vertex's rank.
  template <DoubleKernel K>
  std::vector<Index> rank_vertices(const PlaneKernel<K>& kernel, const DcelArrays& dcel) {
    vertices = all_indices(dcel.points.size());
    std::ranges::stable_sort(vertices, [&](Index a, Index b) {
      return kernel.compare_lexicographic(dcel.points[a], dcel.points[b]) == Sign::negative;
    });
    vertices.insert(vertices.begin(), no_index);
    far_right = static_cast<Index>(vertices.size());
    std::vector<Index> rank_of(dcel.points.size());
    points.resize(far_right + 1);
    for (Index rank = 1; rank < far_right; ++rank) {
      points[rank] = dcel.points[vertices[rank]];
      rank_of[vertices[rank]] = rank;
    }
    return rank_of;
  }

  template <DoubleKernel K>
  std::vector<Edge> direct_edges(const PlaneKernel<K>& kernel, const DcelArrays& dcel,
                                 const std::vector<Index>& rank_of) {
    const auto rank_at = [&](Index half_edge, Index open_end) {
      return dcel.origin[half_edge] == no_index ? open_end : rank_of[dcel.origin[half_edge]];
    };
    std::vector<Edge> directed(dcel.origin.size() / 2);
    for (Index e = 0; e < directed.size(); ++e) {
      Index from = rank_at(2 * e, no_index);
      Index to = rank_at(2 * e + 1, no_index);
      bool is_leftward = to < from;
      if (from == no_index || to == no_index) {
        const auto& line = dcel.line_of(e).points;
        is_leftward = kernel.compare_lexicographic(line[0], line[1]) == Sign::positive;
        from = static_cast<Index>(points.size());
        to = from + 1;
        points.insert(points.end(), line.begin(), line.end());
      }
      if (is_leftward) std::swap(from, to);
      const Index h = 2 * e + (is_leftward ? 1 : 0);
      directed[e] = {rank_at(h, far_left), rank_at(h ^ 1U, far_right), from, to, h, dcel.face[h]};
    }
    return directed;
  }

  void group_by_left_end(const std::vector<Edge>& directed) {
    first_starting.assign(far_right + 1, 0);
    for (const Edge& edge : directed) ++first_starting[edge.left];
    std::partial_sum(first_starting.begin(), first_starting.end(), first_starting.begin());
    edges.resize(directed.size());
    for (const Edge& edge : directed) edges[--first_starting[edge.left]] = edge;
  }

  /// Far to the left the steepest edge is the lowest, and parallel edges keep their order.
  template <DoubleKernel K>
  void sort_starting(const PlaneKernel<K>& kernel, Index rank) {
    const auto is_below = [&](const Edge& a, const Edge& b) {
      const Sign steeper = kernel.cross(points[a.from], points[a.to], points[b.from], points[b.to]);
      if (rank != far_left) return steeper == Sign::positive;
      return (steeper == Sign::zero ? side(kernel, a, points[b.from]) : -steeper) == Sign::positive;
    };
    Edge* const begin = edges.data() + first_starting[rank];
    Edge* const end = edges.data() + first_starting[rank + 1];
    if constexpr (LibraryKernel<K>) {
      std::sort(begin, end, is_below);
    } else {
      std::stable_sort(begin, end, is_below);  // stays in range if the kernel is not exact
    }
  }
};

}  // namespace keel::detail
