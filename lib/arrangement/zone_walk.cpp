#include "arrangement/zone_walk.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>

#include "detail/usable_memory.hpp"
#include "keel/detail/assert.hpp"
#include "keel/detail/watch.hpp"
#include "keel/limits.hpp"

// The incremental construction of Chazelle, Guibas and Lee, and of Edelsbrunner, O'Rourke and
// Seidel. A new line is followed from face to face, along the boundary of each, and splits them as
// it goes. By the zone theorem those faces have O(n) edges in all, so n lines take O(n²).
//
// Each line is at least as steep as those before it, and to the right of its parallels. So it
// starts in the lowest face, enters each face through its floor (forward half-edges) and leaves
// through its ceiling (backward ones), and only the vertices within a ceiling need a predicate.

namespace keel::detail {
namespace {

bool is_forward(Index half_edge) { return half_edge % 2 == 0; }

constexpr std::size_t most_indexed_edges = no_index / 2 - 1;

std::size_t edge_limit(std::size_t lines, std::optional<std::size_t> asked,
                       std::size_t bytes_per_edge) {
  constexpr std::size_t few_lines = 256;  // these fit any memory, so the system is not asked
  if (asked) return *asked == 0 ? most_indexed_edges : std::min(*asked, most_indexed_edges);
  if (lines <= few_lines) return most_indexed_edges;
  return std::min<std::uint64_t>(usable_memory() / 2 / bytes_per_edge, most_indexed_edges);
}

}  // namespace

LineGraph::LineGraph(const LineOrder& order, const ArrangementOptions& options,
                     std::size_t bytes_per_edge)
    : order_(order), max_edges_(edge_limit(order.rows.size(), options.max_edges, bytes_per_edge)) {}

void LineGraph::add_next_line() {
  if (line_ == 0) {
    add_edge(Dcel::infinity, Dcel::infinity, 0);
    link(0, 0);
    link(1, 1);
    lowest_ = 1;
    ++line_;
    return;
  }
  for (Index entry = lowest_;;) {
    const Index floor = end_of_floor(entry);
    const Index beyond = next(floor);
    if (origin(beyond) == Dcel::infinity && (is_forward(beyond) || is_parallel(beyond))) {
      connect(entry, floor);
      break;
    }
    const Passage passage = pass_ceiling(beyond);
    connect(entry, passage.exit);
    entry = passage.entry;
  }
  ++line_;
  check_facet_count(edges_.size(), "edges");
  const std::uint64_t lines = order_.rows.size();
  checkpoint(std::uint64_t{line_} * line_, lines * lines);  // each line costs as much as there are
}

bool LineGraph::is_parallel(Index half_edge) const {
  return line_of(half_edge / 2) >= order_.first_parallel[line_];
}

/// The corner at which the floor ends, going forward from this one.
Index LineGraph::end_of_floor(Index corner) const {
  while (target(corner) != Dcel::infinity && is_forward(next(corner))) corner = next(corner);
  return corner;
}

/// Goes back along a ceiling to its first vertex that is not to the right of the new line. The
/// last edge that it can cross needs no test.
LineGraph::Passage LineGraph::pass_ceiling(Index half_edge) {
  for (;; half_edge = next(half_edge)) {
    const Index vertex = target(half_edge);
    const Index following = next(half_edge);
    if (vertex == Dcel::infinity || is_forward(following) || is_parallel(following)) break;
    const Sign side = order_.side_of_crossing(vertices_[vertex][0], vertices_[vertex][1], line_);
    if (side == Sign::zero) return pass_vertex(half_edge);
    if (side == Sign::positive) break;
  }
  return split(half_edge / 2);
}

/// The new line goes on into the one face that has this vertex within its floor.
LineGraph::Passage LineGraph::pass_vertex(Index corner) {
  const auto [first, second] = vertices_[target(corner)];
  if (!concurrence_) concurrence_ = {first, second, line_};
  Index opposite = corner;
  while (!is_forward(opposite) || !is_forward(next(opposite))) opposite = next(opposite) ^ 1U;
  return {corner, opposite};
}

/// The edge keeps the part before the new vertex.
LineGraph::Passage LineGraph::split(Index edge) {
  const auto vertex = static_cast<Index>(vertices_.size());
  vertices_.push_back({line_of(edge), line_});
  const Index kept = 2 * edge;
  const Index added = 2 * add_edge(vertex, target(kept), line_of(edge));
  edges_[edge].origin[1] = vertex;
  link(added, next(kept));
  link(kept, added);
  link(edges_[edge].previous[1], added + 1);
  link(added + 1, kept + 1);
  return {added + 1, kept};
}

/// Splits a face by an edge of the new line, between two of its corners. They are the same corner
/// if all lines so far are parallel.
void LineGraph::connect(Index from, Index to) {
  const Index forward = 2 * add_edge(target(from), target(to), line_);
  const Index backward = forward + 1;
  const Index after_from = next(from);
  link(forward, next(to));
  link(from, forward);
  if (from == to) {
    link(backward, backward);
  } else {
    link(to, backward);
    link(backward, after_from);
  }
  if (origin(forward) == Dcel::infinity) lowest_ = backward;
}

Index LineGraph::add_edge(Index from, Index to, Index line) {
  if (edges_.size() == max_edges_) {
    const std::string message = "the arrangement is too large: " + std::to_string(line_ + 1) +
                                " of its " + std::to_string(order_.rows.size()) +
                                " distinct lines make more than " + std::to_string(max_edges_) +
                                " edges";
    if (max_edges_ < most_indexed_edges) throw LimitExceeded(message);
    throw Error(message + ", the most that 32-bit indices allow");
  }
  edges_.push_back({.origin = {from, to}, .line = line});
  return static_cast<Index>(edges_.size() - 1);
}

void LineGraph::link(Index half_edge, Index following) {
  KEEL_ASSERT(target(half_edge) == origin(following), "a half-edge ends where the next one starts");
  edges_[half_edge / 2].next[half_edge % 2] = following;
  edges_[following / 2].previous[following % 2] = half_edge;
}

}  // namespace keel::detail
