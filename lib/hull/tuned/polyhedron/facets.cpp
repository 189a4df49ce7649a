#include "hull/tuned/polyhedron/facets.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "detail/table_rewriter.hpp"
#include "keel/detail/assert.hpp"
#include "keel/detail/parallel.hpp"

namespace keel::detail::polyhedron {

namespace {

// A finished triangle has no outside set, so that word holds two bits for each of its edges.
constexpr std::uint32_t flat_bit(unsigned corner) { return 1U << corner; }
constexpr std::uint32_t listed_bit(unsigned corner) { return 8U << corner; }

}  // namespace

void FacetWriter::reserve(std::size_t points) {
  is_corner_.reserve(points / 64 + 1);
  rank_.reserve(points);
  counts_.reserve(2 * points + 2);
  corners_.reserve(8 * points);
  rows_.reserve(2 * points);
  rows_by_second_.reserve(2 * points);
}

/// An edge is flat if its two triangles are coplanar. Returns whether any is.
bool FacetWriter::mark_flat_edges(TriangleMesh& mesh, unsigned threads) {
  const std::span<Triangle> triangles = mesh.triangles.all_claimed();
  // Each edge is tested from its triangle with the higher index, and copied to the other.
  Chunks(triangles.size(), threads).run([&](std::size_t, std::size_t begin, std::size_t end) {
    CheckpointCounter checkpoints;
    for (std::size_t t = begin; t < end; ++t) {
      checkpoints.step();
      Triangle& triangle = triangles[t];
      if (triangle.is_removed) continue;
      for (unsigned corner = 0; corner < 3; ++corner) {
        const Index other = triangle_of(triangle.twins[corner]);
        const double* opposite = mesh.points[triangle.corners[next_corner(next_corner(corner))]];
        if (other < t && side_of(mesh.points, triangles[other], opposite) == Sign::zero) {
          triangle.outside |= flat_bit(corner);
        }
      }
    }
  });
  bool any = false;
  for (const Triangle& triangle : triangles) {
    for (std::uint32_t flat = triangle.outside; flat != 0; flat &= flat - 1) {
      const HalfEdge twin = triangle.twins[static_cast<std::size_t>(std::countr_zero(flat))];
      triangles[triangle_of(twin)].outside |= flat_bit(corner_of(twin));
      any = true;
    }
  }
  return any;
}

void FacetWriter::rank_corners(const TriangleMesh& mesh, std::vector<Index>& vertices) {
  is_corner_.assign(mesh.points.size() / 64 + 1, 0);
  std::size_t count = 0;
  for (const Triangle& triangle : mesh.triangles.all_claimed()) {
    if (triangle.is_removed) continue;
    for (const Index point : triangle.corners) {
      is_corner_[point / 64] |= std::uint64_t{1} << (point % 64);
    }
    ++count;
  }
  rank_.resize(mesh.points.size());
  vertices.resize(count / 2 + 2);  // by Euler's formula
  Index rank = 0;
  for (std::size_t word = 0; word < is_corner_.size(); ++word) {
    for (std::uint64_t bits = is_corner_[word]; bits != 0; bits &= bits - 1) {
      const std::size_t point = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
      vertices[rank] = static_cast<Index>(point);
      rank_[point] = rank++;
    }
  }
  KEEL_ASSERT(rank == vertices.size(), "the triangles form a sphere");
}

/// A corner is extreme if three or more of its edges are not flat. The others lose their rank.
void FacetWriter::keep_extreme(const TriangleMesh& mesh, std::vector<Index>& vertices) {
  counts_.assign(vertices.size(), 0);
  for (const Triangle& triangle : mesh.triangles.all_claimed()) {
    if (triangle.is_removed) continue;
    for (unsigned corner = 0; corner < 3; ++corner) {
      counts_[rank_[triangle.corners[corner]]] +=
          (triangle.outside & flat_bit(corner)) == 0 ? 1U : 0U;
    }
  }
  Index kept = 0;
  for (std::size_t rank = 0; rank < vertices.size(); ++rank) {
    const Index point = vertices[rank];
    rank_[point] = counts_[rank] >= 3 ? kept : no_index;
    vertices[kept] = point;
    kept += counts_[rank] >= 3 ? 1U : 0U;
  }
  vertices.resize(kept);
}

void FacetWriter::list_triangles(const TriangleMesh& mesh) {
  Row* row = rows_.data();
  for (const Triangle& triangle : mesh.triangles.all_claimed()) {
    if (triangle.is_removed) continue;
    const Index a = rank_[triangle.corners[0]];
    const Index b = rank_[triangle.corners[1]];
    const Index c = rank_[triangle.corners[2]];
    // A table in place of branches, which would be mispredicted half of the time.
    const std::array<Index, 4> cycle{a, b, c, a};
    const Index least = std::min(std::min(a, b), c);
    const Index second = cycle[1 + std::size_t{b == least} + 2 * std::size_t{c == least}];
    *row++ = {least, second, a ^ b ^ c ^ least ^ second};
  }
}

/// Walks around each facet, along the edges that are not flat.
void FacetWriter::list_polygons(TriangleMesh& mesh) {
  const std::span<Triangle> triangles = mesh.triangles.all_claimed();
  corners_.clear();
  rows_.clear();
  for (Triangle& start : triangles) {
    if (start.is_removed) continue;
    for (unsigned first = 0; first < 3; ++first) {
      if ((start.outside & (flat_bit(first) | listed_bit(first))) != 0) continue;
      const auto begin = static_cast<Index>(corners_.size());
      corners_.push_back(0);
      Triangle* triangle = &start;
      for (unsigned corner = first; (triangle->outside & listed_bit(corner)) == 0;) {
        triangle->outside |= listed_bit(corner);
        const Index rank = rank_[triangle->corners[corner]];
        if (rank != no_index) corners_.push_back(rank);
        corner = next_corner(corner);
        while ((triangle->outside & flat_bit(corner)) != 0) {
          const HalfEdge twin = triangle->twins[corner];
          triangle = &triangles[triangle_of(twin)];
          corner = next_corner(corner_of(twin));
        }
      }
      const std::span<Index> polygon = std::span(corners_).subspan(begin + 1);
      KEEL_ASSERT(polygon.size() >= 3, "a facet has three extreme points or more");
      std::ranges::rotate(polygon, std::ranges::min_element(polygon));
      corners_[begin] = static_cast<Index>(polygon.size());
      rows_.push_back({polygon[0], polygon[1], begin});
    }
  }
}

/// A radix sort, with a rank as the digit.
void FacetWriter::sort_rows(std::size_t vertices) {
  counts_.assign(2 * vertices, 0);
  Index* const by_first = counts_.data();
  Index* const by_second = by_first + vertices;
  for (const Row& row : rows_) {
    ++by_first[row.first];
    ++by_second[row.second];
  }
  std::exclusive_scan(by_first, by_first + vertices, by_first, Index{0});
  std::exclusive_scan(by_second, by_second + vertices, by_second, Index{0});
  rows_by_second_.resize(rows_.size());
  for (const Row& row : rows_) rows_by_second_[by_second[row.second]++] = row;
  for (const Row& row : rows_by_second_) rows_[by_first[row.first]++] = row;
}

void FacetWriter::write(TriangleMesh& mesh, bool may_be_coplanar,
                        std::span<const Index> input_index, unsigned threads, HullFaces& faces) {
  faces.dimension = 3;
  std::vector<Index>& vertices = faces.vertices;
  rank_corners(mesh, vertices);
  const bool has_polygons = may_be_coplanar && mark_flat_edges(mesh, threads);
  if (has_polygons) keep_extreme(mesh, vertices);
  if (!input_index.empty()) {
    for (Index& vertex : vertices) vertex = input_index[vertex];
  }
  TableRewriter table(faces.facets);
  if (!has_polygons) {
    rows_.resize(2 * vertices.size() - 4);
    list_triangles(mesh);
    sort_rows(vertices.size());
    Index* entry = table.equal_rows(rows_.size(), 3).data();
    for (const Row& row : rows_) {
      for (const Index rank : {row.first, row.second, row.rest}) *entry++ = vertices[rank];
    }
    return;
  }
  list_polygons(mesh);
  sort_rows(vertices.size());
  const auto [entries, starts] = table.unequal_rows(rows_.size(), corners_.size() - rows_.size());
  std::size_t next = 0;
  for (std::size_t f = 0; f < rows_.size(); ++f) {
    starts[f] = next;
    const Index* polygon = &corners_[rows_[f].rest];
    for (const Index rank : std::span(polygon + 1, *polygon)) entries[next++] = vertices[rank];
  }
  starts.back() = next;
}

}  // namespace keel::detail::polyhedron
