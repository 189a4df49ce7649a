#pragma once

#include "keel/polygon/polygon.hpp"
#include "support/race.hpp"

// CGAL with exact predicates: the points in one range, then the edges, and then a flood fill that
// marks the triangles inside. The points are converted beforehand.

namespace keel::bench {

Race::Call cgal_constrained(const Polygon& polygon);
Race::Call cgal_constrained_delaunay(const Polygon& polygon);

}  // namespace keel::bench
