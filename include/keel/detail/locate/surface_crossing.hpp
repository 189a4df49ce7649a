#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "keel/detail/locate/triangle_tree.hpp"
#include "keel/location.hpp"

// A point in a closed surface by the parity of a ray's crossings.
//
// The ray runs along the x axis, from the query moved by (0, ε, ε²) for an infinitesimal ε. A point
// off the surface stays on its side of it, and the moved ray meets no edge or vertex and lies in no
// triangle's plane. So one ray always decides, and each test on it is an exact sign.
//
// Whether the query is on the surface is found on the way, from the triangles whose plane holds it.
// It is, if it lies on a face's edge, or if an odd number of that face's triangles cover it when it
// is moved likewise within their plane.

namespace keel::detail {

template <Kernel K>
class SurfaceCrossing {
 public:
  using T = typename K::Coordinate;

  static Location locate(const K& kernel, const SurfacePoints<T>& points, const TriangleTree& tree,
                         const T* query) {
    SurfaceCrossing ray(kernel, points, query);
    tree.visit_along_ray(kernel, points, query, [&](const SurfaceTriangle& t) { ray.meet(t); });
    if (ray.is_on_edge_ || ray.is_in_face()) return Location::boundary;
    return ray.is_odd_ ? Location::inside : Location::outside;
  }

 private:
  using Corners = std::array<const T*, 3>;

  SurfaceCrossing(const K& kernel, const SurfacePoints<T>& points, const T* query)
      : kernel_(kernel), points_(points), query_{query[0], query[1], query[2], query[0]} {}

  void meet(const SurfaceTriangle& triangle) {
    if (is_on_edge_) return;
    const auto& [a, b, c] = triangle.corners;
    const Corners corners = {points_[a], points_[b], points_[c]};
    if (side_along(1, corners) != Sign::zero || side_along(2, corners) != Sign::zero) return;
    const Sign along_ray = side_along(0, corners);
    if (along_ray == Sign::negative) return;
    if (along_ray == Sign::positive) {
      if (winding(0, corners) != Sign::zero) is_odd_ = !is_odd_;
      return;
    }
    const Sign side = kernel_.orient3d(corners[0], corners[1], corners[2], query_.data());
    if (side == Sign::zero) return meet_in_plane(triangle, corners);
    // The winding is the sign of the normal's x, so this says that the plane is ahead.
    if (winding(0, corners) == -side) is_odd_ = !is_odd_;
  }

  /// Such triangles need not count as crossings. Either the query is on their face, or the ray
  /// crosses an even number of them.
  void meet_in_plane(const SurfaceTriangle& triangle, const Corners& corners) {
    for (std::size_t i = 0; i < 3; ++i) {
      if (triangle.is_edge[i] && is_between(corners[i], corners[(i + 1) % 3])) is_on_edge_ = true;
    }
    const std::size_t axis = axis_with_area(kernel_, corners[0], corners[1], corners[2]);
    if (axis < 3 && winding(axis, corners) != Sign::zero) covering_.push_back(triangle.piece);
  }

  bool is_in_face() {
    std::ranges::sort(covering_);
    for (std::size_t i = 0; i < covering_.size(); i += 2) {
      if (i + 1 == covering_.size() || covering_[i] != covering_[i + 1]) return true;
    }
    return false;
  }

  /// Positive if all corners are beyond the query on an axis, and negative if all are before it.
  Sign side_along(std::size_t axis, const Corners& corners) const {
    const auto order = [&](std::size_t i) {
      return kernel_.compare(corners[i][axis], query_[axis]);
    };
    const Sign first = order(0);
    return first != Sign::zero && order(1) == first && order(2) == first ? first : Sign::zero;
  }

  /// Whether the query is on the closed segment.
  bool is_between(const T* a, const T* b) const {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      if (side_along(axis, {a, b, b}) != Sign::zero) return false;
    }
    return axis_with_area(kernel_, a, b, query_.data()) == 3;
  }

  /// The orientation of a triangle's projection if that holds the query's, moved by (ε, ε²); else
  /// zero.
  Sign winding(std::size_t axis, const Corners& corners) const {
    const auto projection = SurfacePoints<T>::projection;
    const auto side = [&](std::size_t i) {
      return perturbed_side(projection(corners[i], axis), projection(corners[(i + 1) % 3], axis),
                            projection(query_.data(), axis));
    };
    const Sign first = side(0);
    return side(1) == first && side(2) == first ? first : Sign::zero;
  }

  /// det(b - a, p - a) gains ε (a[1] - b[1]) + ε² (b[0] - a[0]). Zero only if a equals b.
  Sign perturbed_side(const T* a, const T* b, const T* p) const {
    Sign sign = kernel_.orient2d(a, b, p);
    if (sign == Sign::zero) sign = kernel_.compare(a[1], b[1]);
    if (sign == Sign::zero) sign = kernel_.compare(b[0], a[0]);
    return sign;
  }

  const K& kernel_;
  const SurfacePoints<T>& points_;
  typename SurfacePoints<T>::Padded query_;
  bool is_odd_ = false;
  bool is_on_edge_ = false;
  std::vector<Index> covering_;  // a piece for each triangle that covers the query in its plane
};

}  // namespace keel::detail
