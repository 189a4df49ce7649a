#pragma once

// The output of the subcommands emst and closest-pair, and the default box of voronoi. Each writer
// throws, before writing anything, if the format cannot hold what it is given.

#include <iosfwd>
#include <optional>
#include <vector>

#include "io/exact_box.hpp"
#include "keel/io/write.hpp"
#include "keel/proximity.hpp"

namespace keel::detail::io {

/// The sites' bounding box, with a margin.
ExactBox box_around(const Voronoi& diagram);

/// For a spanning tree or a closest pair.
std::vector<OutputFormat> edge_formats();

template <WideCoordinate T>
void write_spanning_tree(std::ostream& out, PointView<T> points, const SpanningTree& tree,
                         OutputFormat format);

template <WideCoordinate T>
void write_closest_pair(std::ostream& out, PointView<T> points, const ClosestPair& closest,
                        OutputFormat format);

}  // namespace keel::detail::io
