#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/watch.hpp"
#include "keel/hull/options.hpp"
#include "keel/hull/result.hpp"
#include "keel/kernel/concept.hpp"

namespace keel::detail {

/// A hull's combinatorics, in the order that Hull documents.
struct HullFaces {
  int dimension = -1;
  std::vector<Index> vertices;
  IndexTable facets;
};

/// For a hull of dimension 2 at most: no vertex, one, two, or a cycle in its final order.
HullFaces low_dimensional_faces(std::vector<Index> vertices);

/// Renames the facets' vertices by `input_index` and puts everything in order. Rows that are
/// `cyclic` keep their cycle.
HullFaces ordered_faces(int dimension, const IndexTable& facets, std::span<const Index> input_index,
                        bool cyclic, unsigned threads = 1);

/// With `names[i]` for each index i. The names of the vertices must keep their order.
HullFaces renamed(const HullFaces& faces, std::span<const Index> names);

/// Adds the vertices' coordinates, and the boundary points if the options ask for them.
template <Coordinate T>
Hull<Widened<T>> make_hull(PointView<T> points, HullFaces faces, const HullOptions& options);

[[noreturn]] void throw_too_many_facets();

}  // namespace keel::detail
