#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

/// What an algorithm fills in to make a Dcel, which derives the rest. Indices mean what they do
/// there, with no_index for the vertex at infinity and for no half-edge.
struct DcelArrays {
  /// A hole's half-edge or an isolated vertex, with the face that it lies in.
  struct Inside {
    Index face = 0;
    Index item = 0;
  };

  /// Two points on an unbounded edge's line, in the direction of its even half-edge.
  struct Line {
    Index edge = 0;
    std::array<ExactPoint, 2> points;
  };

  std::vector<ExactPoint> points;
  std::vector<Index> vertex_of;  // for each input point; empty if they are the vertices

  std::vector<Index> origin;  // these three for each half-edge
  std::vector<Index> next;
  std::vector<Index> face;

  std::vector<Index> outer;  // for each face
  std::vector<Inside> holes;
  std::vector<Inside> isolated;
  std::vector<Line> lines;  // ascending by edge

  /// Throws unless the edge is in `lines`.
  const Line& line_of(Index edge) const;
};

/// Throws if their half-edges would not fit 32-bit indices.
void require_edge_count(std::size_t edges);

}  // namespace keel::detail
