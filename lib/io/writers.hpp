#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "io/text_output.hpp"

namespace keel::detail::io {

/// Flat faces over vertices of its own: the boundary of a solid, one polygon, or none.
struct Mesh {
  std::size_t ambient_dimension = 0;
  int dimension = -1;  ///< of what it bounds or is; below 2, the vertices are one path
  std::vector<double> coordinates;
  IndexTable faces;

  std::size_t size() const {
    return coordinates.empty() ? 0 : coordinates.size() / ambient_dimension;
  }
  const double* vertex(std::size_t i) const { return coordinates.data() + i * ambient_dimension; }
};

/// OFF, OBJ, PLY or STL.
void write_mesh(TextOutput& out, const Mesh& mesh, OutputFormat format);

/// Binary PLY or STL, for the mesh of a convex hull.
void write_binary_hull(TextOutput& out, const Mesh& mesh, OutputFormat format);

/// Throws for a point or a segment, which STL cannot hold.
void require_triangles(const Mesh& mesh);

/// "length", "area" or "volume".
std::string volume_name(std::size_t dimension);

/// WKT or GeoJSON.
void write_geometry(TextOutput& out, const Mesh& mesh, OutputFormat format);

template <WideCoordinate T>
void write_qhull(TextOutput& out, PointView<T> points, const Hull<T>& hull,
                 const HullWriteOptions& options);

/// CSV: a heading, and a row of indices for each simplex.
void write_simplex_rows(TextOutput& out, const IndexTable& simplices, int dimension);

/// The first two lines of a summary.
void summarize_dimensions(TextOutput& out, std::size_t points, std::size_t ambient, int dimension);

/// Throws unless the format is among `formats`, those for `what`.
void require_format(OutputFormat format, std::span<const OutputFormat> formats,
                    std::string_view what);

/// What comes before the vertices of an OFF or PLY file.
void write_off_header(TextOutput& out, std::size_t dimension, std::uint64_t vertices,
                      std::size_t faces);
void write_ply_header(TextOutput& out, std::uint64_t vertices, const IndexTable& faces,
                      std::string_view encoding = "ascii");

/// Whether the number of some face's vertices needs more than a byte.
bool has_large_ply_face(const IndexTable& faces);

/// The zeros that make a point of this dimension one in space, each after a blank.
std::string_view padding_to_space(std::size_t dimension);

/// "x,y,z", or "x1,x2,..." above three dimensions.
std::string csv_heading(std::size_t dimension);

/// The nearest double. Throws if there is none.
template <WideCoordinate T>
double rounded_for_output(const T& value);

}  // namespace keel::detail::io
