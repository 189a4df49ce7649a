#include <algorithm>
#include <bit>

#include "delaunay/algorithms.hpp"
#include "delaunay/simplices.hpp"
#include "keel/polygon/with_kernel.hpp"

// The constrained Delaunay triangulation of a region. Its edges have a triangle on one side only,
// so flipping the diagonals of any triangulation leads there, mostly in a few flips a vertex. Where
// it would take O(n^2), as between two long rows of points, flipping is given up: the vertices are
// triangulated afresh, the edges inserted, and the triangles outside dropped.

namespace keel::detail {

namespace {

/// The triangles that can be reached from the left of an edge without crossing one.
std::vector<Index> triangles_inside(const Simplices& all, std::span<const IndexPair> edges) {
  std::vector<IndexPair> walls(edges.begin(), edges.end());
  std::ranges::sort(walls);
  const std::size_t count = all.vertices.size() / 3;
  std::vector<Index> across = all.neighbours;
  std::vector<Index> open;
  for (std::size_t t = 0; t < count; ++t) {
    for (std::size_t i = 0; i < 3; ++i) {
      const IndexPair side = {all.vertices[3 * t + (i + 1) % 3], all.vertices[3 * t + (i + 2) % 3]};
      if (!std::ranges::binary_search(walls, side)) continue;
      across[3 * t + i] = no_simplex;
      open.push_back(static_cast<Index>(t));
    }
  }
  std::vector<bool> reached(count);
  std::vector<Index> corners;
  while (!open.empty()) {
    const std::size_t t = open.back();
    open.pop_back();
    if (reached[t]) continue;
    reached[t] = true;
    for (std::size_t place = 3 * t; place < 3 * t + 3; ++place) {
      corners.push_back(all.vertices[place]);
      if (across[place] != no_simplex) open.push_back(across[place]);
    }
  }
  return corners;
}

}  // namespace

std::uint64_t flip_budget(std::size_t vertex_count) {
  return std::uint64_t{vertex_count} * static_cast<std::uint64_t>(std::bit_width(vertex_count));
}

std::vector<Index> delaunay_triangles(const Sites& sites, std::span<const IndexPair> edges,
                                      std::vector<Index> start, std::uint64_t budget) {
  if (start.empty()) return start;
  std::optional<Simplices> flipped =
      flip_within(sites, link_simplices(std::move(start), 3), budget);
  if (flipped) return std::move(flipped->vertices);
  TriangulationParts parts = {divide_and_conquer(sites)};
  insert_segments(sites, edges, parts);
  return triangles_inside(parts.simplices, edges);
}

}  // namespace keel::detail
