#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// A closed surface of triangles, counterclockwise seen from outside. Triangle t has the half-edges
/// 3t, 3t + 1 and 3t + 2.
struct TriangleSurface {
  std::vector<Index> origin;
  std::vector<Index> twin;

  Index half_edges() const { return static_cast<Index>(origin.size()); }
  static Index next(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static Index previous(Index edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }
  Index target(Index edge) const { return origin[next(edge)]; }

  /// The half-edge's triangle, from its origin on.
  std::array<Index, 3> corners(Index edge) const {
    return {origin[edge], target(edge), origin[previous(edge)]};
  }

  /// Adds a triangle with no twins yet, and returns its first half-edge.
  Index add(const std::array<Index, 3>& corners);

  /// Finds all twins by search, for a few triangles.
  void pair_half_edges();

  /// Whether twins point at each other and run in opposite directions. For assertions.
  bool twins_are_mutual() const;

  /// Adds the other's triangles after these.
  void append(const TriangleSurface& other);
};

/// A triangle of the band between two hulls. It stands on a half-edge of one, and takes its place.
struct BandTriangle {
  Index base;
  Index apex;
  bool on_left;
};

/// The closed band, and those triangles of the two `hulls` that remain outside it. Linear time.
TriangleSurface sew_band(const TriangleSurface& hulls, std::span<const BandTriangle> band);

}  // namespace keel::detail
