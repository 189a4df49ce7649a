#pragma once

#include <iosfwd>
#include <string>
#include <variant>

#include "keel/io/read_mesh.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel::detail::io {

template <FileCoordinate T>
using Shape = std::variant<Polygon, IndexedMesh<T>>;

/// read_mesh for a format with faces and read_polygon for any other, in one pass over the stream.
template <FileCoordinate T>
Shape<T> read_shape(std::istream& in, const std::string& name, const ReadOptions& options);

}  // namespace keel::detail::io
