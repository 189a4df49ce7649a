#pragma once

#include <cstdint>

#include "hull/tuned/polyhedron/mesh.hpp"
#include "keel/detail/hull/faces.hpp"

namespace keel::detail::polyhedron {

/// From a finished mesh to the true facets and the extreme points, in the order that Hull
/// documents. It keeps its memory from one call to the next.
class FacetWriter {
 public:
  /// Makes room for every input of up to this many points.
  void reserve(std::size_t points);

  /// Spoils the mesh. `may_be_coplanar` is false if no two neighbours are coplanar.
  /// `input_index` ascends, and is empty if the mesh's points are the input.
  void write(TriangleMesh& mesh, bool may_be_coplanar, std::span<const Index> input_index,
             unsigned threads, HullFaces& faces);

 private:
  /// A facet, by the ranks of its corners, from the lowest. Only one facet has the edge from
  /// `first` to `second`, so those two decide the order.
  struct Row {
    Index first;
    Index second;
    Index rest;  // the third corner; with polygons, the row's start in `corners_`
  };

  bool mark_flat_edges(TriangleMesh& mesh, unsigned threads);
  void rank_corners(const TriangleMesh& mesh, std::vector<Index>& vertices);
  void keep_extreme(const TriangleMesh& mesh, std::vector<Index>& vertices);
  void list_triangles(const TriangleMesh& mesh);
  void list_polygons(TriangleMesh& mesh);
  void sort_rows(std::size_t vertices);

  Buffer<std::uint64_t> is_corner_;  // a bit for each point
  Buffer<Index> rank_;               // for each point that is a corner
  Buffer<Index> counts_;
  Buffer<Index> corners_;  // each polygon's size, then its ranks
  Buffer<Row> rows_;
  Buffer<Row> rows_by_second_;
};

}  // namespace keel::detail::polyhedron
