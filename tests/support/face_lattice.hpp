#pragma once

#include "support/hull_shape.hpp"

// What follows from a polytope's facets alone. Every row of indices here ascends.

namespace keel::test {

/// Row i lists the facets that meet facet i in one of its own facets.
IndexRows facet_neighbours(const IndexRows& facets);

/// Cuts each facet into simplices of `corners` vertices, by coning every face from its first
/// vertex.
IndexRows pulling_triangulation(const IndexRows& facets, std::size_t corners);

}  // namespace keel::test
