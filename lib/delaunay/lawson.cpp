#include <algorithm>

#include "delaunay/algorithms.hpp"
#include "delaunay/insertion.hpp"

// Lawson's insertion (1977), in random order. Walk to the triangle that holds the new site, split
// it in three, and flip the edges that face the site until all are legal: expected O(n) flips in
// all (Guibas, Knuth and Sharir, 1992).
//
// A site outside the hull splits a ghost. A site on an edge leaves one flat triangle, but is then
// inside the circle across that edge, so the flat triangle is flipped away like any other.

namespace keel::detail {

namespace {

/// Leaves in `suspects` the three corners at the site.
void split(TriangleMesh& mesh, Index triangle, Index site, std::vector<Corner>& suspects) {
  const Triangle whole = mesh.simplex(triangle);
  const std::array outer{mesh.across(corner_of(triangle, 0)), mesh.across(corner_of(triangle, 1)),
                         mesh.across(corner_of(triangle, 2))};
  const std::array parts{triangle, mesh.add(), mesh.add()};
  for (Index i = 0; i < 3; ++i) {
    mesh.set(parts[i], TriangleMesh::cone(whole, i, site));
    mesh.join(corner_of(parts[i], 0), outer[i]);
    mesh.join(corner_of(parts[i], 1), corner_of(parts[(i + 1) % 3], 2));
    suspects.push_back(corner_of(parts[i], 0));
  }
}

void legalize(TriangleMesh& mesh, const Sites& sites, Index site, std::vector<Corner>& suspects) {
  for (std::size_t flips = 0; !suspects.empty();) {
    const Corner corner = suspects.back();
    const Index beyond = simplex_of(mesh.across(corner));
    if (in_conflict(mesh, sites, beyond, mesh.simplex(beyond), site)) {
      if (++flips > mesh.size()) throw_inconsistent_kernel();
      mesh.flip(corner);
      suspects.push_back(corner_of(beyond, 0));
    } else {
      suspects.pop_back();
    }
  }
}

}  // namespace

Simplices lawson(const Sites& sites, std::span<const Index> basis, std::span<const Index> curve) {
  TriangleMesh mesh = first_mesh<2>(sites, basis, sites.size());
  std::vector<Corner> suspects;
  Index last = 0;
  std::uint64_t steps = 0;
  visit_in_insertion_order(curve.size(), [&](Index place) {
    const Index site = curve[place];
    if (std::ranges::binary_search(basis, site)) return true;
    last = walk_to(mesh, sites, last, site, steps);
    split(mesh, last, site, suspects);
    legalize(mesh, sites, site, suspects);
    return true;
  });
  return std::move(mesh).release();
}

}  // namespace keel::detail
