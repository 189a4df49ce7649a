#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/buffer.hpp"
#include "keel/detail/free_list.hpp"
#include "keel/detail/hull/faces.hpp"
#include "keel/detail/kernel/throw.hpp"
#include "keel/detail/locate/ordered_graph.hpp"
#include "keel/detail/random_rounds.hpp"

// The trapezoidal map by randomized insertion (Mulmuley, 1990; Seidel, 1991). A wall runs up and
// down from each vertex to the nearest edges. Inserting an edge adds the walls of its ends, splits
// the trapezoids that it crosses, and cuts short the walls between them. Each trapezoid that goes
// leaves a test in its place, and the tests make up the search structure. Expected O(n log n) time
// and O(n) space.
//
// The order is random in rounds, each about as large as all before it, and runs from left to right
// within a round (as Amenta, Choi and Rote, 2003, do for Delaunay triangulations). A trapezoid of
// one round meets an expected O(1) edges of the next, so the bounds hold, and the work stays in the
// cache.
//
// A kernel that is not exact can lead an edge to a trapezoid that does not touch its end, or out
// through the top or bottom of one. Either throws, so the links are always those of some map.

namespace keel::detail {

/// A node of the search structure while it grows.
struct TrapezoidNode {
  enum class Kind : Index { trapezoid, wall, edge };

  Kind kind;
  Index item;                     // a trapezoid, a vertex's rank or an edge
  std::array<Index, 2> children;  // left and right, or below and above
};

template <DoubleKernel K>
class TrapezoidBuilder {
 public:
  /// One bit of an index is left for the search structure to mark its leaves.
  static constexpr std::size_t max_nodes = std::size_t{1} << 31U;

  /// The root is node 0, and a leaf's item is its face.
  static Buffer<TrapezoidNode> build(const PlaneKernel<K>& kernel, const OrderedGraph& graph,
                                     std::uint64_t seed) {
    TrapezoidBuilder builder(kernel, graph);
    Random random(seed);
    visit_in_rounds<round_growth>(graph.edges.size(), random, [&](Index edge) {
      builder.insert_edge(edge);
      return true;
    });
    builder.insert_isolated_vertices(random);
    for (TrapezoidNode& node : builder.nodes_) {
      if (node.kind == Kind::trapezoid) node.item = builder.trapezoids_[node.item].face;
    }
    return std::move(builder.nodes_);
  }

 private:
  using Kind = TrapezoidNode::Kind;
  /// Larger rounds would insert long runs in sorted order, and so make the search structure deep.
  static constexpr unsigned round_growth = 2;

  static constexpr std::size_t below = 0;
  static constexpr std::size_t above = 1;

  /// A wall has a part below its vertex and a part above, each with one neighbour across it. There
  /// is none where the trapezoid has no share in that part.
  struct Trapezoid {
    Index start;  // the ranks of its walls
    Index end;
    Index face;
    Index leaf;
    std::array<Index, 2> before;
    std::array<Index, 2> after;
  };

  TrapezoidBuilder(const PlaneKernel<K>& kernel, const OrderedGraph& graph)
      : kernel_(kernel), graph_(graph), right_of_(graph.far_right + 1, no_index) {
    trapezoids_.reserve(graph.edges.size() + graph.far_right + 2);
    // About the usual size of the search structure. It grows if it needs more.
    constexpr std::size_t nodes_per_edge = 4;
    constexpr std::size_t nodes_per_vertex = 3;
    nodes_.reserve(nodes_per_edge * graph.edges.size() + nodes_per_vertex * graph.far_right);
    right_of_[OrderedGraph::far_left] =
        trapezoids_[open(OrderedGraph::far_left, graph.lowest_face)].leaf;
  }

  void insert_edge(Index e) {
    const OrderedGraph::Edge& edge = graph_.edges[e];
    if (right_of_[edge.left] == no_index) add_wall(find(0, edge.left, e), edge.left);
    Index crossed = find(right_of_[edge.left], edge.left, e);
    if (trapezoids_[crossed].start != edge.left) throw_inconsistent_kernel();
    std::array<Index, 2> pieces = {open(edge.left, trapezoids_[crossed].face),
                                   open(edge.left, edge.face_above)};
    for (const std::size_t side : {below, above}) {
      link(trapezoids_[crossed].before[side], pieces[side], side);
    }
    while (trapezoids_[crossed].end < edge.right) {
      const Trapezoid old = split(crossed, e, pieces);
      const bool is_above = graph_.side(kernel_, edge, graph_.points[old.end]) == Sign::positive;
      const std::size_t kept = is_above ? above : below;  // on the other side the wall goes
      crossed = old.after[1 - kept];
      if (crossed == no_index) throw_inconsistent_kernel();
      const Index fresh = open(old.end, is_above ? edge.face_above : trapezoids_[crossed].face);
      close(pieces[kept], old, kept);
      link(pieces[kept], fresh, 1 - kept);
      link(trapezoids_[crossed].before[kept], fresh, kept);
      pieces[kept] = fresh;
    }
    if (trapezoids_[crossed].end > edge.right) add_wall(crossed, edge.right);
    const Trapezoid last = split(crossed, e, pieces);
    for (const std::size_t side : {below, above}) close(pieces[side], last, side);
  }

