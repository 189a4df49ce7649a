#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "keel/detail/delaunay/driver.hpp"

namespace keel::detail {

/// For rows of `width` >= 2 vertices: calls `visit` for each distinct facet, with the places in
/// `vertices` that lie opposite it.
void for_each_facet(std::span<const Index> vertices, std::size_t width,
                    const std::function<void(std::span<const std::size_t>)>& visit);

/// Finds the neighbours of simplices that are given as rows of `width` vertices.
Simplices link_simplices(std::vector<Index> vertices, std::size_t width);

/// Whether each neighbour shares the facet that it lies across, and links back. For assertions.
bool neighbours_are_mutual(const Simplices& simplices);

/// The edges of the rows, lower index first, in lexicographic order.
std::vector<IndexPair> edges_of(const IndexTable& simplices);

/// Each point's own index, except as `repeats` say.
std::vector<Index> representatives_from(std::span<const IndexPair> repeats, std::size_t count);

inline IndexPair ascending_pair(Index a, Index b) {
  return a < b ? IndexPair{a, b} : IndexPair{b, a};
}

[[noreturn]] void throw_too_many_simplices(std::size_t limit);

}  // namespace keel::detail
