#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "detail/bucket_sort.hpp"
#include "hull/tuned/planar_boxes.hpp"
#include "keel/kernel/point_view.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// Points in the plane that may be extreme, with their ascending input indices.
struct PlanarCandidates {
  Buffer<double> coordinates;
  Buffer<Index> indices;

  void reserve(std::size_t count) {
    coordinates.reserve(2 * count);
    indices.reserve(count);
  }
};

/// A convex polygon on some of the input points, which tells in about constant time, and exactly,
/// whether it covers a point: whether the point is in the closed polygon and equals no corner.
/// A row of tall boxes inside it settles most points by comparisons alone.
class InnerPolygon {
 public:
  /// Takes three or more corners, counterclockwise from the lexicographically smallest, and lines
  /// the polygon with at most about that many boxes.
  void assign(PointView<double> corners, std::size_t boxes);

  /// Lets assign() take up to these numbers without allocating.
  void reserve(std::size_t corners, std::size_t boxes);

  /// Appends the points from `begin` to `end` that are not covered, or not finite.
  template <FitsDouble T>
  void sift(PointView<T> points, std::size_t begin, std::size_t end, PlanarCandidates& kept) const;

 private:
  using Point = std::array<double, 2>;

  /// Corners from left to right. The upper ones are turned by 180°, to be lower ones too.
  struct Chain {
    std::vector<Point> corners;
    Slabs slab_of{0, 1, 1};
    std::vector<Index> first_edge;  // for each slab, the first edge that does not end before it

    void index_edges();

    /// The first of the two corners.
    const Point* edge_at(double x) const;

    bool is_under(Point point) const;

    /// A height just above the chain, or on it but not at a corner, and at most `limit`. Infinity
    /// if none is found.
    double clear_height(double x, double limit) const;
  };

  double choose_slope() const;
  void fit_boxes(PointView<double> corners, std::size_t count);
  bool covers_by_edges(double x, double y) const;

  Chain lower_;
  Chain upper_;
  BoxRow row_;
};

}  // namespace keel::detail
