// Triangles for a face whose corners are in no plane, as happens to any tilted face once its
// coordinates are rounded. Triangles that stuck out of it would no longer cancel, but enclose
// slivers of space.

#include <cmath>

#include "keel/detail/locate/closed_surface.hpp"
#include "keel/polygon/triangulate.hpp"
#include "keel/rational.hpp"

namespace keel::detail {

namespace {

/// The axis along which the ring's projection has the most area, roughly (Newell's normal).
template <WideCoordinate T>
std::size_t axis_nearest_normal(const SurfacePoints<T>& points, std::span<const Index> ring) {
  std::vector<std::array<double, 3>> offsets(ring.size());
  double largest = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      offsets[i][axis] = approximate<T>(points[ring[i]][axis] / 2 - points[ring[0]][axis] / 2);
      largest = std::max(largest, std::abs(offsets[i][axis]));
    }
  }
  std::size_t best = 0;
  double best_area = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto at = [&](std::size_t i, std::size_t k) {
      return offsets[i][(axis + k) % 3] / largest;
    };
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
      area += at(i - 1, 1) * at(i, 2) - at(i - 1, 2) * at(i, 1);
    }
    if (std::abs(area) > best_area) std::tie(best, best_area) = std::pair(axis, std::abs(area));
  }
  return best;
}

template <WideCoordinate T>
bool folds_over(const SurfacePoints<T>& points, std::span<const SurfaceTriangle> triangles,
                std::size_t axis) {
  Sign seen = Sign::zero;
  for (const SurfaceTriangle& triangle : triangles) {
    const auto at = [&](std::size_t i) {
      return SurfacePoints<T>::projection(points[triangle.corners[i]], axis);
    };
    const Sign turn = ExactKernel<T>::orient2d(at(0), at(1), at(2));
    if (turn * seen == Sign::negative) return true;
    if (turn != Sign::zero) seen = turn;
  }
  return false;
}

/// Triangulates the ring's projection, with positions in the ring for corners. Returns no triangles
/// unless their boundary is the ring, as it is if the projection does not meet itself.
template <WideCoordinate T>
IndexTable triangulate_projection(const SurfacePoints<T>& points, std::span<const Index> ring,
                                  std::size_t axis) {
  OwnedPoints<T> projection(2);
  for (const Index vertex : ring)
    projection.push_back(SurfacePoints<T>::projection(points[vertex], axis));
  IndexTable triangles;
  try {
    triangles = triangulate(Polygon(projection.view())).triangles();
  } catch (const Error&) {  // two sides cross or overlap
    return {};
  }
  const std::vector<Index> outline = all_indices(ring.size());
  IndexTable closed = triangles;
  closed.push_back(outline);
  return first_open_edge(closed, outline).uses == 0 ? triangles : IndexTable();
}

}  // namespace

template <WideCoordinate T>
void recut_warped_face(const SurfacePoints<T>& points, std::vector<Index> ring,
                       std::vector<SurfaceTriangle>& triangles, std::size_t first) {
  ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
  if (ring.back() == ring.front()) ring.pop_back();
  const std::size_t axis = axis_nearest_normal(points, ring);
  if (folds_over(points, std::span(triangles).subspan(first), axis)) {
    const IndexTable unfolded = triangulate_projection(points, ring, axis);
    if (!unfolded.empty()) triangles.resize(first);
    for (const std::span<const Index> t : unfolded) {
      triangles.push_back({{ring[t[0]], ring[t[1]], ring[t[2]]}});
    }
  }
  for (std::size_t t = first; t < triangles.size(); ++t) {
    triangles[t] = {triangles[t].corners, static_cast<Index>(t)};
  }
}

template void recut_warped_face(const SurfacePoints<double>&, std::vector<Index>,
                                std::vector<SurfaceTriangle>&, std::size_t);
template void recut_warped_face(const SurfacePoints<Rational>&, std::vector<Index>,
                                std::vector<SurfaceTriangle>&, std::size_t);

}  // namespace keel::detail
