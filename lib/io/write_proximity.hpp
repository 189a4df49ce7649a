#pragma once

// The output of the subcommands voronoi, emst and closest-pair. Each writer throws, before writing
// anything, if the format cannot hold what it is given.

#include <iosfwd>
#include <optional>
#include <vector>

#include "io/exact_box.hpp"
#include "keel/io/write.hpp"
#include "keel/proximity.hpp"

namespace keel::detail::io {

/// That of the sites.
ExactBox box_around(const Voronoi& diagram);

struct VoronoiWriteOptions {
  OutputFormat format = OutputFormat::json;

  /// Writes the vertices in JSON as rationals.
  bool exact = false;

  /// Clips the cells. With none, the formats that hold only polygons use box_around.
  std::optional<ExactBox> box = {};
};

std::vector<OutputFormat> voronoi_formats();
void write_voronoi(std::ostream& out, const Voronoi& diagram, const VoronoiWriteOptions& options);

/// For a spanning tree or a closest pair.
std::vector<OutputFormat> edge_formats();

template <WideCoordinate T>
void write_spanning_tree(std::ostream& out, PointView<T> points, const SpanningTree& tree,
                         OutputFormat format);

template <WideCoordinate T>
void write_closest_pair(std::ostream& out, PointView<T> points, const ClosestPair& closest,
                        OutputFormat format);

}  // namespace keel::detail::io
