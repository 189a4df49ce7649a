#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "keel/detail/disjoint_sets.hpp"
#include "keel/detail/proximity/pair_order.hpp"
#include "keel/detail/voronoi/dual.hpp"
#include "keel/detail/watch.hpp"

// The closed ball that has an edge of a minimum spanning tree as its diameter holds no other point,
// so that edge is in every Delaunay triangulation. And each point's closest pair is in the tree. So
// both the tree and the nearest neighbours are found among the Delaunay edges.

namespace keel::detail {

/// The Delaunay edges, and an edge from each repeated point to its lowest copy.
template <WideCoordinate T>
std::vector<IndexPair> candidate_edges(const Triangulation<T>& triangulation, const char* what) {
  require_delaunay(triangulation.is_delaunay(), what);
  std::vector<IndexPair> edges = triangulation.edges();
  const std::vector<Index>& representatives = triangulation.representatives();
  for (Index i = 0; i < representatives.size(); ++i) {
    if (representatives[i] != i) edges.push_back({representatives[i], i});
  }
  return edges;
}

/// The tree's edges, in no order, by Prim's algorithm on all pairs. O(n^2), for dimensions in which
/// a triangulation would be far larger than that.
template <Kernel K>
std::vector<IndexPair> prim_edges(const K& kernel, ViewOf<K> points) {
  struct Waiting {
    Index point;
    IndexPair link;  // the shortest to the tree
  };
  const PairOrder<K> is_closer{kernel, points};
  std::vector<Waiting> waiting;
  for (Index i = 1; i < points.size(); ++i) waiting.push_back({i, {0, i}});
  std::vector<IndexPair> tree;
  const std::uint64_t squared_count = std::uint64_t{waiting.size()} * waiting.size();
  while (!waiting.empty()) {
    checkpoint(squared_count - std::uint64_t{waiting.size()} * waiting.size(), squared_count);
    std::iter_swap(std::ranges::min_element(waiting, is_closer, &Waiting::link), waiting.end() - 1);
    const Waiting joined = waiting.back();
    waiting.pop_back();
    tree.push_back(joined.link);
    for (Waiting& other : waiting) {
      other.link = std::min(other.link, ascending_pair(joined.point, other.point), is_closer);
    }
  }
  return tree;
}

/// Sorts by rounded lengths and then by indices, which is nearly always the exact order.
template <Coordinate T>
void presort_by_length(PointView<T> points, std::vector<IndexPair>& edges);

/// A merge sort that takes one comparison an item if they are in order already.
template <Kernel K>
void finish_sorting(const PairOrder<K>& is_closer, std::span<IndexPair> edges) {
  if (edges.size() < 2) return;
  const std::size_t half = edges.size() / 2;
  finish_sorting(is_closer, edges.first(half));
  finish_sorting(is_closer, edges.subspan(half));
  if (!is_closer(edges[half], edges[half - 1])) return;
  std::inplace_merge(edges.data(), edges.data() + half, edges.data() + edges.size(), is_closer);
}

/// Kruskal: from the shortest edge up, keep each that joins two components. O(m log m).
template <Kernel K>
std::vector<IndexPair> kruskal(const K& kernel, ViewOf<K> points, std::vector<IndexPair> edges) {
  presort_by_length(points, edges);
  finish_sorting(PairOrder<K>{kernel, points}, std::span(edges));
  DisjointSets components(points.size());
  std::vector<IndexPair> tree;
  for (const IndexPair edge : edges) {
    if (components.unite(edge[0], edge[1])) tree.push_back(edge);
  }
  return tree;
}

/// The other end of each point's shortest edge. O(m).
template <Kernel K>
std::vector<Index> nearest_along(const K& kernel, ViewOf<K> points,
                                 std::span<const IndexPair> edges) {
  if (!points.empty()) require_two_points(points.size(), "a nearest neighbour");
  const PairOrder<K> is_closer{kernel, points};
  std::vector<Index> nearest(points.size(), no_index);
  for (const IndexPair edge : edges) {
    for (std::size_t end = 0; end < 2; ++end) {
      Index& best = nearest[edge[end]];
      if (best == no_index || is_closer(edge, ascending_pair(edge[end], best)))
        best = edge[1 - end];
    }
  }
  return nearest;
}

}  // namespace keel::detail
