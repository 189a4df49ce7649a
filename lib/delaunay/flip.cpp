#include "delaunay/algorithms.hpp"
#include "delaunay/conflict.hpp"
#include "delaunay/linked_mesh.hpp"

// Edge flipping (Lawson, 1972). An edge is illegal if the circle of one of its triangles holds the
// far vertex of the other. The two then make a convex quadrilateral, and its other diagonal lowers
// the lifted surface, so a flipped edge never comes back: O(n^2) flips. With no illegal edge left,
// the triangulation is Delaunay.

namespace keel::detail {

namespace {

bool is_illegal(const TriangleMesh& mesh, const Sites& sites, Corner corner) {
  const Corner facing = mesh.across(corner);
  return facing != no_corner &&
         in_perturbed_sphere(sites, mesh.simplex(simplex_of(corner)), mesh.vertex(facing));
}

}  // namespace

Simplices flip_to_delaunay(const Sites& sites, Simplices start) {
  TriangleMesh mesh(std::move(start));
  std::uint64_t flips_left = std::uint64_t{sites.size()} * sites.size();
  std::vector<Corner> suspects;
  for (Index triangle = 0; triangle < mesh.size(); ++triangle) {
    suspects = {corner_of(triangle, 0), corner_of(triangle, 1), corner_of(triangle, 2)};
    while (!suspects.empty()) {
      const Corner corner = suspects.back();
      suspects.pop_back();
      if (!is_illegal(mesh, sites, corner)) continue;
      if (flips_left-- == 0) throw_inconsistent_kernel();
      const Index first = simplex_of(corner);
      const Index second = simplex_of(mesh.across(corner));
      mesh.flip(corner);
      suspects.insert(suspects.end(), {corner_of(first, 0), corner_of(first, 2),
                                       corner_of(second, 0), corner_of(second, 1)});
    }
  }
  return std::move(mesh).release();
}

}  // namespace keel::detail
