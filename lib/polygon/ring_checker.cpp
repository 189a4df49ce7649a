#include "keel/detail/polygon/ring_checker.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "kernel/float_bits.hpp"

// Rings have one clear meaning if three things hold.
//  1. No two edges overlap, or cross at a point inside both.
//  2. Around each vertex, the edges of one ring lead in and away by turns. Then the ring has its
//     inside on the same hand of all its edges, and its first edge in the sweep shows which.
//  3. So each edge knows on which side its part lies. Going up the sweep line, a part must be
//     entered only from outside all parts, and left only from inside itself.
// The OGC also wants no ring to touch itself, and no cycle of touching rings within a part, which
// would cut its interior apart.
//
// A crossing can break rules 2 and 3 before the sweep reaches it. So their faults are reported only
// at the end, and only if no crossing was found.

namespace keel::detail {

namespace {

/// "(1, 2.5)", after "about" unless doubles hold the point.
std::string point_in_words(const ExactPoint& point) {
  const auto [x, y] = point.rounded();
  const auto shortest = [](double value) {
    std::array<char, 32> digits = {};
    return std::string(digits.data(),
                       std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
  };
  const bool is_exact = is_finite(x) && is_finite(y) && ExactPoint(x, y) == point;
  return (is_exact ? "(" : "about (") + shortest(x) + ", " + shortest(y) + ")";
}

std::string ring_in_words(std::size_t ring) { return "ring " + std::to_string(ring); }

}  // namespace

RingChecker::RingChecker(const Polygon& polygon, const Polylines& polylines, Index first_link)
    : polylines_(polylines),
      first_link_(first_link),
      link_count_(static_cast<Index>(polygon.points().size())),
      first_polyline_(link_count_ == 0 ? 0 : polylines[first_link].polyline),
      rings_(polygon.ring_count()),
      parts_(polygon.part_count()),
      touching_(polygon.ring_count()),
      is_open_(link_count_) {
  for (std::size_t ring = 0; ring < rings_.size(); ++ring) {
    rings_[ring].part = static_cast<Index>(polygon.part_of(ring));
    rings_[ring].is_hole = polygon.is_hole(ring);
  }
}

bool RingChecker::pass_general(const SweepEvent& event) {
  if (strands_.size() < event.strand_limit) strands_.resize(event.strand_limit);
  // One link with nothing passing through has at most two edges.
  const bool is_plain = event.links.size() == 1 &&
                        (owns(event.links.front()) ? event.arriving.size() == event.ending.size()
                                                   : event.arriving.size() <= 1);
  if (!(is_plain ? update_edges(event) : pass_junction(event))) return false;
  check_nesting(event);
  return true;
}

std::string RingChecker::fault() const {
  if (!edges_meet_.empty()) return edges_meet_;
  return misplaced_.empty() || passes_cross_.empty() ? misplaced_ : passes_cross_;
}

std::string RingChecker::ogc_fault() const {
  const std::string found = fault();
  return found.empty() ? bad_touch_ : found;
}

bool RingChecker::update_edges(const SweepEvent& event) {
  for (const SweepEvent::End& end : event.ending) {
    if (owns(end.segment)) strands_[end.strand].edge = {};
  }
  for (const SweepEvent::End& end : event.starting) {
    if (!owns(end.segment)) continue;
    Edge& edge = strands_[end.strand].edge;
    if (edge.segment != no_index) {
      edges_meet_ = name_edges(edge.segment, end.segment, "overlap from", *event.point);
      return false;
    }
    edge = {end.segment, end.rightward};
  }
  return true;
}

bool RingChecker::pass_junction(const SweepEvent& event) {
  spokes_.clear();
  Index passing = no_index;
  for (std::size_t i = event.arriving.size(); i-- > 0;) {
    const Edge edge = strands_[event.arriving[i]].edge;
    if (edge.segment == no_index) continue;
    spokes_.push_back({edge.segment, !edge.rightward});
    const Index right_end = edge.rightward ? polylines_[edge.segment].next : edge.segment;
    if (polylines_[right_end].vertex == event.vertex) continue;
    if (passing != no_index) {
      edges_meet_ = name_edges(passing, edge.segment, "cross at", *event.point);
      return false;
    }
    passing = edge.segment;
  }
  if (!update_edges(event)) return false;
  for (const Index strand : event.leaving) {
    const Edge edge = strands_[strand].edge;
    if (edge.segment != no_index) spokes_.push_back({edge.segment, edge.rightward});
  }
  if (spokes_.size() > 2) {
    if (passes_cross_.empty()) find_crossing_passes(event);
    check_touching_rings(event);
  }
  return true;
}

/// Each pass of a ring through the vertex makes two spokes. Unless passes cross, they nest like
/// brackets.
void RingChecker::find_crossing_passes(const SweepEvent& event) {
  std::vector<Index> open;
  for (const Spoke& spoke : spokes_) {
    Index pass = spoke.segment;  // named by the edge on which it goes away
    while (polylines_[polylines_[pass].next].vertex == event.vertex) pass = polylines_[pass].next;
    if (!is_open_[pass - first_link_]) {
      open.push_back(pass);
    } else if (open.back() == pass) {
      open.pop_back();
    } else {
      passes_cross_ = name_edges(open.back(), pass, "cross at", *event.point);
      return;
    }
    is_open_[pass - first_link_].flip();
  }
  for (const Index pass : open) is_open_[pass - first_link_] = false;
}

void RingChecker::check_touching_rings(const SweepEvent& event) {
  const auto here = [&] { return point_in_words(*event.point); };
  for (const Spoke& spoke : spokes_) {
    const Index index = ring_of(spoke.segment);
    Ring& ring = rings_[index];
    if (std::exchange(ring.last_vertex, event.vertex) != event.vertex) ring.spokes = 0;
    const bool repeats = std::exchange(ring.last_left, spoke.leads_away) == spoke.leads_away;
    if (++ring.spokes > 1 && repeats && misplaced_.empty()) {
      misplaced_ = ring_in_words(index) + " crosses itself, as its turns at " + here() + " show";
    }
    if (!bad_touch_.empty()) continue;
    if (ring.spokes > 2) bad_touch_ = ring_in_words(index) + " touches itself at " + here();
    if (ring.spokes > 1) continue;
    Part& part = parts_[ring.part];
    if (std::exchange(part.last_vertex, event.vertex) != event.vertex) {
      part.first_ring = index;
    } else if (!touching_.unite(part.first_ring, index)) {
      bad_touch_ = "rings " + std::to_string(std::min(part.first_ring, index)) + " and " +
                   std::to_string(std::max(part.first_ring, index)) + " touch at " + here() +
                   ", which cuts the interior of part " + std::to_string(ring.part) + " apart";
    }
  }
}

void RingChecker::check_nesting(const SweepEvent& event) {
  Index part = event.beneath == no_index ? no_index : strands_[event.beneath].part_above;
  for (const Index index : event.leaving) {
    Strand& strand = strands_[index];
    if (strand.edge.segment != no_index) {
      Ring& ring = rings_[ring_of(strand.edge.segment)];
      const Sign heading = strand.edge.rightward ? Sign::positive : Sign::negative;
      if (ring.direction == Sign::zero) ring.direction = heading;
      const bool enters = (heading == ring.direction) != ring.is_hole;
      if (part != (enters ? no_index : ring.part)) {
        note_misplaced(ring_of(strand.edge.segment), part, *event.point);
      }
      part = enters ? ring.part : no_index;
    }
    strand.part_above = part;
  }
}

void RingChecker::note_misplaced(Index ring, Index part_beneath, const ExactPoint& point) {
  if (!misplaced_.empty()) return;
  misplaced_ = ring_in_words(ring) + ", at " + point_in_words(point) + ", ";
  const std::string own_part = "part " + std::to_string(rings_[ring].part);
  if (rings_[ring].is_hole) {
    misplaced_ += "is a hole of " + own_part + " but lies outside it or inside another hole";
  } else if (part_beneath == no_index) {
    misplaced_ += "does not enclose the holes of " + own_part;
  } else {
    misplaced_ += "makes " + own_part + " overlap part " + std::to_string(part_beneath);
  }
}

std::string RingChecker::name_edges(Index a, Index b, const char* fault,
                                    const ExactPoint& point) const {
  if (b < a) std::swap(a, b);
  const auto number = [&](Index segment) { return std::to_string(segment - first_link_); };
  const auto course = [&](Index segment) {
    return "edge " + number(segment) + " of " + ring_in_words(ring_of(segment)) + " runs from " +
           point_in_words(*polylines_[segment].point) + " to " +
           point_in_words(*polylines_[polylines_[segment].next].point);
  };
  return "edges " + number(a) + " and " + number(b) + " " + fault + " " + point_in_words(point) +
         ": " + course(a) + ", and " + course(b);
}

std::string flat_ring_fault(const Polygon& polygon, std::size_t ring) {
  if (polygon.ring(ring).empty()) return ring_in_words(ring) + " has no area: it has no points";
  return ring_in_words(ring) + " has no area: its points, from " +
         point_in_words(polygon.ring(ring).front()) + " on, lie on one line";
}

}  // namespace keel::detail
