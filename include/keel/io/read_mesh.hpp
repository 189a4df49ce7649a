#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Reading meshes from OFF, OBJ, PLY and STL.
///
/// ```cpp
/// keel::IndexedMesh<double> mesh = keel::read_mesh("pyramid.off");
/// keel::PreparedPolyhedron solid(mesh.points.view(), mesh.faces);
/// ```

#include <iosfwd>
#include <string>

#include "keel/index_table.hpp"
#include "keel/io/read.hpp"

namespace keel {

/// Points, and the faces that join them.
template <FileCoordinate T>
struct IndexedMesh {
  /// The points that read_points would give. STL has three for each triangle, and equal ones are
  /// not merged.
  PointCloud<T> points;

  /// The corners of each face as the file lists them, as indices from 0 into the points.
  IndexTable faces;
};

/// Reads a mesh from a file. Throws a keel::Error that names the file, the line or byte, and the
/// cause. It also throws for a format that has no faces, and for a corner that is not a vertex.
///
/// - In OFF, a face's colour is ignored.
/// - In OBJ, the faces are the `f` lines, which may have `v/vt/vn` corners and negative indices. A
///   free-form surface is refused.
/// - In PLY, they are the list `vertex_indices` or `vertex_index` of the element `face`, and the
///   triangles of `tristrips`.
/// - In STL, triangle t has the points 3t, 3t + 1 and 3t + 2.
template <FileCoordinate T = double>
IndexedMesh<T> read_mesh(const std::string& path, const ReadOptions& options = {});

/// Reads a stream, which need not seek. `name` is for messages, and its extension hints the format.
template <FileCoordinate T = double>
IndexedMesh<T> read_mesh(std::istream& in, const std::string& name,
                         const ReadOptions& options = {});

}  // namespace keel
