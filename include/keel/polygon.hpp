#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Polygons with holes and any number of parts: their measures, validity and triangulation.
/// keel/polygon/exact.hpp gives areas as rationals.
///
/// ```cpp
/// keel::Polygon square(std::vector<std::array<double, 2>>{{0, 0}, {2, 0}, {2, 2}, {0, 2}});
/// keel::area(square);                            // => 4
/// keel::triangulate(square).triangles().size();  // => 2
/// ```

#include "keel/kernel.hpp"
#include "keel/polygon/measures.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/polygon/triangulate.hpp"
#include "keel/polygon/validate.hpp"
