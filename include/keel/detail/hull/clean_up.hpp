#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/hull/simplex_mesh.hpp"
#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/parallel.hpp"

// From what an algorithm found to the true facets and the extreme points. An algorithm that works
// with simplices splits facets, and any algorithm may keep a point that later fell inside an edge
// or a facet.

namespace keel::detail {

/// One row for each true facet of a full-dimensional hull of distinct points. A row holds all the
/// facet's vertices, each once, and perhaps other points that lie on it.
struct RawFacets {
  IndexTable rows;

  /// In 3D: whether every row of three already runs counterclockwise seen from outside.
  bool triangles_face_outward = false;
};

/// Unites the rows of `width` vertices that `coplanar_pairs` connect.
IndexTable merge_simplices(std::vector<Index> simplices, std::size_t width,
                           std::span<const std::array<Index, 2>> coplanar_pairs);

/// Drops the points that are not extreme. A point is extreme exactly if no other lies on all its
/// facets, so this needs no geometry.
IndexTable keep_extreme(IndexTable rows, std::size_t dimension, std::size_t point_count);

/// Merges the mesh's coplanar neighbours. `on_plane(facet, point)` is the exact test.
template <std::size_t D, std::predicate<Index, Index> OnPlane>
RawFacets merge_coplanar(const SimplexMesh<D>& mesh, const OnPlane& on_plane,
                         unsigned threads = 1) {
  Buffer<Index> row_of(mesh.capacity());
  Index rows = 0;
  for (Index facet = 0; facet < mesh.capacity(); ++facet) {
    row_of[facet] = rows;
    rows += mesh.is_live(facet) ? 1U : 0U;
  }
  std::vector<Index> simplices = large_vector<Index>(rows * mesh.dimension());
  const Chunks chunks(mesh.capacity(), threads);
  std::vector<std::vector<std::array<Index, 2>>> pairs(chunks.count());
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    for (auto facet = static_cast<Index>(begin); facet < end; ++facet) {
      if (facet % steps_per_checkpoint == 0) checkpoint();
      if (!mesh.is_live(facet)) continue;
      for (std::size_t i = 0; i < mesh.dimension(); ++i) {
        simplices[row_of[facet] * mesh.dimension() + i] = mesh.vertices(facet)[i];
        const Index other = mesh.neighbours(facet)[i];
        if (other < facet && on_plane(other, mesh.vertices(facet)[i])) {
          pairs[chunk].push_back({row_of[facet], row_of[other]});
        }
      }
    }
  });
  for (std::size_t chunk = 1; chunk < pairs.size(); ++chunk) {
    pairs[0].insert(pairs[0].end(), pairs[chunk].begin(), pairs[chunk].end());
  }
  return {merge_simplices(std::move(simplices), mesh.dimension(), pairs[0]), true};
}

/// Orders the corners of a convex polygon counterclockwise, given the turn of any three.
template <std::invocable<Index, Index, Index> Turn>
void order_corners(std::vector<Index>& corners, const Turn& turn) {
  if (corners.size() < 3) throw_inconsistent_kernel();
  std::stable_sort(corners.begin() + 1, corners.end(),
                   [&](Index a, Index b) { return turn(corners[0], a, b) == Sign::positive; });
}

/// The true facets with their extreme points only; in 3D, counterclockwise seen from outside.
/// `simplex` is any d + 1 affinely independent points.
template <Kernel K>
IndexTable clean_up(const K& kernel, ViewOf<K> points, std::span<const Index> simplex,
                    RawFacets raw) {
  const auto is_triangle = [](std::span<const Index> row) { return row.size() == 3; };
  if (points.dimension() != 3) {
    return keep_extreme(std::move(raw.rows), points.dimension(), points.size());
  }
  if (raw.triangles_face_outward && std::ranges::all_of(raw.rows, is_triangle)) {
    return std::move(raw.rows);
  }
  const IndexTable extreme = keep_extreme(raw.rows, 3, points.size());
  IndexTable facets;
  std::vector<Index> corners;
  for (std::size_t f = 0; f < extreme.size(); ++f) {
    checkpoint();
    corners.assign(extreme[f].begin(), extreme[f].end());
    if (!raw.triangles_face_outward || !is_triangle(raw.rows[f])) {
      // One point of the simplex lies off the facet, and sees it from inside.
      order_corners(corners, [&](Index a, Index b, Index c) {
        Sign turn = Sign::zero;
        for (std::size_t i = 0; i < simplex.size() && turn == Sign::zero; ++i) {
          if (simplex[i] == a || simplex[i] == b || simplex[i] == c) continue;
          turn = -kernel.orient3d(points[a], points[b], points[c], points[simplex[i]]);
        }
        return turn;
      });
    }
    facets.push_back(corners);
  }
  return facets;
}

}  // namespace keel::detail
