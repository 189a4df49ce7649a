#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/free_list.hpp"
#include "keel/detail/hull/faces.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/segments/crossing_queue.hpp"
#include "keel/detail/segments/polylines.hpp"
#include "keel/detail/sweep_order.hpp"
#include "keel/detail/sweep_status.hpp"
#include "keel/detail/watch.hpp"

// The sweep of Bentley and Ottmann (1979). A line passes over the ends and crossings of the
// segments in lexicographic order, and the status holds what it meets, from bottom to top. Two
// segments are neighbours there just before they cross, so only new neighbours are tested.
//
// That order tilts the line a little, so a vertical segment is just the steepest. An event takes
// all that hold its point at once: they are a run in the status, which is reversed, less those that
// end and with those that start. Segments that overlap share one place, as a strand, so they cost
// no more than one. With k crossings of strands it takes O((n + k) log n) time and O(n) space.
//
// A kernel that is not exact could lose a strand, or turn the line back. Both throw, so on any
// kernel the sweep ends, and its visitors see each segment end on the strand where it started.

namespace keel::detail {

/// Fills in each link's vertex, and returns the links by vertex and then by index.
template <DoubleKernel K>
std::vector<Index> number_vertices(const PlaneKernel<K>& kernel, Polylines& polylines) {
  if constexpr (LibraryKernel<K>) {
    return number_vertices(polylines);
  } else {
    return sweep_order(
        kernel, polylines.size(),
        [&](Index link) -> const ExactPoint& { return *polylines[link].point; },
        [&](Index link, Index vertex) { polylines[link].vertex = vertex; });
  }
}

/// Sweeps over the polylines once. It needs a StandardFloatState.
template <DoubleKernel K>
class SegmentSweep {
 public:
  SegmentSweep(const PlaneKernel<K>& kernel, Polylines& polylines)
      : kernel_(kernel), polylines_(polylines), order_(number_vertices(kernel, polylines)) {}

  /// Shows the visitor each event in turn, until it returns false.
  template <std::predicate<const SweepEvent&> Visitor>
  void run(const Visitor& visit) {
    for (std::size_t events = 1; advance() && visit(std::as_const(event_)); ++events) {
      if (events % events_per_checkpoint == 0) [[unlikely]] {
        checkpoint(passed_, order_.size());
      }
    }
  }

  /// Whether a strand that arrives at the current event and one that leaves it lie on one line.
  bool are_in_line(Index a, Index b) const {
    if (event_.bend) return side(b, *before_bend_) == Sign::zero;
    return a == b || kernel_.cross(*strands_[a].from, *strands_[a].to, *strands_[b].from,
                                   *strands_[b].to) == Sign::zero;
  }

 private:
  using Place = SweepStatus::Place;

  /// Enough that checkpoints cost nothing measurable, and few enough that a stop is prompt.
  static constexpr std::size_t events_per_checkpoint = 256;

  struct Strand {
    const ExactPoint* from;
    const ExactPoint* to;  // the furthest end of its segments
    Place* place;          // null until it enters the status
    Index last_vertex;     // at `to`
    Index first_segment;
    bool meets_above;  // whether it will touch or cross its upper neighbour
  };

  /// Passes the next event. False if there is none.
  bool advance();

  void clear_event() {
    for (const Index strand : event_.arriving) {
      if (strands_[strand].last_vertex == event_.vertex) free_strands_.release(strand);
    }
    event_.ending.clear();
    event_.starting.clear();
    event_.arriving.clear();
    event_.leaving.clear();
    event_.bend.reset();
    event_.will_cross = {no_index, no_index};
  }

  /// Prefetches what the coming events read, since the sweep visits the links in no order of
  /// memory. Unless this is inlined, g++ drops the call.
  KEEL_ALWAYS_INLINE void fetch_ahead() const {
    // How many events ahead each load starts. Each needs the one before it to have arrived.
    constexpr std::size_t link_lead = 16;
    constexpr std::size_t neighbour_lead = 8;
    constexpr std::size_t point_lead = 4;
    if (passed_ + link_lead >= order_.size()) return;
    prefetch_line(&polylines_[order_[passed_ + link_lead]]);
    const Polylines::Link& link = polylines_[order_[passed_ + neighbour_lead]];
    prefetch_line(link.point);
    for (const Index neighbour : {link.previous, link.next}) {
      if (neighbour != no_index) prefetch_line(&polylines_[neighbour]);
    }
    const Polylines::Link& soon = polylines_[order_[passed_ + point_lead]];
    for (const Index neighbour : {soon.previous, soon.next}) {
      if (neighbour != no_index) prefetch_line(polylines_[neighbour].point);
    }
  }

