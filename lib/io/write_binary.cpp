// Binary PLY and STL, little-endian on every machine.

#include <bit>
#include <cmath>
#include <limits>

#include "io/writers.hpp"
#include "keel/convex/mesh.hpp"
#include "keel/error.hpp"

namespace keel::detail::io {
namespace {

void put_bytes(TextOutput& out, std::uint64_t bits, std::size_t count) {
  for (; count > 0; --count, bits >>= 8U) out << static_cast<char>(bits & 0xFFU);
}

void put_floats(TextOutput& out, const float* values) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    put_bytes(out, std::bit_cast<std::uint32_t>(values[axis]), 4);
  }
}

double padded_coordinate(const Mesh& mesh, std::size_t vertex, std::size_t axis) {
  return axis < mesh.ambient_dimension ? mesh.vertex(vertex)[axis] : 0;
}

void write_binary_ply(TextOutput& out, const Mesh& mesh) {
  write_ply_header(out, mesh.size(), mesh.faces, "binary_little_endian");
  for (std::size_t i = 0; i < mesh.size(); ++i) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      put_bytes(out, std::bit_cast<std::uint64_t>(padded_coordinate(mesh, i, axis)), 8);
    }
  }
  const std::size_t count_bytes = has_large_ply_face(mesh.faces) ? 4 : 1;
  for (const auto face : mesh.faces) {
    put_bytes(out, face.size(), count_bytes);
    for (const Index vertex : face) put_bytes(out, vertex, 4);
  }
}

/// Rounding to floats can fold a thin triangle over, so this writes the hull of the rounded
/// vertices, which is closed and convex as it stands in the file.
void write_binary_stl(TextOutput& out, const Mesh& mesh) {
  std::vector<std::array<float, 3>> rounded(mesh.size());
  for (std::size_t i = 0; i < mesh.size(); ++i) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double x = padded_coordinate(mesh, i, axis);
      if (std::abs(x) > std::numeric_limits<float>::max()) {
        throw Error("a coordinate is too large for the floats of a binary STL; ASCII holds it");
      }
      rounded[i][axis] = static_cast<float>(x);
    }
  }
  const Hull<double> hull = convex_hull(rounded);
  if (hull.dimension() < mesh.dimension) {
    throw Error("in the floats of a binary STL the hull would be flat; ASCII and PLY hold doubles");
  }
  ConvexMesh<float> solid = convex_mesh<float>(hull);
  if (hull.dimension() == 2) solid.triangles.resize(solid.triangles.size() / 2);
  std::string header = "keel";  // not "solid", by which readers know the ASCII form
  header.resize(80, ' ');
  out << header;
  put_bytes(out, solid.triangles.size(), 4);
  for (std::size_t t = 0; t < solid.triangles.size(); ++t) {
    put_floats(out, solid.planes[solid.triangle_faces[t]].data());
    for (const Index vertex : solid.triangles[t]) put_floats(out, solid.vertices[vertex].data());
    put_bytes(out, 0, 2);
  }
}

}  // namespace

void require_binary_form(OutputFormat format) {
  if (format == OutputFormat::ply || format == OutputFormat::stl) return;
  throw Error("the format " + std::string(name_of(format)) +
              " has no binary form; ply and stl have");
}

void write_binary_hull(TextOutput& out, const Mesh& mesh, OutputFormat format) {
  if (format == OutputFormat::ply) return write_binary_ply(out, mesh);
  require_triangles(mesh);
  write_binary_stl(out, mesh);
}

}  // namespace keel::detail::io
