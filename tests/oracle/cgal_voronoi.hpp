#pragma once

#include <array>
#include <set>

#include "keel/kernel/point_view.hpp"

namespace keel::test {

/// The ascending pairs of sites whose Voronoi cells share an edge of some length. Of equal points
/// the lowest index stands.
std::set<std::array<Index, 2>> cgal_voronoi_neighbours(PointView<double> points);

}  // namespace keel::test
