#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The triangulation of polygons on a kernel of your own, whose coordinates must be doubles.
///
/// Its predicates decide, on the calling thread, wherever the points are pairs of doubles, and the
/// library's exact arithmetic answers for the rest. If the kernel is not exact, the result may be
/// wrong, or a keel::Error may say that its predicates contradict each other.
///
/// ```cpp
/// auto mesh = keel::triangulate(polygon, my_kernel);
/// ```

#include <cstdint>
#include <span>
#include <vector>

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/polygon/ear_clipping.hpp"
#include "keel/detail/polygon/monotone.hpp"
#include "keel/detail/polygon/region_sweep.hpp"
#include "keel/polygon/triangulate.hpp"

namespace keel {

namespace detail {

/// About n log n.
std::uint64_t flip_budget(std::size_t vertex_count);

/// The constrained Delaunay triangulation of the region, from any other of its triangulations. It
/// is the same for any budget of flips.
std::vector<Index> delaunay_triangles(const Sites& sites, std::span<const IndexPair> edges,
                                      std::vector<Index> start, std::uint64_t budget);

/// Throws if no algorithm has this number, or if its working arrays would overflow their indices.
void require_triangulable(TriangulateAlgorithm algorithm, const PolygonBoundary& boundary);

template <DoubleKernel K>
std::vector<Index> boundary_triangles(const K& kernel, const PolygonBoundary& boundary,
                                      TriangulateAlgorithm algorithm) {
  require_triangulable(algorithm, boundary);
  const BoundarySites<K> sites(kernel, boundary.vertices);
  if (algorithm == TriangulateAlgorithm::ear_clipping) return ear_triangles(sites, boundary.edges);
  std::vector<Index> corners = monotone_triangles(sites, boundary.edges);
  if (algorithm != TriangulateAlgorithm::delaunay) return corners;
  return delaunay_triangles(sites, boundary.edges, std::move(corners), flip_budget(sites.size()));
}

}  // namespace detail

/// Returns triangles that cover the polygon, as your kernel decides them.
template <DoubleKernel K>
PolygonTriangulation triangulate(const Polygon& polygon, const K& kernel,
                                 const TriangulateOptions& options = {}) {
  const detail::StandardFloatState state;
  const detail::PolygonBoundary boundary =
      detail::region_boundary(detail::PlaneKernel<K>(kernel), polygon, options.fill);
  return {polygon, boundary, detail::boundary_triangles(kernel, boundary, options.algorithm)};
}

}  // namespace keel
