#include <algorithm>

#include "delaunay/algorithms.hpp"
#include "delaunay/simplices.hpp"
#include "keel/detail/hull/simplex_mesh.hpp"

// The incremental sweep, or placing triangulation. In lexicographic order each site is outside the
// hull of those before, and is joined to the facets that it sees. One of them meets the site before
// it, so the plane takes O(n) after the sort.
//
// The first sites may lie in a flat. Placing the basis ahead of them changes no simplex, since both
// orders give the cone from each basis site over the same triangulation of the flat before it.

namespace keel::detail {

void place_in_order(const Sites& sites, std::span<const Index> chosen, std::span<const Index> basis,
                    std::vector<Index>& simplices) {
  std::vector<Index> simplex(basis.begin(), basis.end());
  if (sites.orientation(simplex) == Sign::negative) std::swap(simplex[0], simplex[1]);
  simplices.insert(simplices.end(), simplex.begin(), simplex.end());
  if (chosen.size() == basis.size()) return;

  SimplexMesh<> hull(simplex);
  Cone cone;
  for (const Index site : chosen) {
    if (std::ranges::binary_search(basis, site)) continue;
    const auto joined_to = [&](Index facet) -> const std::vector<Index>& {
      std::ranges::copy(hull.vertices(facet), simplex.begin());
      simplex.back() = site;
      return simplex;
    };
    const auto sees = [&](Index facet) {
      return hull.is_live(facet) && sites.orientation(joined_to(facet)) == Sign::positive;
    };
    // The newest facets fail only just after a site of the basis, which was placed out of turn.
    if (std::ranges::none_of(cone.created, sees)) cone.created = all_indices(hull.capacity());
    const auto seen = std::ranges::find_if(cone.created, sees);
    if (seen == cone.created.end()) throw_inconsistent_kernel();
    hull.find_horizon(cone, *seen, sees);
    checkpoint();
    if (simplex.size() > 3) {
      check_facet_count(simplices.size() / simplex.size() + cone.visible.size(), "simplices");
    }
    for (const Index facet : cone.visible) {
      std::ranges::copy(joined_to(facet), std::back_inserter(simplices));
    }
    hull.attach(cone, site);
  }
}

Simplices sweep(const Sites& sites, std::span<const Index> basis) {
  std::vector<Index> simplices;
  place_in_order(sites, all_indices(sites.size()), basis, simplices);
  return link_simplices(std::move(simplices), basis.size());
}

}  // namespace keel::detail
