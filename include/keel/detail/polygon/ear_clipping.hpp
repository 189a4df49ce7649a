#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/polygon/reflex_tree.hpp"
#include "keel/detail/polygon/strip_sweep.hpp"

// Triangulation by ear clipping (Meisters, 1975). Bridges first join every hole to the outer ring.
// An ear is a strictly convex wedge whose closed triangle holds no other vertex; copies of its own
// corners, at bridges and where rings touch, cannot reach into it. If the triangle holds any
// vertex it holds one that is not strictly convex, so only those are kept in the search tree.
//
// Clipping an ear changes only its two neighbours, so there are under 3n searches: O(n^2) at worst,
// and about O(n log n) when triangles stay small, as they do if short diagonals are taken first.

namespace keel::detail {

/// Joins the leftmost vertex of each hole to the latest vertex of the strip that it splits. That is
/// in sight and further left, so the bridges neither cross nor close a cycle.
class HoleBridges {
 public:
  using State = Index;

  explicit HoleBridges(std::span<const Wedge> wedges) : is_leftmost_(wedges.size()) {
    std::vector<bool> seen(wedges.size());
    for (Index first = 0; first < wedges.size(); ++first) {
      if (!seen[first]) ++cycle_count_;
      for (Index w = first; !seen[w]; w = wedges[w].next) {
        seen[w] = true;
        is_leftmost_[w] = wedges[w].vertex == wedges[first].vertex;
      }
    }
  }

  std::size_t cycle_count() const { return cycle_count_; }

  static State start(Index vertex) { return vertex; }
  static void advance(State& latest, Index vertex, StripSide /*side*/) { latest = vertex; }
  static void merge(State& latest, State& /*above*/, Index vertex) { latest = vertex; }
  static void end(State& /*latest*/, Index /*vertex*/) {}

  State split(State& latest, Index vertex, Index wedge) {
    if (is_leftmost_[wedge]) edges_.insert(edges_.end(), {{latest, vertex}, {vertex, latest}});
    return latest = vertex;
  }

  /// Each bridge, once each way.
  std::vector<IndexPair> release() && { return std::move(edges_); }

 private:
  std::vector<bool> is_leftmost_;  // of its cycle
  std::size_t cycle_count_ = 0;
  std::vector<IndexPair> edges_;
};

/// Wedges that may be ears, by the binary exponent of their diagonal's length.
class EarQueue {
 public:
  explicit EarQueue(std::size_t wedge_count) : rank_of_(wedge_count, none) { head_.fill(no_index); }

  /// Replaces any earlier entry for the wedge.
  void put(Index wedge, double length) {
    const auto rank = static_cast<Rank>((std::bit_cast<std::uint64_t>(length) >> 52U) % none);
    if (std::exchange(rank_of_[wedge], rank) == rank) return;
    entries_.push_back({wedge, std::exchange(head_[rank], static_cast<Index>(entries_.size()))});
    lowest_ = std::min(lowest_, rank);
  }

  void drop(Index wedge) { rank_of_[wedge] = none; }

  /// no_index if there is none.
  Index take() {
    for (; lowest_ < none; ++lowest_) {
      while (head_[lowest_] != no_index) {
        const auto [wedge, next] = entries_[head_[lowest_]];
        head_[lowest_] = next;
        if (rank_of_[wedge] != lowest_) continue;
        drop(wedge);
        return wedge;
      }
    }
    return no_index;
  }

 private:
  using Rank = std::uint16_t;
  static constexpr Rank none = 2048;  // one above every exponent field of a double

  std::array<Index, none> head_;
  std::vector<IndexPair> entries_;  // a wedge, and the next entry of that rank
  std::vector<Rank> rank_of_;
  Rank lowest_ = none;
};

template <DoubleKernel K>
class EarClipper {
 public:
  /// Each cycle of wedges must be the whole boundary of a face.
  EarClipper(const BoundarySites<K>& sites, std::vector<Wedge> wedges)
      : sites_(sites),
        wedges_(std::move(wedges)),
        vertex_boxes_(bounding_boxes(sites.points())),
        reflex_(vertex_boxes_, wedges_, reflex_wedges()),
        candidates_(wedges_.size()),
        remaining_(wedges_.size()) {}

