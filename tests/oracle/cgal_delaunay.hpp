#pragma once

#include <span>

#include "keel/delaunay/result.hpp"

// CGAL's triangulations of points that span their space, as rows of the lowest indices. CGAL
// perturbs cospherical points in lexicographic order too, so the simplices must be keel's.

namespace keel::test {

IndexTable cgal_delaunay_2(PointView<double> points, std::span<const IndexPair> segments = {});
IndexTable cgal_delaunay_3(PointView<double> points);

}  // namespace keel::test
