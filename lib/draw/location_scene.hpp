#pragma once

// Query points, coloured by their location, over the shape that they were located in.

#include <span>

#include "draw/scene.hpp"
#include "keel/location.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel::detail::draw {

Scene location_scene(const keel::Polygon& polygon, std::span<const ExactPoint> queries,
                     std::span<const Location> locations);

/// The mesh is drawn by its edges, so that the points inside show.
template <WideCoordinate T>
Scene location_scene(PointView<T> points, const IndexTable& faces, PointView<T> queries,
                     std::span<const Location> locations);

}  // namespace keel::detail::draw