  std::vector<Index> run() && {
    corners_.reserve(3 * wedges_.size());
    for (Index w = 0; w < wedges_.size(); ++w) {
      if (!reflex_.holds(w)) propose(w);
    }
    for (Index w = candidates_.take(); w != no_index; w = candidates_.take()) {
      if (is_ear(w)) clip(w);
    }
    if (remaining_ > 0) throw_inconsistent_kernel();
    return std::move(corners_);
  }

 private:
  std::array<Index, 3> triangle_at(Index w) const {
    const auto [vertex, previous, next] = wedges_[w];
    return {wedges_[previous].vertex, vertex, wedges_[next].vertex};
  }

  bool is_convex(Index w) const {
    const auto [a, b, c] = triangle_at(w);
    return sites_.turn(a, b, c) == Sign::positive;
  }

  /// For a convex wedge.
  bool is_ear(Index w) const {
    const Index nearby = reflex_.holds(wedges_[w].next) ? wedges_[w].next : wedges_[w].previous;
    return !reflex_.any_in(sites_, triangle_at(w), nearby);
  }

  std::vector<Index> reflex_wedges() const {
    std::vector<Index> found;
    for (Index w = 0; w < wedges_.size(); ++w) {
      if (!is_convex(w)) found.push_back(w);
    }
    return found;
  }

  void propose(Index w) {
    const auto& a = vertex_boxes_[wedges_[wedges_[w].previous].vertex].low;
    const auto& c = vertex_boxes_[wedges_[wedges_[w].next].vertex].low;
    candidates_.put(w, std::abs(a[0] - c[0]) + std::abs(a[1] - c[1]));
  }

  void clip(Index w) {
    for (const Index corner : triangle_at(w)) corners_.push_back(corner);
    const Index previous = wedges_[w].previous;
    const Index next = wedges_[w].next;
    const bool is_last = wedges_[next].next == previous;
    remaining_ -= is_last ? 3 : 1;
    wedges_[previous].next = next;
    wedges_[next].previous = previous;
    for (const Index neighbour : {previous, next}) {
      if (is_last) {
        candidates_.drop(neighbour);
      } else {
        reconsider(neighbour);
      }
    }
  }

  /// Wedges only ever narrow, so a convex one stays convex.
  void reconsider(Index w) {
    if (reflex_.holds(w)) {
      if (!is_convex(w)) return;
      reflex_.remove(w);
    }
    propose(w);
  }

  const BoundarySites<K>& sites_;
  std::vector<Wedge> wedges_;
  std::vector<BoundingBox> vertex_boxes_;
  ReflexTree reflex_;
  EarQueue candidates_;
  std::size_t remaining_;
  std::vector<Index> corners_;
};

template <DoubleKernel K>
std::vector<Wedge> bridged_wedges(const BoundarySites<K>& sites, std::span<const IndexPair> edges) {
  std::vector<Wedge> wedges = wedges_of(sites, edges);
  HoleBridges bridges(wedges);
  if (bridges.cycle_count() > 1) StripSweep(sites, wedges, bridges).run();
  std::vector<IndexPair> bridged = std::move(bridges).release();
  if (bridged.empty()) return wedges;
  bridged.insert(bridged.end(), edges.begin(), edges.end());
  return wedges_of(sites, bridged);
}

/// Three vertices for each triangle.
template <DoubleKernel K>
std::vector<Index> ear_triangles(const BoundarySites<K>& sites, std::span<const IndexPair> edges) {
  return EarClipper<K>(sites, bridged_wedges(sites, edges)).run();
}

}  // namespace keel::detail