  /// The fast path for a bend: a vertex at which one segment ends, the next starts, and nothing
  /// else touches. That leaves the status as it is. Returns false if the next vertex may be more
  /// than that.
  bool pass_bend() {
    const Index link = order_[passed_];
    const Polylines::Link& here = polylines_[link];
    if (here.previous == no_index || here.next == no_index || passed_ + 1 == order_.size() ||
        polylines_[order_[passed_ + 1]].vertex == here.vertex) {
      return false;
    }
    const bool rightward = polylines_[here.previous].vertex < here.vertex;
    if (rightward == (polylines_[here.next].vertex < here.vertex)) return false;
    const Index number = polylines_[rightward ? here.previous : link].strand;
    Strand& strand = strands_[number];
    const Place* beneath = strand.place->below();
    if (strand.last_vertex != here.vertex || strand.meets_above || meets_above(beneath))
      return false;

    const Index segment = rightward ? link : here.previous;
    const Polylines::Link& far_end = polylines_[rightward ? here.next : here.previous];
    before_bend_ = strand.from;
    strand = {here.point, far_end.point, strand.place, far_end.vertex, segment, false};
    polylines_[segment].strand = number;
    event_.point = here.point;
    event_.links = {&order_[passed_++], 1};
    event_.vertex = here.vertex;
    event_.bend = {segment, number, rightward};
    event_.beneath = beneath == nullptr ? no_index : beneath->item;
    test_neighbours(beneath);
    test_neighbours(strand.place);
    return true;
  }

  /// Positive if the point is above the strand's line.
  Sign side(Index strand, const ExactPoint& point) const {
    return kernel_.orient2d(*strands_[strand].from, *strands_[strand].to, point);
  }

  // Each of these three lists the arriving strands, and returns the place beneath them.

  Place* reach_crossing() {
    Place* lower = strands_[crossings_.first_strand()].place;
    if constexpr (!LibraryKernel<K>) {
      if (!crossings_.first_is_after(*event_.point)) throw_inconsistent_kernel();
    }
    KEEL_ASSERT(crossings_.first_is_after(*event_.point), "the sweep line never moves back");
    crossing_ = crossings_.pop();
    event_.point = &crossing_;
    event_.links = {};
    event_.vertex = no_index;
    return widen_run(lower, lower->above());
  }

  Place* reach_vertex() {
    collect_ends();
    if (!event_.ending.empty()) {
      Place* place = strands_[event_.ending.front().strand].place;
      Place* beneath = widen_run(place, place);
      if constexpr (!LibraryKernel<K>) {
        if (!ending_strands_arrive()) throw_inconsistent_kernel();
      }
      KEEL_ASSERT(ending_strands_arrive(), "a segment ends on a strand that holds the point");
      return beneath;
    }
    Index holder = no_index;
    Place* beneath = status_.highest_where([&](Index strand) {
      const Sign where = side(strand, *event_.point);
      if (where == Sign::zero) holder = strand;
      return where == Sign::positive;
    });
    return holder == no_index ? beneath : widen_run(strands_[holder].place, strands_[holder].place);
  }

  Place* widen_run(Place* lowest, Place* highest) {
    const auto holds_point = [&](const Place* place) {
      return strands_[place->item].last_vertex == event_.vertex ||
             side(place->item, *event_.point) == Sign::zero;
    };
    while (meets_above(lowest->below()) && holds_point(lowest->below())) lowest = lowest->below();
    while (meets_above(highest) && holds_point(highest->above())) highest = highest->above();
    for (const Place* place = lowest; place != highest->above(); place = place->above()) {
      event_.arriving.push_back(place->item);
    }
    return lowest->below();
  }

  bool ending_strands_arrive() const {
    std::vector<Index> arriving = event_.arriving;
    std::ranges::sort(arriving);
    return std::ranges::all_of(event_.ending, [&](const SweepEvent::End& end) {
      return std::ranges::binary_search(arriving, end.strand);
    });
  }

  bool meets_above(const Place* place) const {
    return place != nullptr && strands_[place->item].meets_above;
  }

  /// Takes the links at the next vertex, and the segments on either side of each.
  void collect_ends() {
    const std::size_t first = passed_;
    event_.point = polylines_[order_[first]].point;
    event_.vertex = polylines_[order_[first]].vertex;
    const auto collect = [&](Index segment, Index far_end, bool is_from_here) {
      if (far_end == no_index) return;
      const Index far_vertex = polylines_[far_end].vertex;
      if (far_vertex < event_.vertex) {
        event_.ending.push_back({segment, polylines_[segment].strand, !is_from_here});
      } else if (far_vertex > event_.vertex) {
        event_.starting.push_back({segment, no_index, is_from_here});
      }
    };
    do {
      const Index link = order_[passed_++];
      collect(link, polylines_[link].next, true);
      collect(polylines_[link].previous, polylines_[link].previous, false);
    } while (passed_ < order_.size() && polylines_[order_[passed_]].vertex == event_.vertex);
    event_.links = {order_.data() + first, passed_ - first};
  }

  /// Lists the leaving strands: those that go on, in reverse, and those that start.
  void order_leaving() {
    for (std::size_t i = event_.arriving.size(); i-- > 0;) {
      const Index strand = event_.arriving[i];
      if (strands_[strand].last_vertex != event_.vertex) event_.leaving.push_back(strand);
    }
    if (event_.starting.empty()) return;
    for (const SweepEvent::End& end : event_.starting) event_.leaving.push_back(new_strand(end));
    if (event_.leaving.size() > 1) sort_by_slope(event_.leaving);
    for (SweepEvent::End& end : event_.starting) end.strand = polylines_[end.segment].strand;
  }

