#pragma once

#include <span>
#include <string>
#include <vector>

#include "keel/delaunay.hpp"
#include "support/named_points.hpp"

// Triangulations against their definitions. A function named fault says what is wrong, or returns
// an empty string.

namespace keel::test {

/// Rows that ascend, in lexicographic order.
using SimplexSet = std::vector<std::vector<Index>>;

SimplexSet simplex_set(const IndexTable& simplices);

/// Tries every simplex against every point, in exact integers, with the tie rule as infinitesimal
/// heights. It shares no geometry with the library, and suits about a dozen points.
SimplexSet brute_force_delaunay(const NamedPoints& points);

/// Every algorithm, insertion of the points one by one, and the sweep.
std::string delaunay_fault(const NamedPoints& points, const SimplexSet& expected);

/// For planar points: an error exactly if two segments cross, and otherwise the right edges.
std::string constrained_fault(const NamedPoints& points, std::span<const IndexPair> segments);

/// Those of the segments that cross none kept before.
std::vector<IndexPair> without_crossings(const NamedPoints& points,
                                         std::span<const IndexPair> segments);

/// locate and interpolate at each probe, against barycentric coordinates in every simplex.
std::string location_fault(const Triangulation<double>& triangulation, const NamedPoints& probes);

/// All the integer points on a circle or sphere about the origin.
NamedPoints lattice_sphere(std::size_t dimension, long squared_radius);

}  // namespace keel::test
