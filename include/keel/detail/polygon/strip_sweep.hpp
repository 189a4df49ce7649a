#pragma once

#include <concepts>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/free_list.hpp"
#include "keel/detail/polygon/wedges.hpp"
#include "keel/detail/sweep_status.hpp"

// A line that sweeps from left to right meets a region in strips, each between a lower and an upper
// edge. A wedge starts a strip, ends one, splits one, merges two, or carries on one of its edges.
// Only starts and splits need a search, so the sweep takes O(n + r log r) for r such wedges.

namespace keel::detail {

enum class StripSide { lower, upper };

/// Follows the sweep, with a State of its own in each strip. `split` leaves the lower strip's in
/// place and returns the upper one's; `merge` leaves the merged strip's in place of the lower
/// one's.
template <class V>
concept StripVisitor = requires(V visitor, typename V::State& state, Index vertex, Index wedge) {
  { visitor.start(vertex) } -> std::same_as<typename V::State>;
  visitor.advance(state, vertex, StripSide::lower);
  { visitor.split(state, vertex, wedge) } -> std::same_as<typename V::State>;
  visitor.merge(state, state, vertex);
  visitor.end(state, vertex);
};

template <DoubleKernel K, StripVisitor V>
class StripSweep {
 public:
  StripSweep(const BoundarySites<K>& sites, std::span<const Wedge> wedges, V& visitor)
      : sites_(sites), wedges_(wedges), visitor_(visitor), strip_along_(wedges.size()) {}

  void run() {
    for (Index w = 0; w < wedges_.size(); ++w) {
      visit(w);
      // Strips start last at a vertex, once those around them have made room.
      if (w + 1 < wedges_.size() && wedges_[w + 1].vertex == wedges_[w].vertex) continue;
      for (const Index starting : starting_) start(starting);
      starting_.clear();
    }
    KEEL_ASSERT(!LibraryKernel<K> || status_.lowest() == nullptr, "every strip has ended");
  }

 private:
  /// An edge has the number of the wedge that it leaves.
  struct Strip {
    IndexPair lower;  // the ends of the lower edge, left and right
    Index upper_edge;
    SweepStatus::Place* place;
    typename V::State state;
  };

  void visit(Index w) {
    const auto [vertex, previous, next] = wedges_[w];
    if (previous < w && w < next) {
      set_lower_edge(strip_along_[previous], w);
      visitor_.advance(strips_[strip_along_[w]].state, vertex, StripSide::lower);
    } else if (next < w && w < previous) {
      set_upper_edge(strip_along_[w], previous);
      visitor_.advance(strips_[strip_along_[w]].state, vertex, StripSide::upper);
    } else if (previous < w) {
      end_or_merge(strip_along_[w], strip_along_[previous], vertex);
    } else if (sites_.turn(wedges_[previous].vertex, vertex, wedges_[next].vertex) ==
               Sign::positive) {
      starting_.push_back(w);
    } else {
      split(w);
    }
  }

  void start(Index w) {
    add_strip(place_below(w), w, wedges_[w].previous, visitor_.start(wedges_[w].vertex));
  }

  void split(Index w) {
    SweepStatus::Place* const place = place_below(w);
    if (place == nullptr) throw_inconsistent_kernel();
    Strip& strip = strips_[place->item];
    add_strip(place, w, strip.upper_edge, visitor_.split(strip.state, wedges_[w].vertex, w));
    set_upper_edge(place->item, wedges_[w].previous);
  }

  void end_or_merge(Index below, Index above, Index vertex) {
    if (strips_[below].place == nullptr || strips_[above].place == nullptr) {
      throw_inconsistent_kernel();
    }
    if (below == above) {
      visitor_.end(strips_[below].state, vertex);
    } else {
      visitor_.merge(strips_[below].state, strips_[above].state, vertex);
      set_upper_edge(below, strips_[above].upper_edge);
    }
    status_.erase(std::exchange(strips_[above].place, nullptr));
    free_strips_.release(above);
  }

  /// The highest strip whose lower edge is below the edge that leaves this wedge.
  SweepStatus::Place* place_below(Index w) const {
    const Index vertex = wedges_[w].vertex;
    const Index far_end = wedges_[wedges_[w].next].vertex;
    return status_.highest_where([&](Index strip) {
      const auto [left, right] = strips_[strip].lower;
      return sites_.turn(left, right, left == vertex ? far_end : vertex) == Sign::positive;
    });
  }

  void add_strip(SweepStatus::Place* below, Index lower_edge, Index upper_edge,
                 typename V::State state) {
    const Index strip = free_strips_.acquire_in(strips_);
    strips_[strip].place = status_.insert_above(below, strip);
    strips_[strip].state = state;
    set_lower_edge(strip, lower_edge);
    set_upper_edge(strip, upper_edge);
  }

  void set_lower_edge(Index strip, Index edge) {
    strips_[strip].lower = {wedges_[edge].vertex, wedges_[wedges_[edge].next].vertex};
    strip_along_[edge] = strip;
  }

  void set_upper_edge(Index strip, Index edge) {
    strips_[strip].upper_edge = edge;
    strip_along_[edge] = strip;
  }

  const BoundarySites<K>& sites_;
  std::span<const Wedge> wedges_;
  V& visitor_;
  SweepStatus status_;
  std::vector<Strip> strips_;
  FreeList<Index> free_strips_;
  std::vector<Index> strip_along_;  // for each edge that the line meets
  std::vector<Index> starting_;
};

}  // namespace keel::detail
