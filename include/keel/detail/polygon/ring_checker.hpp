#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "keel/detail/disjoint_sets.hpp"
#include "keel/detail/segments/polylines.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel::detail {

/// A visitor of the segment sweep that finds what is wrong with a polygon's rings. It passes over
/// the segments of other polygons, so it can share the sweep of an overlay.
class RingChecker {
 public:
  /// The polygon's rings are the polylines from this link on. None may lie on a line.
  RingChecker(const Polygon& polygon, const Polylines& polylines, Index first_link);

  /// False once edges have crossed or overlapped, after which it takes no more events.
  bool visit(const SweepEvent& event) {
    if (!event.bend) return pass_general(event);
    if (owns(event.bend->segment)) strands_[event.bend->strand].edge.segment = event.bend->segment;
    return true;
  }

  /// After the last event: why FillRule::strict refuses the polygon, or nothing.
  std::string fault() const;

  /// Likewise for the Simple Features rules of the OGC, which refuse more.
  std::string ogc_fault() const;

 private:
  /// An edge, by its segment in the polylines.
  struct Edge {
    Index segment = no_index;
    bool rightward = false;
  };
  struct Strand {
    Edge edge;
    Index part_above = no_index;
  };
  struct Ring {
    Index part = 0;
    bool is_hole = false;
    Sign direction = Sign::zero;  // positive for counterclockwise; zero until the sweep meets it
    bool last_left = false;       // whether its last spoke led away from the vertex
    Index last_vertex = no_index;
    Index spokes = 0;  // at last_vertex
  };
  struct Part {
    Index last_vertex = no_index;
    Index first_ring = 0;  // at last_vertex
  };

  /// An edge as seen from a vertex on it. One that passes through makes two.
  struct Spoke {
    Index segment;
    bool leads_away;
  };

  bool owns(Index segment) const { return segment - first_link_ < link_count_; }
  Index ring_of(Index segment) const { return polylines_[segment].polyline - first_polyline_; }

  bool pass_general(const SweepEvent& event);
  bool update_edges(const SweepEvent& event);
  bool pass_junction(const SweepEvent& event);
  void find_crossing_passes(const SweepEvent& event);
  void check_touching_rings(const SweepEvent& event);
  void check_nesting(const SweepEvent& event);
  void note_misplaced(Index ring, Index part_beneath, const ExactPoint& point);
  std::string name_edges(Index a, Index b, const char* fault, const ExactPoint& point) const;

  const Polylines& polylines_;
  Index first_link_;
  Index link_count_;
  Index first_polyline_;
  std::vector<Ring> rings_;
  std::vector<Part> parts_;
  DisjointSets touching_;  // rings of one part
  std::vector<Strand> strands_;
  std::vector<Spoke> spokes_;  // counterclockwise
  std::vector<bool> is_open_;  // for each edge, within find_crossing_passes

  // The first fault of each kind.
  std::string edges_meet_;
  std::string passes_cross_;
  std::string misplaced_;
  std::string bad_touch_;
};

/// The fault of a ring whose points lie on one line.
std::string flat_ring_fault(const Polygon& polygon, std::size_t ring);

}  // namespace keel::detail