  /// They come last, so that no edge has to cross a wall with one trapezoid on either side.
  void insert_isolated_vertices(Random& random) {
    std::vector<Index> isolated;
    for (Index rank = 1; rank < graph_.far_right; ++rank) {
      if (right_of_[rank] == no_index) isolated.push_back(rank);
    }
    visit_in_rounds<round_growth>(isolated.size(), random, [&](Index i) {
      add_wall(find(0, isolated[i], no_index), isolated[i]);
      return true;
    });
  }

  /// The trapezoid, under a node, that holds a new vertex or the start of an edge from an old one.
  Index find(Index node, Index rank, Index starting) const {
    for (;;) {
      const TrapezoidNode& test = nodes_[node];
      if (test.kind == Kind::trapezoid) return test.item;
      const bool is_past =
          test.kind == Kind::wall ? rank >= test.item : starts_above(test.item, rank, starting);
      node = test.children[is_past ? 1 : 0];
    }
  }

  bool starts_above(Index e, Index rank, Index starting) const {
    const OrderedGraph::Edge& edge = graph_.edges[e];
    if (edge.left == rank) return starting > e;
    return graph_.side(kernel_, edge, graph_.points[rank]) == Sign::positive;
  }

  /// Cuts a trapezoid at a vertex inside it. The left part keeps its number.
  void add_wall(Index left, Index rank) {
    if (right_of_[rank] != no_index) throw_inconsistent_kernel();
    KEEL_ASSERT(
        !LibraryKernel<K> || (trapezoids_[left].start < rank && rank < trapezoids_[left].end),
        "a new wall stands between those of its trapezoid");
    const Index right = open(rank, trapezoids_[left].face);
    for (const std::size_t side : {below, above}) {
      close(right, trapezoids_[left], side);
      link(left, right, side);
    }
    trapezoids_[left].end = rank;
    const Index test = std::exchange(trapezoids_[left].leaf, add_leaf(left));
    nodes_[test] = {Kind::wall, rank, {trapezoids_[left].leaf, trapezoids_[right].leaf}};
    right_of_[rank] = trapezoids_[right].leaf;
  }

  /// Replaces a trapezoid by a test that leads to the pieces below and above an edge.
  Trapezoid split(Index crossed, Index edge, const std::array<Index, 2>& pieces) {
    const Trapezoid old = trapezoids_[crossed];
    KEEL_ASSERT(nodes_[old.leaf].kind == Kind::trapezoid && nodes_[old.leaf].item == crossed,
                "a trapezoid and its leaf point at each other");
    nodes_[old.leaf] = {
        Kind::edge, edge, {trapezoids_[pieces[below]].leaf, trapezoids_[pieces[above]].leaf}};
    free_trapezoids_.release(crossed);
    return old;
  }

  /// A new trapezoid, with no neighbours and as yet no right wall.
  Index open(Index start, Index face) {
    const Index t = free_trapezoids_.acquire_in(trapezoids_);
    trapezoids_[t] = {start,       graph_.far_right,     face,
                      add_leaf(t), {no_index, no_index}, {no_index, no_index}};
    return t;
  }

  /// Gives a piece one part of an old trapezoid's right wall.
  void close(Index piece, const Trapezoid& old, std::size_t side) {
    trapezoids_[piece].end = old.end;
    link(piece, old.after[side], side);
  }

  void link(Index left, Index right, std::size_t side) {
    if (left != no_index) trapezoids_[left].after[side] = right;
    if (right != no_index) trapezoids_[right].before[side] = left;
  }

  Index add_leaf(Index trapezoid) {
    if (nodes_.size() == max_nodes) {
      throw_error("a trapezoidal map must have fewer than " + std::to_string(max_nodes) + " nodes");
    }
    nodes_.push_back({Kind::trapezoid, trapezoid, {}});
    return static_cast<Index>(nodes_.size() - 1);
  }

  const PlaneKernel<K>& kernel_;
  const OrderedGraph& graph_;
  Buffer<TrapezoidNode> nodes_;
  Buffer<Trapezoid> trapezoids_;
  FreeList<Index> free_trapezoids_;

  /// For each vertex with a wall, the node of the first trapezoid to its right. Every edge that
  /// starts there starts in that, so the search for it need not begin at the root.
  std::vector<Index> right_of_;
};

}  // namespace keel::detail