  Index new_strand(const SweepEvent::End& start) {
    const Index strand = free_strands_.acquire_in(strands_);
    event_.strand_limit = strands_.size();
    Polylines::Link& link = polylines_[start.segment];
    const Polylines::Link& far_end = start.rightward ? polylines_[link.next] : link;
    strands_[strand] = {event_.point, far_end.point, nullptr, far_end.vertex, start.segment, false};
    link.strand = strand;
    return strand;
  }

  /// Also joins each new strand to any other of the same slope.
  void sort_by_slope(std::vector<Index>& leaving) {
    const auto turn = [&](Index a, Index b) {
      return kernel_.orient2d(*event_.point, *strands_[a].to, *strands_[b].to);
    };
    const auto is_new = [&](Index strand) { return strands_[strand].place == nullptr; };
    if (leaving.size() == 2) {
      const Sign order = turn(leaving[0], leaving[1]);
      if (order == Sign::negative) std::swap(leaving[0], leaving[1]);
      if (order != Sign::zero) return;
    } else {
      // It keeps old strands before new ones, and unlike std::sort stays in range on any kernel.
      std::ranges::stable_sort(leaving,
                               [&](Index a, Index b) { return turn(a, b) == Sign::positive; });
    }
    std::size_t last = 0;
    for (std::size_t i = 1; i < leaving.size(); ++i) {
      if (is_new(leaving[i]) && turn(leaving[last], leaving[i]) == Sign::zero) {
        absorb(leaving[last], leaving[i]);
      } else {
        leaving[++last] = leaving[i];
      }
    }
    leaving.resize(last + 1);
  }

  void absorb(Index strand, Index newcomer) {
    const Strand& added = strands_[newcomer];
    polylines_[added.first_segment].strand = strand;
    if (added.last_vertex > strands_[strand].last_vertex) {
      strands_[strand].last_vertex = added.last_vertex;
      strands_[strand].to = added.to;
    }
    free_strands_.release(newcomer);
  }

  void forget_upper_neighbour(Index strand) {
    if (std::exchange(strands_[strand].meets_above, false)) crossings_.erase(strand);
  }

  /// Tests the strand here against the one above it. They are in order now, so they cross if they
  /// are out of order where the first of them ends.
  void test_neighbours(const Place* place) {
    if (place == nullptr || place->above() == nullptr) return;
    const Index low = place->item;
    const Index high = place->above()->item;
    Strand& lower = strands_[low];
    const Strand& upper = strands_[high];
    KEEL_ASSERT(lower.place == place && upper.place == place->above(),
                "a strand and its place point at each other");
    Sign gap = Sign::zero;
    if (lower.last_vertex != upper.last_vertex) {
      const bool lower_ends = lower.last_vertex < upper.last_vertex;
      gap = side(lower_ends ? high : low, *(lower_ends ? lower : upper).to);
      if (lower_ends) gap = -gap;
    }
    lower.meets_above = gap != Sign::positive;
    if (gap != Sign::negative) return;
    crossings_.push(low, *lower.from, *lower.to, *upper.from, *upper.to);
    event_.will_cross = {low, high};
  }

  PlaneKernel<K> kernel_;
  Polylines& polylines_;
  std::vector<Index> order_;  // of the links
  std::size_t passed_ = 0;
  CrossingQueue crossings_;

  SweepStatus status_;
  std::vector<Strand> strands_;
  FreeList<Index> free_strands_;

  SweepEvent event_;
  ExactPoint crossing_;  // the event's point, if it is no vertex
  const ExactPoint* before_bend_ = nullptr;
};

template <DoubleKernel K>
bool SegmentSweep<K>::advance() {
  if (passed_ == order_.size()) {
    KEEL_ASSERT(!LibraryKernel<K> || (status_.lowest() == nullptr && crossings_.empty()),
                "no strand or crossing is left after the last vertex");
    return false;
  }
  clear_event();
  fetch_ahead();
  const bool at_crossing =
      !crossings_.empty() && crossings_.first_is_before(*polylines_[order_[passed_]].point);
  if (!at_crossing && pass_bend()) return true;
  Place* beneath = at_crossing ? reach_crossing() : reach_vertex();
  event_.beneath = beneath == nullptr ? no_index : beneath->item;

  if (beneath != nullptr) forget_upper_neighbour(beneath->item);
  for (const Index strand : event_.arriving) forget_upper_neighbour(strand);
  order_leaving();
  const Place* highest =
      status_.replace_run(beneath, event_.arriving.size(), event_.leaving,
                          [&](Index strand, Place* place) { strands_[strand].place = place; });
  test_neighbours(beneath);
  if (highest != beneath) test_neighbours(highest);
  return true;
}

}  // namespace keel::detail
