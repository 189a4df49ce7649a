#pragma once

#include "support/hull_shape.hpp"

namespace keel::test {

/// CGAL's hull of any finite points, reduced to extreme points and true facets.
HullShape cgal_hull(PointView<double> points);

/// Without GMP, CGAL cannot make a rational of a double whose denominator exceeds the doubles.
bool cgal_can_read(PointView<double> points);

}  // namespace keel::test
