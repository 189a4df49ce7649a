#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/index_table.hpp"

// From a mesh to triangles on distinct vertices, in O(n log n).
//
// A plane face is cut by taking off every other corner, round after round. If it is not convex the
// triangles overlap and stick out, but they cover the face an odd number of times and the rest of
// its plane an even number, which is all that parity needs. And most of them are small, unlike
// those of a fan, so that a tree of boxes tells them apart.

namespace keel::detail {

struct SurfaceTriangle {
  std::array<Index, 3> corners = {};

  /// Shared by the triangles of one plane face.
  Index piece = 0;

  /// Whether the side from each corner to the next belongs to the surface for certain.
  std::array<bool, 3> is_edge = {true, true, true};
};

/// Vertices stored as x, y, z, x, so that their projection along each axis is two adjacent
/// coordinates.
template <WideCoordinate T>
class SurfacePoints {
 public:
  using Padded = std::array<T, 4>;

  /// The projection's coordinates are the two axes that follow `axis` cyclically.
  static const T* projection(const T* point, std::size_t axis) { return point + (axis + 1) % 3; }

  void push_back(const T* point) { points_.push_back({point[0], point[1], point[2], point[0]}); }
  const T* operator[](Index vertex) const { return points_[vertex].data(); }
  std::size_t size() const { return points_.size(); }

 private:
  std::vector<Padded> points_;
};

/// The first axis along which three points have a projection with an area; 3 if they are collinear.
template <Kernel K>
std::size_t axis_with_area(const K& kernel, PointOf<K> a, PointOf<K> b, PointOf<K> c) {
  const auto projection = SurfacePoints<typename K::Coordinate>::projection;
  std::size_t axis = 0;
  while (axis < 3 && kernel.orient2d(projection(a, axis), projection(b, axis),
                                     projection(c, axis)) == Sign::zero) {
    ++axis;
  }
  return axis;
}

/// Throws for a face of fewer than three corners, or with one that is no point.
void require_faces(const IndexTable& faces, std::size_t point_count);

/// An edge that is a side of an odd number of faces.
struct OpenEdge {
  std::size_t face = 0;
  std::array<Index, 2> points = {};  // as that face lists them
  std::size_t uses = 0;
};

/// Of the open edges, the first in the first face that has one. With none, `uses` is 0.
OpenEdge first_open_edge(const IndexTable& faces, std::span<const Index> vertex_of);

template <WideCoordinate T>
[[noreturn]] void refuse_open_edge(const OpenEdge& edge, PointView<T> points);

/// Appends the triangles of a plane face.
void cut_alternate_corners(std::span<const Index> ring, std::vector<SurfaceTriangle>& triangles);

/// For a face that is in no plane, whose triangles are those from `first` on. Makes each a piece of
/// its own. If they overlap as seen along the axis nearest the face's normal, and the ring does not
/// meet itself there, it first replaces them by ones that do not.
template <WideCoordinate T>
void recut_warped_face(const SurfacePoints<T>& points, std::vector<Index> ring,
                       std::vector<SurfaceTriangle>& triangles, std::size_t first);

template <Kernel K>
struct ClosedSurface {
  using T = typename K::Coordinate;

  SurfacePoints<T> points;
  std::vector<SurfaceTriangle> triangles;

  /// For finite points in 3D. Throws unless the mesh is closed.
  ClosedSurface(const K& kernel, PointView<T> given, const IndexTable& faces) {
    require_faces(faces, given.size());
    const std::vector<Index> vertex_of = merge_equal_points(kernel, given);
    const OpenEdge open = first_open_edge(faces, vertex_of);
    if (open.uses != 0) refuse_open_edge(open, given);
    std::vector<Index> ring;
    for (const std::span<const Index> face : faces) {
      ring.clear();
      for (const Index point : face) ring.push_back(vertex_of[point]);
      const std::size_t first = triangles.size();
      cut_alternate_corners(ring, triangles);
      if (is_warped(kernel, ring, std::span(triangles).subspan(first))) {
        recut_warped_face(points, ring, triangles, first);
      }
    }
  }

 private:
  /// Returns each point's vertex.
  std::vector<Index> merge_equal_points(const K& kernel, PointView<T> given) {
    const auto is_before = [&](Index a, Index b) {
      return compare_lexicographic(kernel, given[a], given[b], 3) == Sign::negative;
    };
    std::vector<Index> sorted = all_indices(given.size());
    std::ranges::stable_sort(sorted, is_before);
    std::vector<Index> vertex_of(given.size());
    for (std::size_t i = 0; i < sorted.size(); ++i) {
      if (i == 0 || is_before(sorted[i - 1], sorted[i])) points.push_back(given[sorted[i]]);
      vertex_of[sorted[i]] = static_cast<Index>(points.size() - 1);
    }
    return vertex_of;
  }

  bool is_warped(const K& kernel, std::span<const Index> ring,
                 std::span<const SurfaceTriangle> cut) const {
    if (ring.size() == 3) return false;
    for (const SurfaceTriangle& triangle : cut) {
      const T* a = points[triangle.corners[0]];
      const T* b = points[triangle.corners[1]];
      const T* c = points[triangle.corners[2]];
      if (axis_with_area(kernel, a, b, c) == 3) continue;
      return std::ranges::any_of(ring, [&](Index vertex) {
        return std::ranges::count(triangle.corners, vertex) == 0 &&
               kernel.orient3d(a, b, c, points[vertex]) != Sign::zero;
      });
    }
    return false;
  }
};

}  // namespace keel::detail
