#pragma once

#include <span>
#include <vector>

#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/hull/facet_planes.hpp"
#include "keel/detail/random.hpp"

// The randomized incremental hull (Clarkson and Shor, 1989). Points are added in random order, and
// each facet keeps its conflicts: all the points to come that see it. Whoever sees a new facet saw
// one of the two old facets at its horizon ridge, so only their conflicts are tested.
//
// Expected O(n log n + n^floor(d/2)) on every input. "Sees" is strict, so no facet is ever flat.

namespace keel::detail {

/// Needs distinct points, and among them d + 1 that are affinely independent.
template <Kernel K, std::size_t D = any_dimension>
class RandomizedIncremental {
 public:
  RandomizedIncremental(const K& kernel, ViewOf<K> points, std::span<const Index> simplex)
      : planes_(kernel, points),
        simplex_(planes_.first_simplex(simplex)),
        mesh_(simplex_),
        seen_facet_(points.size(), no_index) {}

  RawFacets run() {
    std::vector<Index> order = all_indices(seen_facet_.size());
    std::erase_if(order, [&](Index p) { return std::ranges::find(simplex_, p) != simplex_.end(); });
    for (Index facet = 0; facet < simplex_.size(); ++facet) find_conflicts(facet, order);
    Random().shuffle(order);
    for (std::size_t i = 0; i < order.size(); ++i) {
      if (seen_facet_[order[i]] == no_index) continue;
      checkpoint(i, order.size());
      add(order[i]);
    }
    return merge_coplanar(mesh_, [&](Index facet, Index point) {
      return planes_.side(mesh_, facet, point) == Sign::zero;
    });
  }

 private:
  bool sees(Index point, Index facet) const {
    return planes_.side(mesh_, facet, point) == Sign::positive;
  }

  void add(Index apex) {
    mesh_.find_horizon(cone_, seen_facet_[apex], [&](Index facet) { return sees(apex, facet); });
    mesh_.attach(cone_, apex);
    // A point that saw a visible facet, and is still outside, sees a new one.
    for (const Index gone : cone_.visible) {
      std::erase(conflicts_[gone], apex);
      for (const Index point : conflicts_[gone]) seen_facet_[point] = no_index;
    }
    for (std::size_t i = 0; i < cone_.created.size(); ++i) {
      candidates_.clear();
      std::ranges::set_union(conflicts_[cone_.horizon[i].visible],
                             conflicts_[cone_.horizon[i].hidden], std::back_inserter(candidates_));
      find_conflicts(cone_.created[i], candidates_);
    }
    for (const Index gone : cone_.visible) conflicts_[gone] = std::vector<Index>();
  }

  void find_conflicts(Index facet, std::span<const Index> candidates) {
    planes_.resize(mesh_.capacity());
    conflicts_.resize(mesh_.capacity());
    planes_.set(mesh_, {&facet, 1});
    for (const Index point : candidates) {
      if (!sees(point, facet)) continue;
      conflicts_[facet].push_back(point);
      seen_facet_[point] = facet;
    }
  }

  FacetPlanes<K, D> planes_;
  std::vector<Index> simplex_;
  SimplexMesh<D> mesh_;
  Cone cone_;
  std::vector<std::vector<Index>> conflicts_;  // ascending, for each facet
  std::vector<Index> seen_facet_;              // for each point one facet that it sees, if any
  std::vector<Index> candidates_;
};

}  // namespace keel::detail
