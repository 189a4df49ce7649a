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

std::optional<Simplices> flip_within(const Sites& sites, Simplices start, std::uint64_t budget) {
  TriangleMesh mesh(std::move(start));
  std::vector<Corner> suspects;
  CheckpointCounter checkpoints;
  for (Index triangle = 0; triangle < mesh.size(); ++triangle) {
    checkpoint(triangle, mesh.size());
    // Edges of earlier triangles are legal by now, as every flip looks again at those around it.
    for (Index slot = 0; slot < 3; ++slot) {
      const Corner corner = corner_of(triangle, slot);
      if (mesh.across(corner) > corner) suspects.push_back(corner);
    }
    while (!suspects.empty()) {
      checkpoints.step();
      const Corner corner = suspects.back();
      suspects.pop_back();
      if (!is_illegal(mesh, sites, corner)) continue;
      if (budget-- == 0) return std::nullopt;
      const Index first = simplex_of(corner);
      const Index second = simplex_of(mesh.across(corner));
      mesh.flip(corner);
      suspects.insert(suspects.end(), {corner_of(first, 0), corner_of(first, 2),
                                       corner_of(second, 0), corner_of(second, 1)});
    }
  }
  return std::move(mesh).release();
}

Simplices flip_to_delaunay(const Sites& sites, Simplices start) {
  std::optional<Simplices> flipped =
      flip_within(sites, std::move(start), std::uint64_t{sites.size()} * sites.size());
  if (!flipped) throw_inconsistent_kernel();
  return *std::move(flipped);
}

}  // namespace keel::detail
