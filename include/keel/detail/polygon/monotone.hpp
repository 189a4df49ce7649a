#pragma once

#include <span>
#include <utility>
#include <vector>

#include "keel/detail/polygon/strip_sweep.hpp"

// Triangulation by monotone partition, in O(n log n). A sweep joins each vertex that splits a strip
// to the strip's latest vertex, and each that merges two to the next one, which leaves monotone
// pieces (Lee and Preparata, 1977). Each piece is triangulated with a stack of the vertices that
// still lack triangles (Garey, Johnson, Preparata and Tarjan, 1978). The sweep meets a piece's
// vertices in just the order that the stack needs, so both run in one pass.
//
// A vertex where a chain runs straight on stays on the stack like a reflex one, so no triangle is
// flat.

namespace keel::detail {

template <DoubleKernel K>
class MonotonePieces {
 public:
  /// What is left of a piece behind the line: a reflex chain along one side.
  struct Piece {
    Index top = no_index;
    StripSide side = StripSide::lower;
  };

  /// A strip holds one piece, or two while a merging vertex waits for its diagonal.
  struct State {
    Piece piece;
    Piece upper_piece = {};

    bool is_merging() const { return upper_piece.top != no_index; }
  };

  MonotonePieces(const BoundarySites<K>& sites, std::size_t edge_count) : sites_(sites) {
    corners_.reserve(4 * edge_count);
    stacked_.reserve(2 * edge_count);
  }

  State start(Index vertex) { return {{push(vertex, no_index)}}; }

  void advance(State& strip, Index vertex, StripSide side) {
    if (strip.is_merging()) {
      if (side == StripSide::lower) std::swap(strip.piece, strip.upper_piece);
      fan(std::exchange(strip.upper_piece, {}), vertex);
    }
    extend(strip.piece, vertex, side);
  }

  State split(State& strip, Index vertex, Index /*wedge*/) {
    Piece upper = std::exchange(strip.upper_piece, {});
    if (upper.top == no_index) {
      // The diagonal from the latest vertex starts a piece on that vertex's side.
      upper = {push(stacked_[strip.piece.top].vertex, no_index)};
      if (strip.piece.side == StripSide::lower) std::swap(strip.piece, upper);
    }
    extend(strip.piece, vertex, StripSide::upper);
    extend(upper, vertex, StripSide::lower);
    return {upper};
  }

  void merge(State& below, State& above, Index vertex) {
    advance(below, vertex, StripSide::upper);
    advance(above, vertex, StripSide::lower);
    below.upper_piece = above.piece;
  }

  void end(State& strip, Index vertex) {
    fan(strip.piece, vertex);
    if (strip.is_merging()) fan(strip.upper_piece, vertex);
  }

  std::vector<Index> release() && { return std::move(corners_); }

 private:
  /// All the stacks are lists in one array.
  struct Stacked {
    Index vertex;
    Index under;
  };

  Index push(Index vertex, Index under) {
    stacked_.push_back({vertex, under});
    return static_cast<Index>(stacked_.size() - 1);
  }

  void extend(Piece& piece, Index vertex, StripSide side) {
    if (side == piece.side) {
      cut_convex_corners(piece, vertex);
    } else {
      fan(piece, vertex);
      stacked_[piece.top].under = no_index;
    }
    piece = {push(vertex, piece.top), side};
  }

  void cut_convex_corners(Piece& piece, Index vertex) {
    for (; stacked_[piece.top].under != no_index; piece.top = stacked_[piece.top].under) {
      const auto [a, b] = top_edge(piece);
      if (sites_.turn(a, b, vertex) != Sign::positive) return;
      add_triangle(a, b, vertex);
    }
  }

  /// A vertex on the other side, or the last one, sees the whole chain.
  void fan(Piece piece, Index vertex) {
    for (; stacked_[piece.top].under != no_index; piece.top = stacked_[piece.top].under) {
      const auto [a, b] = top_edge(piece);
      add_triangle(a, b, vertex);
    }
  }

  /// With the piece on its left.
  IndexPair top_edge(Piece piece) const {
    const Index later = stacked_[piece.top].vertex;
    const Index earlier = stacked_[stacked_[piece.top].under].vertex;
    return piece.side == StripSide::lower ? IndexPair{earlier, later} : IndexPair{later, earlier};
  }

  void add_triangle(Index a, Index b, Index c) {
    for (const Index corner : {a, b, c}) corners_.push_back(corner);
  }

  const BoundarySites<K>& sites_;
  std::vector<Stacked> stacked_;
  std::vector<Index> corners_;
};

/// Three vertices for each triangle.
template <DoubleKernel K>
std::vector<Index> monotone_triangles(const BoundarySites<K>& sites,
                                      std::span<const IndexPair> edges) {
  const std::vector<Wedge> wedges = wedges_of(sites, edges);
  MonotonePieces<K> pieces(sites, edges.size());
  StripSweep(sites, wedges, pieces).run();
  return std::move(pieces).release();
}

}  // namespace keel::detail
