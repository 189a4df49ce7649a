#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/segments/sweep.hpp"
#include "keel/segments.hpp"

namespace keel::detail {

/// Segment i is polyline i, and has the links 2i and 2i + 1.
Polylines polylines_of_segments(std::span<const ExactSegment> segments);

/// A visitor of the sweep over such polylines that gathers the points where segments meet.
class IntersectionCollector {
 public:
  IntersectionCollector(std::size_t segments, const IntersectionOptions& options);

  void visit(const SweepEvent& event);

  const Intersections& so_far() const { return found_; }

  /// One of the segments of a strand that the sweep line meets.
  Index segment_on(Index strand) const { return first_on_strand_[strand]; }

  Intersections take();

 private:
  void arrive_along(Index strand);
  void pair_with_earlier(std::size_t first);
  void check_size() const;

  bool is_watched_ = Watch::current() != nullptr;
  bool lists_pairs_;
  std::vector<Index> first_on_strand_;  // a list through next_on_strand_
  std::vector<Index> next_on_strand_;
  std::vector<bool> has_ended_;
  std::vector<Index> here_;      // the segments that hold the event's point
  Buffer<std::uint64_t> pairs_;  // the lower index in the upper half
  Intersections found_;
};

template <DoubleKernel K>
Intersections bentley_ottmann(const PlaneKernel<K>& kernel, std::span<const ExactSegment> segments,
                              const IntersectionOptions& options) {
  Polylines polylines = polylines_of_segments(segments);
  IntersectionCollector collector(segments.size(), options);
  SegmentSweep<K>(kernel, polylines).run([&](const SweepEvent& event) {
    collector.visit(event);
    return true;
  });
  return collector.take();
}

/// Shamos and Hoey (1976): stop when an end lies on another segment, or new neighbours are found to
/// cross. Until then the order in the status never changes, so only ends are events.
template <DoubleKernel K>
std::optional<IntersectionWitness> shamos_hoey(const PlaneKernel<K>& kernel,
                                               std::span<const ExactSegment> segments) {
  Polylines polylines = polylines_of_segments(segments);
  IntersectionCollector collector(segments.size(), {.pairs = false});
  std::optional<IntersectionWitness> witness;
  SegmentSweep<K>(kernel, polylines).run([&](const SweepEvent& event) {
    collector.visit(event);
    if (const Intersections& found = collector.so_far(); !found.points.empty()) {
      witness = {{found.segments[0][0], found.segments[0][1]}, found.points[0]};
    } else if (event.will_cross[0] != no_index) {
      const Index a = collector.segment_on(event.will_cross[0]);
      const Index b = collector.segment_on(event.will_cross[1]);
      witness = {{std::min(a, b), std::max(a, b)},
                 line_crossing(segments[a][0], segments[a][1], segments[b][0], segments[b][1])};
    }
    return !witness;
  });
  return witness;
}

}  // namespace keel::detail
