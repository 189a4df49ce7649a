#pragma once

#include "draw/scene.hpp"
#include "keel/proximity.hpp"

namespace keel::detail::draw {

/// The points and their cells in a box.
Scene voronoi_scene(const Voronoi& diagram, const ClippedVoronoi& clipped);

// These throw unless the points have 2 or 3 coordinates.

template <WideCoordinate T>
Scene spanning_tree_scene(PointView<T> points, const SpanningTree& tree);

template <WideCoordinate T>
Scene closest_pair_scene(PointView<T> points, const ClosestPair& closest);

}  // namespace keel::detail::draw
