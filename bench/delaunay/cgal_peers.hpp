#pragma once

#include "keel/kernel/point_view.hpp"
#include "support/race.hpp"

// CGAL's range insertion with exact predicates. The points are converted beforehand.

namespace keel::bench {

Race::Call cgal_delaunay_2(PointView<double> points);
Race::Call cgal_delaunay_3(PointView<double> points);

}  // namespace keel::bench
