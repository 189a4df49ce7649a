#pragma once

#include <array>
#include <cstddef>
#include <functional>

#include "keel/dcel.hpp"

namespace keel::bench {

/// How many queries fell in a face, on an edge and on a vertex.
using PartCounts = std::array<std::size_t, 3>;

/// Locates all the queries.
using LocateQueries = std::function<PartCounts()>;

/// Copies bounded edges and queries into CGAL's types. The call that it returns builds an
/// Arr_trapezoid_ric_point_location, with or without its guarantee of logarithmic depth.
std::function<LocateQueries(bool guaranteed)> cgal_trapezoidal_map(const Dcel& dcel,
                                                                   PointView<double> queries);

}  // namespace keel::bench
