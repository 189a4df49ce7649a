#pragma once

#include "draw/scene.hpp"
#include "keel/hull/options.hpp"
#include "keel/hull/stream.hpp"

namespace keel::detail::draw {

/// The points and their hull. Throws unless they have 2 or 3 coordinates.
template <WideCoordinate T>
Scene hull_scene(PointView<T> points, const Hull<T>& hull, bool with_centroid = false);

/// The same with no points but the vertices.
template <WideCoordinate T>
Scene hull_scene(const StreamedHull<T>& hull);

/// The algorithm at work on the points, or on a sample if they are many. Throws also if it reports
/// no steps for a hull of this dimension.
template <WideCoordinate T>
Scene hull_trace_scene(PointView<T> points, const Hull<T>& hull, HullAlgorithm algorithm);

}  // namespace keel::detail::draw
