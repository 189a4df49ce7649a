#pragma once

#include <iosfwd>
#include <string>

#include "keel/index_table.hpp"
#include "keel/io/read.hpp"

namespace keel {

template <FileCoordinate T>
struct IndexedMesh {
  /// What read_points gives. So STL has three for each triangle, and equal ones are not merged.
  PointCloud<T> points;

  /// Each face's corners as listed, however many, as indices from 0 into the points.
  IndexTable faces;
};

/// Reads OFF, OBJ, PLY or STL. Throws a keel::Error that names the file, the line or byte, and the
/// cause, also for a format without faces and for a corner that is no vertex.
template <FileCoordinate T = double>
IndexedMesh<T> read_mesh(const std::string& path, const ReadOptions& options = {});

/// Reads a stream, which need not seek. `name` is for messages, and its extension hints the format.
template <FileCoordinate T = double>
IndexedMesh<T> read_mesh(std::istream& in, const std::string& name,
                         const ReadOptions& options = {});

}  // namespace keel
