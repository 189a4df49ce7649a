#pragma once

#include <array>
#include <vector>

#include "detail/bucket_sort.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// A convex polygon on some of the input points, which tells in about constant time, and exactly,
/// whether it makes a point redundant. It takes what a region leaves: corners, and points on edges.
class InnerPolygon {
 public:
  /// Corners counterclockwise from the lexicographically smallest. It is lined with upright boxes,
  /// at least one, which settle most points by comparisons alone.
  InnerPolygon(PointView<double> corners, std::size_t boxes);

  /// Whether the point is in the closed polygon and equals no corner. False if it is not finite.
  bool covers(double x, double y) const {
    const Box& box = boxes_[box_of_(x)];
    return (x >= box.left && x <= box.right && y >= box.bottom && y <= box.top) ||
           covers_by_edges(x, y);
  }

 private:
  using Point = std::array<double, 2>;

  struct Edge {
    Point from;
    Point to;
  };

  /// Edges from left to right. The upper ones are turned by 180°, to be lower ones too.
  struct Chain {
    std::vector<Edge> edges;
    Slabs slab_of{0, 1, 1};
    std::vector<Index> first_edge;  // for each slab, the first edge that does not end before it

    void index_edges();
    const Edge& edge_at(double x) const;
    bool is_under(Point point) const;
    double rough_height(double x) const;
  };

  /// As made, it holds no point.
  struct Box {
    double left = 1;
    double right = 0;
    double bottom = 0;
    double top = 0;
  };

  bool covers_by_edges(double x, double y) const;
  Box tall_box(double left, double right) const;

  Chain lower_;
  Chain upper_;
  Slabs box_of_{0, 1, 1};
  std::vector<Box> boxes_;
};

}  // namespace keel::detail
