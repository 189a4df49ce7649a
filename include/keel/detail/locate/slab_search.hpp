#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/detail/hull/faces.hpp"
#include "keel/detail/kernel/throw.hpp"
#include "keel/detail/locate/ordered_graph.hpp"
#include "keel/limits.hpp"

// The slab method (Dobkin and Lipton, 1976). Verticals through the vertices cut the plane into
// slabs, and each slab lists the edges that cross it, from bottom to top. A query is one binary
// search for the slab and one within it.
//
// Each slab is a copy of the one before, with the edges that end at the vertex between them
// replaced by those that start there. That takes O(n log n) predicates, but O(n^2) space and time.

namespace keel::detail {

class SlabSearch {
 public:
  template <DoubleKernel K>
  SlabSearch(const PlaneKernel<K>& kernel, const DcelArrays& dcel, std::size_t max_size)
      : graph_(kernel, dcel) {
    entries_.resize(counted_entries(max_size));
    starts_.reserve(graph_.far_right + 1);
    starts_.push_back(0);
    add_slab({}, OrderedGraph::far_left, {});
    for (Index rank = 1; rank < graph_.far_right; ++rank) pass_vertex(kernel, rank);
  }

  std::size_t size() const { return entries_.size(); }

  template <DoubleKernel K>
  DcelLocation locate(const PlaneKernel<K>& kernel, const ExactPoint& point) const {
    Index left = OrderedGraph::far_left;
    for (Index right = graph_.far_right; left + 1 < right;) {
      const Index middle = left + (right - left) / 2;
      const Sign order = kernel.compare_lexicographic(point, graph_.points[middle]);
      if (order == Sign::zero) return graph_.at_vertex(middle);
      (order == Sign::positive ? left : right) = middle;
    }
    Index face = graph_.lowest_face;
    for (std::span<const Index> rest = slab(left); !rest.empty();) {
      const std::size_t middle = rest.size() / 2;
      const OrderedGraph::Edge& edge = graph_.edges[rest[middle]];
      const Sign side = graph_.side(kernel, edge, point);
      if (side == Sign::zero) return graph_.on_edge(rest[middle]);
      if (side == Sign::positive) face = edge.face_above;
      rest = side == Sign::positive ? rest.subspan(middle + 1) : rest.first(middle);
    }
    return {DcelPart::face, face};
  }

  template <DoubleKernel K>
  void locate_each(const PlaneKernel<K>& kernel, std::span<const ExactPoint> points,
                   std::span<DcelLocation> locations) const {
    for (std::size_t i = 0; i < points.size(); ++i) locations[i] = locate(kernel, points[i]);
  }

 private:
  /// The slab to the right of a vertex.
  std::span<const Index> slab(Index rank) const {
    return {entries_.data() + starts_[rank], starts_[rank + 1] - starts_[rank]};
  }

  std::size_t counted_entries(std::size_t max_size) const {
    std::size_t count = 0;
    for (const OrderedGraph::Edge& edge : graph_.edges) count += edge.right - edge.left;
    if (max_size == 0 || count <= max_size) return count;
    throw_limit_exceeded("the slabs would have " + std::to_string(count) +
                         " entries, above the limit of " + std::to_string(max_size) +
                         "; raise max_size, or use a TrapezoidalMap");
  }

  template <DoubleKernel K>
  void pass_vertex(const PlaneKernel<K>& kernel, Index rank) {
    const std::span<const Index> before = slab(rank - 1);
    const auto ends_here = [&](Index edge) { return graph_.edges[edge].right == rank; };
    const auto ending = std::ranges::partition_point(before, [&](Index edge) {
      return !ends_here(edge) &&
             graph_.side(kernel, graph_.edges[edge], graph_.points[rank]) == Sign::positive;
    });
    add_slab({before.begin(), ending}, rank,
             {std::find_if_not(ending, before.end(), ends_here), before.end()});
  }

  void add_slab(std::span<const Index> below, Index rank, std::span<const Index> above) {
    // An edge that was not found where it ends stays in the slabs, and so overfills them.
    const Index starting = graph_.first_starting[rank + 1] - graph_.first_starting[rank];
    if (starts_.back() + below.size() + starting + above.size() > entries_.size()) {
      throw_inconsistent_kernel();
    }
    Index* next = std::ranges::copy(below, entries_.data() + starts_.back()).out;
    for (Index e = graph_.first_starting[rank]; e < graph_.first_starting[rank + 1]; ++e) {
      *next++ = e;
    }
    next = std::ranges::copy(above, next).out;
    starts_.push_back(static_cast<std::size_t>(next - entries_.data()));
  }

  OrderedGraph graph_;
  Buffer<Index> entries_;
  std::vector<std::size_t> starts_;
};

}  // namespace keel::detail
