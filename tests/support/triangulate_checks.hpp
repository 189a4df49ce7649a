#pragma once

// Checks on triangulations of polygons. Each returns the first fault, or nothing.

#include <array>
#include <string>
#include <vector>

#include "keel/polygon/triangulate.hpp"

namespace keel::test {

/// Each triangle from its lowest index on, and all in order.
std::vector<std::array<Index, 3>> sorted_triangles(const IndexTable& triangles);

/// By brute force, that the triangles tile what the even-odd rule fills and meet side to side.
std::string tiling_fault(const Polygon& polygon, std::span<const ExactPoint> points,
                         const IndexTable& triangles);

/// Runs every algorithm on a small polygon, and checks the tiling, the circles, the guards and the
/// validator. Under FillRule::strict a polygon that is not valid may be refused.
std::string triangulate_fault(const Polygon& polygon, FillRule fill);

}  // namespace keel::test
