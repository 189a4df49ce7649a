#pragma once

#include <array>
#include <string>
#include <vector>

#include "keel/kernel/exact_coordinates.hpp"
#include "keel/proximity.hpp"
#include "support/named_points.hpp"

// Voronoi diagrams, proximity and subdivisions against brute force in rationals. Each function says
// what is wrong, or returns an empty string. They suit a few dozen points.

namespace keel::test {

using PlanePoint = std::array<Rational, 2>;

/// det(b - a, c - a).
Rational twice_area(const PlanePoint& a, const PlanePoint& b, const PlanePoint& c);

/// The vertices, edges and cells of the diagram of `points`, and its DCEL.
std::string voronoi_fault(const NamedPoints& points, const Voronoi& diagram);

/// clip(), to the box that two probes span, for a few pairs among the points and the vertices.
std::string clipping_fault(const Voronoi& diagram, Random& random);

/// nearest_site at sites, vertices and midpoints and just off them, and largest_empty_circle.
std::string voronoi_query_fault(const Voronoi& diagram);

/// closest_pair, all_nearest_neighbours and emst on `typed`, which has the values of `points`.
template <Coordinate T>
std::string proximity_fault(const NamedPoints& points, PointView<T> typed);

/// make_dcel: the subdivision if the graph is plane, and otherwise the error.
std::string subdivision_fault(const PlaneGraph& graph);

/// As many random segments, rays and lines on the points as stay plane in `tries` tries.
PlaneGraph random_plane_graph(const NamedPoints& points, std::size_t tries, bool unbounded,
                              Random& random);

/// Adds one, plane or not.
void add_random_edge(PlaneGraph& graph, bool unbounded, Random& random);

}  // namespace keel::test
