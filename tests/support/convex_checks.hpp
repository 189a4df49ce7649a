#pragma once

#include <string>

#include "support/named_points.hpp"

// The queries on hulls against brute force in exact arithmetic. Each function runs its queries and
// says what is wrong, or returns an empty string. They suit a few dozen points.

namespace keel::test {

/// locate, extreme_vertex, tangents and horizon on the hull of `points`, for each probe.
std::string point_query_fault(const NamedPoints& points, const NamedPoints& probes);

/// diameter, and in 2D width and minimum_area_rectangle.
std::string measure_fault(const NamedPoints& points);

/// collide and separating_plane, in both orders.
std::string collision_fault(const NamedPoints& a, const NamedPoints& b);

/// intersect_hulls by both methods, in both orders.
std::string intersection_fault(const NamedPoints& a, const NamedPoints& b);

/// shortest_path from each stop to the next.
std::string path_fault(const NamedPoints& obstacle, const NamedPoints& stops);

/// upper_envelope and lower_envelope.
std::string envelope_fault(const NamedPoints& lines);

/// intersect_halfspaces, in 2D by both methods.
std::string halfspace_fault(const NamedPoints& rows);

}  // namespace keel::test
