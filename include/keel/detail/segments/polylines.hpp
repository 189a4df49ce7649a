#pragma once

// What the segment sweep takes, and what it tells its visitor.

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

/// Rings and single segments, as linked points. Segment i runs from link i to the next link. The
/// points stay the caller's, and must outlive the polylines.
class Polylines {
 public:
  struct Link {
    const ExactPoint* point;
    Index previous;  // these two are no_index at the ends of a single segment
    Index next;
    Index polyline;  // counted from 0 as they were added
    Index vertex;    // from the sweep: the point's rank among the distinct points
    Index strand;    // from the sweep: that of the segment from here, once it has started
  };

  /// Makes room for this many links. Throws if 32-bit indices cannot count them.
  explicit Polylines(std::size_t links);

  void add_ring(std::span<const ExactPoint> ring);
  void add_segment(const ExactPoint& from, const ExactPoint& to);

  Index size() const { return static_cast<Index>(links_.size()); }
  Index polyline_count() const { return polyline_count_; }
  Link& operator[](Index link) { return links_[link]; }
  const Link& operator[](Index link) const { return links_[link]; }

 private:
  Buffer<Link> links_;
  Index polyline_count_ = 0;
};

/// Fills in each link's vertex, and returns the links by vertex and then by index. This is the
/// library kernel's way, by distribution.
std::vector<Index> number_vertices(Polylines& polylines);

/// A point at which a segment ends or two cross.
///
/// The sweep line meets strands: a strand is a segment, or several that overlap there. Strands have
/// small numbers, so a visitor can keep what it knows about them in an array. One that ends passes
/// its number on to one that starts at a later event.
struct SweepEvent {
  struct End {
    Index segment;
    Index strand;
    bool rightward;  // whether the segment runs the way of the sweep
  };

  const ExactPoint* point = nullptr;  // valid until the next event

  /// The links here, ascending, and their vertex. None and no_index if no segment ends here.
  std::span<const Index> links;
  Index vertex = no_index;

  /// The segments that have their right or left end here, but for those of no length.
  std::vector<End> ending;
  std::vector<End> starting;

  /// The strands that hold the point, from bottom to top, just before it and just after.
  std::vector<Index> arriving;
  std::vector<Index> leaving;

  /// At most points of a ring, one segment hands its strand on to the next, and nothing else holds
  /// the point. The sweep may then give just that next segment here, and leave the four lists
  /// empty.
  std::optional<End> bend;

  /// The highest strand below the point, or no_index.
  Index beneath = no_index;

  /// Two strands that this event made neighbours and that will cross; otherwise no_index.
  std::array<Index, 2> will_cross = {no_index, no_index};

  /// Above every strand's number so far.
  std::size_t strand_limit = 0;
};

}  // namespace keel::detail
