#pragma once

#include <cstddef>

#include "keel/index_table.hpp"

// What follows from which vertices lie on which facets, with no geometry. The facets are those of a
// polytope of the given dimension, at least 2, and each row ascends.

namespace keel::detail {

/// For each facet, ascending, those that share a ridge with it.
IndexTable adjacent_facets(const IndexTable& facets, std::size_t dimension,
                           std::size_t vertex_count);

/// The pulling triangulation: a face that is no simplex is coned from its lowest vertex over those
/// of its own facets that lack it. A face is cut the same way from every side, so the simplices
/// meet face to face. `first_simplex` gets where each facet's simplices start, and then the end.
std::vector<Index> pulling_triangulation(const IndexTable& facets, std::size_t dimension,
                                         std::size_t vertex_count,
                                         std::vector<std::size_t>& first_simplex);

/// Cuts polygons, whose rows run round them, into triangles at their first vertices.
IndexTable fans_of(const IndexTable& polygons);

}  // namespace keel::detail
