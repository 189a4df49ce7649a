#pragma once

#include "support/hull_shape.hpp"

namespace keel::test {

/// CGAL's hull of any finite points, reduced to extreme points and true facets.
HullShape cgal_hull(PointView<double> points);

}  // namespace keel::test
