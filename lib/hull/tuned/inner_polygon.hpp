#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "detail/bucket_sort.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

/// A convex polygon on some of the input points, which tells in about constant time, and exactly,
/// whether it makes a point redundant. It takes what a region leaves: corners, and points on edges.
class InnerPolygon {
 public:
  /// Corners counterclockwise from the lexicographically smallest.
  explicit InnerPolygon(PointView<double> corners) {
    const auto corner = [&](std::size_t i) {
      return Point{corners[i % corners.size()][0], corners[i % corners.size()][1]};
    };
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Point from = corner(i);
      const Point to = corner(i + 1);
      if (from[0] < to[0]) lower_.edges.push_back({from, to});
      if (from[0] > to[0]) upper_.edges.push_back({turned(from), turned(to)});
    }
    lower_.index_edges();
    upper_.index_edges();
  }

  /// Whether the point is in the closed polygon and equals no corner. False if it is not finite.
  bool covers(double x, double y) const {
    if (!(x >= lower_.edges.front().from[0] && x <= lower_.edges.back().to[0] && is_finite(y))) {
      return false;
    }
    return lower_.is_under({x, y}) && upper_.is_under({-x, -y});
  }

 private:
  using Point = std::array<double, 2>;
  static Point turned(Point point) { return {-point[0], -point[1]}; }

  struct Edge {
    Point from;
    Point to;
  };

  /// Edges from left to right. The upper ones are turned by 180°, to be lower ones too.
  struct Chain {
    std::vector<Edge> edges;
    Slabs slab_of{0, 1, 1};
    std::vector<Index> first_edge;  // for each slab, the first edge that does not end before it

    void index_edges() {
      const std::size_t slabs = 8 * edges.size();
      slab_of = Slabs(edges.front().from[0], edges.back().to[0], slabs);
      for (Index e = 0; e < edges.size(); ++e) first_edge.resize(slab_of(edges[e].to[0]) + 1, e);
      first_edge.resize(slabs + 1, static_cast<Index>(edges.size() - 1));
    }

    bool is_under(Point point) const {
      const std::size_t slab = slab_of(point[0]);
      const Edge& edge =
          *std::partition_point(&edges[first_edge[slab]], &edges[first_edge[slab + 1]],
                                [&](const Edge& e) { return e.to[0] < point[0]; });
      const auto is_end = [&](Point end) { return (end[0] == point[0]) & (end[1] == point[1]); };
      if (is_end(edge.from) || is_end(edge.to)) return false;
      return point[1] >= std::max(edge.from[1], edge.to[1]) ||
             InlineKernel<double>::orient2d(edge.from.data(), edge.to.data(), point.data()) !=
                 Sign::negative;
    }
  };

  Chain lower_;
  Chain upper_;
};

}  // namespace keel::detail
