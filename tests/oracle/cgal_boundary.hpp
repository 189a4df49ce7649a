#pragma once

#include "support/hull_shape.hpp"

// One CGAL algorithm each. They take distinct points of full dimension, and give the simplices of
// the boundary, whose corners need not be extreme.

namespace keel::test {

IndexRows cgal_boundary_2(PointView<double> points);
IndexRows cgal_boundary_3(PointView<double> points);
IndexRows cgal_boundary_d(PointView<double> points);

}  // namespace keel::test
