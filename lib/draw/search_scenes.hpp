#pragma once

// Searches in the plane. Row i of `found` lists the points that query i found. These throw unless
// the points have 2 coordinates.

#include "draw/scene.hpp"

namespace keel::detail::draw {

void require_planar_search(std::size_t dimension);

template <WideCoordinate T>
Scene range_scene(PointView<T> points, PointView<T> boxes, const IndexTable& found);

/// With a radius, unless it is null, each query has its disc.
template <WideCoordinate T>
Scene nearest_scene(PointView<T> points, PointView<T> queries, const IndexTable& found,
                    const T* radius);

}  // namespace keel::detail::draw
