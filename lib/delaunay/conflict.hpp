#pragma once

#include <array>
#include <concepts>
#include <cstddef>

#include "keel/detail/delaunay/sites.hpp"
#include "keel/detail/platform/compiler.hpp"

// The sphere test, with the tie rule that every algorithm shares.
//
// Lift each site to the paraboloid, and then raise it by an infinitesimal that dwarfs those of all
// lexicographically smaller sites. No k + 2 lifted sites are then on one hyperplane that is not
// vertical, so their lower hull is one triangulation, whichever way it is found. Sites do not move
// sideways, so no simplex is flat. (Edelsbrunner and Mücke, 1990; Devillers and Teillaud, 2011.)

namespace keel::detail {

/// Sites, or a faster type with the same predicates for one dimension.
template <class S, std::size_t D>
concept SitesIn = requires(const S& sites, const std::array<Index, D + 1>& simplex, Index site) {
  { sites.compare(site, site) } -> std::same_as<Sign>;
  { sites.orientation(simplex) } -> std::same_as<Sign>;
  { sites.sphere_side(simplex, site) } -> std::same_as<Sign>;
};

using Triangle = std::array<Index, 3>;

inline Sign turn(const Sites& sites, Index a, Index b, Index c) {
  return sites.orientation(Triangle{a, b, c});
}

/// For a site on the sphere. Raising the site takes it outside. Raising a vertex lifts the
/// simplex's hyperplane over the site if that lies on the vertex's side of the opposite facet. The
/// greatest site that makes a difference decides.
template <std::size_t N, SitesIn<N - 1> S>
KEEL_NOINLINE bool inside_when_perturbed(const S& sites, const std::array<Index, N>& simplex,
                                         Index site) {
  std::array<Index, N> untried = simplex;
  for (;;) {
    std::size_t greatest = N;
    Index best = site;
    for (std::size_t i = 0; i < N; ++i) {
      const bool greater = sites.compare(untried[i], best) == Sign::positive;
      greatest = greater ? i : greatest;
      best = greater ? untried[i] : best;
    }
    if (greatest == N || best == site) return false;
    std::array<Index, N> replaced = simplex;
    replaced[greatest] = untried[greatest] = site;
    const Sign side = sites.orientation(replaced);
    if (side != Sign::zero) return side == Sign::positive;
  }
}

/// Whether a site is inside the sphere of a positively oriented simplex, by the tie rule if it is
/// on it. The site must not be a vertex.
template <std::size_t N, SitesIn<N - 1> S>
KEEL_ALWAYS_INLINE inline bool in_perturbed_sphere(const S& sites,
                                                   const std::array<Index, N>& simplex,
                                                   Index site) {
  const Sign side = sites.sphere_side(simplex, site);
  if (side == Sign::zero) [[unlikely]] {
    return inside_when_perturbed(sites, simplex, site);
  }
  return side == Sign::positive;
}

}  // namespace keel::detail
