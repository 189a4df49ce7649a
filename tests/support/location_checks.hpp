#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "keel/locate.hpp"
#include "support/named_points.hpp"

// Point location against brute force in rationals. Each *_fault says what is wrong, or returns an
// empty string. It asks about `queries` points: at vertices, on edges and faces, one ulp off them,
// and in line with them along the axes.

namespace keel::test {

/// SlabMap and TrapezoidalMap, one query at a time and in a batch.
std::string dcel_location_fault(const Dcel& dcel, std::size_t queries, Random& random);

/// locate and PreparedPolygon. Unless the polygon is said to be valid, FillRule::strict may throw.
std::string polygon_location_fault(const Polygon& polygon, bool is_valid, std::size_t queries,
                                   Random& random);

/// By `kind`: a plane graph, one with rays and lines, a triangulation, a Voronoi diagram, an
/// overlay, an arrangement.
inline constexpr std::size_t subdivision_kinds = 6;
Dcel subdivision_on(const NamedPoints& points, std::size_t kind, Random& random);

/// The points in their order, cut into random rings.
Polygon rings_on(const NamedPoints& points, Random& random);

struct FaceMesh {
  NamedPoints points = {"mesh", 3};
  IndexTable faces = {};

  /// On points of its own, as in an STL file.
  void add_face(const std::vector<std::array<double, 3>>& corners);
};

/// The mesh must be closed, and each of its faces in a plane.
std::string polyhedron_location_fault(const FaceMesh& mesh, std::size_t queries, Random& random);

/// Tetrahedra on random points of a 3D set. They may be flat, and may touch or cross each other.
FaceMesh random_tetrahedra(const NamedPoints& points, std::size_t count, Random& random);

/// A prism on each ring, along a random axis. Slanting them needs small integer coordinates.
FaceMesh random_prisms(const Polygon& polygon, bool may_slant, Random& random);

}  // namespace keel::test
