#pragma once

#include <vector>

#include "convex/floating/planes.hpp"

namespace keel::detail::floating {

/// The directions in which each face of a polyhedron or polygon in space is extreme. A facet has
/// one, and an edge has the arc between those of its facets.
struct GaussMap {
  /// The hull must have 3 coordinates, and dimension 2 or 3.
  explicit GaussMap(const Hull<double>& given);

  Hull<double> hull;  ///< self-indexed
  UnitFrame frame;
  VertexGraph graph;

  /// Those of the facets. For a polygon, those of its edges and then those of its two sides.
  std::vector<Vec3> normals;

  /// The arcs, whose `faces` are positions in `normals`. An edge of a polygon has two.
  std::vector<MeshEdge> arcs;
};

/// Finds the vertices of a hull that are extreme along an arc of directions. It may also name
/// vertices that miss by a rounding error, but it leaves none out.
class ArcWalk {
 public:
  /// The map must outlive this.
  explicit ArcWalk(const GaussMap& map)
      : map_(map), summit_(map.frame.size()), seen_(map.frame.size()) {}

  /// The ends are unit vectors, each within normal_error of the one that is meant.
  const std::vector<Index>& vertices_along(const Vec3& from, const Vec3& to);

  /// The edges that are extreme somewhere along that same arc, each once.
  const std::vector<IndexPair>& edges() const { return edges_; }

 private:
  bool visit(Index vertex, const Vec3& from, const Vec3& to);

  const GaussMap& map_;
  Summit summit_;
  Marks seen_;
  Index last_top_ = 0;
  std::vector<Index> pending_;
  std::vector<Index> vertices_;
  std::vector<IndexPair> edges_;
};

}  // namespace keel::detail::floating
