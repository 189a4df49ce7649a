#pragma once

// Visitors of the segment sweep that follow the regions of one polygon or two.

#include <array>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "keel/detail/polygon/boundary.hpp"
#include "keel/detail/segments/polylines.hpp"

namespace keel::detail {

/// The polygons that hold a point: 1 for the first, plus 2 for the second.
using Cover = std::uint8_t;

/// Keeps the cover above each strand, by the even-odd rule. Where FillRule::strict accepts a
/// polygon, it means the same.
class Coverage {
 public:
  /// The segments from this one on are the second polygon's.
  explicit Coverage(Index second) : second_(second) {}

  void visit(const SweepEvent& event) {
    if (event.bend) return;
    if (strands_.size() < event.strand_limit) strands_.resize(event.strand_limit);
    for (const SweepEvent::End& end : event.ending) toggle(end);
    for (const SweepEvent::End& end : event.starting) toggle(end);
    Cover cover = above(event.beneath);
    for (const Index strand : event.leaving) {
      cover ^= strands_[strand].change;
      strands_[strand].above = cover;
    }
  }

  /// Nothing is covered above no_index, which is below all strands.
  Cover above(Index strand) const { return strand == no_index ? Cover{0} : strands_[strand].above; }

 private:
  struct Strand {
    Cover change = 0;
    Cover above = 0;
  };

  void toggle(const SweepEvent::End& end) {
    strands_[end.strand].change ^= end.segment < second_ ? Cover{1} : Cover{2};
  }

  Index second_;
  std::vector<Strand> strands_;
};

/// What to trace: the edges between areas of different labels.
struct Tracing {
  std::array<std::uint8_t, 4> label_of_cover = {};

  /// Whether a listed point is a vertex even where the boundary runs straight on.
  bool keeps_listed = false;
};

/// The edges have the higher label on their left. They are in the order of their left ends, and
/// from bottom to top at each.
struct TracedBoundary : PolygonBoundary {
  struct Surroundings {
    Index next;   // the first edge clockwise around its end
    Index floor;  // an earlier edge below the area beneath it, if that area has a label above 0
    std::uint8_t left_label;
    std::uint8_t right_label;
  };

  std::vector<Surroundings> surroundings;  // for each edge
  std::vector<Index> into_junctions;       // the edges that run to a vertex of more than two
};

class BoundaryTracer {
 public:
  /// `are_in_line` takes two strands of the current event.
  BoundaryTracer(const Tracing& tracing, const Polylines& polylines,
                 std::function<bool(Index, Index)> are_in_line);

  /// The coverage must have seen the event.
  void visit(const SweepEvent& event, const Coverage& coverage) {
    if (!event.bend) return pass_general(event, coverage);
    if (strands_[event.bend->strand].edge != no_index) pass_bend(event);
  }

  std::size_t edge_count() const { return traced_.edges.size(); }

  TracedBoundary take() { return std::move(traced_); }

 private:
  struct Strand {
    Index edge = no_index;   // that runs along it now
    Index floor = no_index;  // that edge, or else one below the area that it lies in
  };

  void pass_general(const SweepEvent& event, const Coverage& coverage);
  void pass_bend(const SweepEvent& event);
  void add_vertex(const SweepEvent& event);
  Index open_edge(std::uint8_t below, std::uint8_t above, Index floor);
  void close_edges(std::size_t count);

  Tracing tracing_;
  std::function<bool(Index, Index)> are_in_line_;
  std::vector<Strand> strands_;
  std::vector<Index> spokes_;  // the edges at the event, counterclockwise
  TracedBoundary traced_;
};

}  // namespace keel::detail
