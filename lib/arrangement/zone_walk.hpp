#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "keel/detail/arrangement/ordered_lines.hpp"

namespace keel::detail {

/// The links of an arrangement, with no coordinates, to which the lines are added in their order.
/// Half-edges and the vertex at infinity are as in a Dcel, and the even ones run forward.
class LineGraph {
 public:
  /// `bytes_per_edge` is what the caller will need in all, for the default limit.
  LineGraph(const LineOrder& order, const ArrangementOptions& options, std::size_t bytes_per_edge);

  bool is_complete() const { return line_ == order_.rows.size(); }
  void add_next_line();

  std::size_t edge_count() const { return edges_.size(); }
  Index origin(Index half_edge) const { return edges_[half_edge / 2].origin[half_edge % 2]; }
  Index next(Index half_edge) const { return edges_[half_edge / 2].next[half_edge % 2]; }
  Index line_of(Index edge) const { return edges_[edge].line; }

  /// For each vertex, the first two lines through it.
  const std::vector<std::array<Index, 2>>& vertices() const { return vertices_; }

  /// Three lines through one vertex, if there are any so far.
  const std::optional<std::array<Index, 3>>& concurrence() const { return concurrence_; }

 private:
  struct Edge {
    std::array<Index, 2> origin = {};
    std::array<Index, 2> next = {};
    std::array<Index, 2> previous = {};
    Index line = 0;
  };

  /// Where the new line leaves one face and enters the next. A corner of a face is known by the
  /// half-edge that arrives at it.
  struct Passage {
    Index exit = 0;
    Index entry = 0;
  };

  Index target(Index half_edge) const { return origin(half_edge ^ 1U); }
  bool is_parallel(Index half_edge) const;

  Index end_of_floor(Index corner) const;
  Passage pass_ceiling(Index half_edge);
  Passage pass_vertex(Index corner);
  Passage split(Index edge);
  void connect(Index from, Index to);
  Index add_edge(Index from, Index to, Index line);
  void link(Index half_edge, Index following);

  const LineOrder& order_;
  std::size_t max_edges_;
  std::vector<Edge> edges_;
  std::vector<std::array<Index, 2>> vertices_;
  std::optional<std::array<Index, 3>> concurrence_;
  Index line_ = 0;    // the next to add
  Index lowest_ = 0;  // the corner at infinity of the face to the right of all lines
};

}  // namespace keel::detail
