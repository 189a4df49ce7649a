// OFF, OBJ, PLY and STL, all as text, in which a double keeps every bit. Points of fewer than three
// coordinates get zeros for the rest.

#include <algorithm>
#include <array>

#include "io/writers.hpp"
#include "keel/error.hpp"
#include "keel/kernel/hyperplane.hpp"

namespace keel::detail::io {
namespace {

void write_vertex(TextOutput& out, const Mesh& mesh, std::size_t vertex, std::string_view prefix) {
  out << prefix;
  out.join(mesh.vertex(vertex), mesh.ambient_dimension, " ");
  out << padding_to_space(mesh.ambient_dimension) << '\n';
}

void write_vertices_and_faces(TextOutput& out, const Mesh& mesh) {
  for (std::size_t i = 0; i < mesh.size(); ++i) write_vertex(out, mesh, i, "");
  for (const auto face : mesh.faces) {
    out << face.size() << ' ';
    out.join(face, " ");
    out << '\n';
  }
}

void write_obj(TextOutput& out, const Mesh& mesh) {
  for (std::size_t i = 0; i < mesh.size(); ++i) write_vertex(out, mesh, i, "v ");
  if (mesh.dimension == 0) out << "p 1\n";
  if (mesh.dimension == 1) {
    for (std::size_t i = 1; i < mesh.size(); ++i) out << "l " << i << ' ' << i + 1 << '\n';
  }
  for (const auto face : mesh.faces) {
    out << 'f';
    for (const Index vertex : face) out << ' ' << std::uint64_t{vertex} + 1;
    out << '\n';
  }
}

/// From the exact plane, so that it is right for the thinnest sliver.
std::vector<double> unit_normal(const Mesh& mesh, std::span<const Index> triangle) {
  std::array<std::array<double, 3>, 3> corners = {};
  for (std::size_t i = 0; i < 3; ++i) {
    std::copy_n(mesh.vertex(triangle[i]), mesh.ambient_dimension, corners[i].begin());
  }
  const std::array<const double*, 3> rows = {corners[0].data(), corners[1].data(),
                                             corners[2].data()};
  const auto plane = hyperplane_through<double>(rows);
  return plane ? plane->normal() : std::vector<double>(3);
}

void write_stl(TextOutput& out, const Mesh& mesh) {
  require_triangles(mesh);
  out << "solid keel\n";
  for (const auto triangle : mesh.faces) {
    out << "facet normal ";
    out.join(unit_normal(mesh, triangle).data(), 3, " ");
    out << "\n  outer loop\n";
    for (const Index vertex : triangle) write_vertex(out, mesh, vertex, "    vertex ");
    out << "  endloop\nendfacet\n";
  }
  out << "endsolid keel\n";
}

}  // namespace

void require_triangles(const Mesh& mesh) {
  if (mesh.dimension == 0 || mesh.dimension == 1) {
    throw Error("the format stl holds only triangles, and this is a point or a segment");
  }
}

std::string_view padding_to_space(std::size_t dimension) {
  return dimension == 1 ? " 0 0" : dimension == 2 ? " 0" : "";
}

void write_off_header(TextOutput& out, std::size_t dimension, std::uint64_t vertices,
                      std::size_t faces) {
  if (dimension > 3) {
    out << "nOFF\n" << dimension << '\n';
  } else {
    out << "OFF\n";
  }
  out << vertices << ' ' << faces << " 0\n";
}

bool has_large_ply_face(const IndexTable& faces) {
  return std::any_of(faces.begin(), faces.end(), [](auto face) { return face.size() > 255; });
}

void write_ply_header(TextOutput& out, std::uint64_t vertices, const IndexTable& faces,
                      std::string_view encoding) {
  out << "ply\nformat " << encoding << " 1.0\nelement vertex " << vertices
      << "\nproperty double x\nproperty double y\nproperty double z\nelement face " << faces.size()
      << "\nproperty list " << (has_large_ply_face(faces) ? "uint" : "uchar")
      << " int vertex_indices\nend_header\n";
}

void write_mesh(TextOutput& out, const Mesh& mesh, OutputFormat format) {
  if (format == OutputFormat::obj) return write_obj(out, mesh);
  if (format == OutputFormat::stl) return write_stl(out, mesh);
  if (format == OutputFormat::ply) {
    write_ply_header(out, mesh.size(), mesh.faces);
  } else {
    write_off_header(out, mesh.ambient_dimension, mesh.size(), mesh.faces.size());
  }
  write_vertices_and_faces(out, mesh);
}

}  // namespace keel::detail::io
