#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A hull in the form that a physics engine or a renderer takes: plain arrays, and rounded planes
/// that still hold every point.
///
/// ```cpp
/// std::vector<std::array<float, 3>> tips = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
/// keel::ConvexMesh<float> shape = keel::convex_mesh<float>(keel::convex_hull(tips));
/// shape.edges.size();  // => 6
/// shape.planes[0];     // => {0, -1, 0, 0}
/// ```

#include <array>
#include <concepts>
#include <vector>

#include "keel/convex/simplify.hpp"

namespace keel {

/// Returns a row n1, ..., nd, c for each facet, in any dimension. The normal is a unit vector
/// within 1e-13 of the true one, and n·x + c <= 0 holds exactly for every point x of the hull.
/// Throws keel::Error if some c is too large for a double.
template <WideCoordinate T>
std::vector<double> enclosing_planes(const Hull<T>& hull);

/// An edge of a ConvexMesh.
struct MeshEdge {
  /// Its ends, in ascending order.
  IndexPair vertices = {};

  /// The face that runs along it from the first end to the second, and the face that runs back.
  IndexPair faces = {};
};

/// The types in which a ConvexMesh holds its numbers.
template <class Real>
concept FloatOrDouble = std::same_as<Real, float> || std::same_as<Real, double>;

/// A convex polyhedron. Every index is a position in one of these arrays. A polygon has two faces,
/// back to back, and a segment or a point has only its vertices.
template <FloatOrDouble Real>
struct ConvexMesh {
  /// The vertices, rounded to nearest.
  std::vector<std::array<Real, 3>> vertices;

  /// The vertices of each face, counterclockwise as seen from outside.
  IndexTable faces;

  /// For each face, a unit normal n and then c. The inequality n·x + c <= 0 holds exactly for
  /// `vertices`, and for all the points from which the hull was made.
  std::vector<std::array<Real, 4>> planes;

  /// The faces, cut into counterclockwise triangles.
  std::vector<std::array<Index, 3>> triangles;

  /// The face of each triangle.
  std::vector<Index> triangle_faces;

  /// Each edge of the faces once, in lexicographic order.
  std::vector<MeshEdge> edges;
};

/// Returns the mesh of a 3D hull, with its vertices and facets in the same order. Throws
/// keel::Error in any other dimension, and if a number is too large for Real.
template <FloatOrDouble Real = double>
ConvexMesh<Real> convex_mesh(const Hull<double>& hull);

/// Does the same for a simplified hull.
template <FloatOrDouble Real = double>
ConvexMesh<Real> convex_mesh(const SimplifiedHull& simplified);

}  // namespace keel
