#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstdint>
#include <span>
#include <vector>

#include "delaunay/conflict.hpp"
#include "delaunay/linked_mesh.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/random_rounds.hpp"

// What the algorithms that insert one site at a time into a mesh with ghosts have in common.

namespace keel::detail {

/// The mesh of D + 1 affinely independent sites, with room for `count` that are evenly spread.
template <std::size_t D, SitesIn<D> S>
LinkedMesh<D> first_mesh(const S& sites, std::span<const Index> basis, std::size_t count) {
  typename LinkedMesh<D>::Simplex first;
  std::copy_n(basis.begin(), first.size(), first.begin());
  if (sites.orientation(first) == Sign::negative) std::swap(first[0], first[1]);
  // Random points in space make about 6.8 tetrahedra each.
  constexpr std::size_t simplices_per_site = D == 2 ? 2 : 7;
  return {first, simplices_per_site * count};
}

/// Visits sites that are numbered along a space-filling curve, in the order of their insertion.
/// Random rounds keep the cavities small on any input, and the curve keeps the walks short.
template <std::predicate<Index> Visit>
bool visit_in_insertion_order(std::size_t count, const Visit& visit) {
  // Few rounds, since each one passes through the whole mesh.
  constexpr unsigned round_growth = 16;
  Random random;
  return visit_in_rounds<round_growth>(count, random, visit);
}

/// The visibility walk: crosses any facet that has the site beyond it, which in a Delaunay
/// triangulation never leads in a circle. Returns a simplex that holds the site, or the ghost of a
/// hull facet that the site sees. Adds its length to `steps`.
template <std::size_t D, SitesIn<D> S>
Index walk_to(const LinkedMesh<D>& mesh, const S& sites, Index from, Index site,
              std::uint64_t& steps) {
  Index at = from;
  if (mesh.has_ghost(mesh.simplex(at))) at = simplex_of(mesh.across(mesh.corner_at(at, ghost)));
  for (std::size_t length = 0; length < mesh.size(); ++length, ++steps) {
    const auto simplex = mesh.simplex(at);
    unsigned beyond = 0;
    KEEL_UNROLL(4)
    for (Index slot = 0; slot <= D; ++slot) {
      const Sign side = sites.orientation(mesh.cone(simplex, slot, site));
      beyond |= static_cast<unsigned>(side == Sign::negative) << slot;
    }
    if (beyond == 0) return at;
    const Corner entry = mesh.across(corner_of(at, static_cast<Index>(std::countr_zero(beyond))));
    at = simplex_of(entry);
    if (mesh.vertex(entry) == ghost) return at;
  }
  throw_inconsistent_kernel();
}

/// A ghost's sphere is the open half-space beyond its hull facet, with the part of the facet's own
/// hyperplane that is inside the sphere of the simplex behind it.
template <std::size_t D, SitesIn<D> S>
KEEL_NOINLINE bool in_ghost_sphere(const LinkedMesh<D>& mesh, const S& sites, Index simplex,
                                   Index site) {
  const Corner outer = mesh.corner_at(simplex, ghost);
  const auto cone = mesh.cone(outer, site);
  const Sign side = sites.orientation(cone);
  if (side != Sign::zero) return side == Sign::positive;
  if constexpr (D == 2) {
    return sites.compare(cone[1], site) == sites.compare(site, cone[2]);
  } else {
    return in_perturbed_sphere(sites, mesh.simplex(simplex_of(mesh.across(outer))), site);
  }
}

/// Whether inserting the site destroys a simplex, whose vertices the caller has read.
template <std::size_t D, SitesIn<D> S>
KEEL_ALWAYS_INLINE inline bool in_conflict(const LinkedMesh<D>& mesh, const S& sites, Index simplex,
                                           const typename LinkedMesh<D>::Simplex& vertices,
                                           Index site) {
  if (mesh.has_ghost(vertices)) [[unlikely]] {
    return in_ghost_sphere(mesh, sites, simplex, site);
  }
  return in_perturbed_sphere(sites, vertices, site);
}

}  // namespace keel::detail
