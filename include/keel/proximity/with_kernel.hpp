#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The proximity algorithms on a kernel of your own, whose compare and compare_distance make every
/// decision.
///
/// ```cpp
/// keel::ClosestPair closest = keel::closest_pair(points, my_kernel);
/// keel::SpanningTree tree = keel::emst(keel::delaunay(points), my_kernel);
/// ```

#include <concepts>

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/proximity/closest_pair.hpp"
#include "keel/detail/proximity/spanning_tree.hpp"
#include "keel/proximity.hpp"

namespace keel {

/// Returns the closest pair as your kernel decides it.
template <PointRange R, Kernel K>
  requires std::same_as<CoordinateOf<R>, typename K::Coordinate>
ClosestPair closest_pair(const R& points, const K& kernel) {
  const detail::StandardFloatState state;
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  detail::require_usable(viewed.view());
  detail::require_finite(viewed.view());
  const IndexPair pair = detail::closest_pair_by(kernel, viewed.view());
  return {pair, detail::total_length(viewed.view(), {&pair, 1})};
}

/// Returns each point's nearest neighbour as your kernel decides it.
template <Kernel K>
std::vector<Index> all_nearest_neighbours(
    const Triangulation<typename K::Coordinate>& triangulation, const K& kernel) {
  const detail::StandardFloatState state;
  return detail::nearest_along(kernel, triangulation.points(),
                               detail::candidate_edges(triangulation, "a nearest neighbour"));
}

/// Returns the minimum spanning tree as your kernel decides it.
template <Kernel K>
SpanningTree emst(const Triangulation<typename K::Coordinate>& triangulation, const K& kernel) {
  const detail::StandardFloatState state;
  SpanningTree tree;
  tree.edges = detail::kruskal(kernel, triangulation.points(),
                               detail::candidate_edges(triangulation, "a minimum spanning tree"));
  tree.length = detail::total_length(triangulation.points(), tree.edges);
  return tree;
}

}  // namespace keel
