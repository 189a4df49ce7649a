#include <algorithm>
#include <queue>

#include "delaunay/algorithms.hpp"
#include "delaunay/simplices.hpp"
#include "keel/detail/assert.hpp"
#include "keel/detail/sweep_status.hpp"

// Fortune's sweep (1987). A vertical line moves right. The points as near to a passed site as to
// the line make the beach line, a chain of parabolic arcs. A site event splits the arc level with
// the site. In a circle event an arc shrinks to nothing, and its site and those of its neighbours
// are a Delaunay triangle. O(n log n).
//
// Events are ordered exactly. Of simultaneous ones, circles come before sites, and the circle whose
// greatest site is least comes first. That clips cocircular sites as the tie rule does.

namespace keel::detail {

namespace {

constexpr std::size_t no_event = ~std::size_t{0};

using Place = SweepStatus::Place;

struct Arc {
  Index site;
  Index site_below;
  std::size_t event = no_event;  // the one in which it is due to vanish
};

struct CircleEvent {
  CircleTime time;
  Place* place;
  std::size_t number;
};

struct Later {
  const FortunePredicates* predicates;

  bool operator()(const CircleEvent& a, const CircleEvent& b) const {
    const Sign order = predicates->compare(a.time, b.time);
    if (order != Sign::zero) return order == Sign::positive;
    return std::pair(std::ranges::max(a.time.triangle), a.number) >
           std::pair(std::ranges::max(b.time.triangle), b.number);
  }
};

class Fortune {
 public:
  Fortune(const Sites& sites, const FortunePredicates& predicates)
      : sites_(sites), predicates_(predicates), events_(Later{&predicates}) {}

  std::vector<Index> triangles() && {
    Index site = 0;
    // The sites that the line meets first have no arc to split.
    for (; site < sites_.size() && predicates_.compare(site, 0) == Sign::zero; ++site) {
      insert_arc(beach_.highest(), site);
    }
    while (site < sites_.size() || !events_.empty()) {
      checkpoint(site, sites_.size());
      if (!events_.empty() && cancelled_[events_.top().number]) {
        events_.pop();
      } else if (circle_comes_before(site)) {
        circle_event();
      } else {
        site_event(site++);
      }
    }
    return std::move(triangles_);
  }

 private:
  bool circle_comes_before(Index site) const {
    return !events_.empty() && (site == sites_.size() ||
                                predicates_.compare(events_.top().time, site) != Sign::positive);
  }

  /// A site level with a breakpoint leaves an arc of no length, which vanishes at once.
  void site_event(Index site) {
    Place* lower = beach_.highest_where([&](Index item) {
      const Arc& arc = arcs_[item];
      return arc.site_below == no_index ||
             !predicates_.is_below_breakpoint(site, arc.site_below, arc.site);
    });
    Place* upper = insert_arc(insert_arc(lower, site), arc_at(lower).site);
    schedule(lower);
    schedule(upper);
  }

  void circle_event() {
    const CircleEvent event = events_.top();
    events_.pop();
    KEEL_ASSERT(arc_at(event.place).event == event.number,
                "a live circle event belongs to its arc");
    triangles_.insert(triangles_.end(), event.time.triangle.begin(), event.time.triangle.end());
    Place* lower = event.place->below();
    Place* upper = event.place->above();
    beach_.erase(event.place);
    arc_at(upper).site_below = arc_at(lower).site;
    schedule(lower);
    schedule(upper);
  }

  Arc& arc_at(const Place* place) { return arcs_[place->item]; }

  Place* insert_arc(Place* below, Index site) {
    if (arcs_.size() == no_index) throw_too_many_simplices(no_simplex - 1);
    arcs_.push_back({site, below == nullptr ? no_index : arc_at(below).site});
    return beach_.insert_above(below, static_cast<Index>(arcs_.size() - 1));
  }

  /// Replaces the arc's event. It has one if its two breakpoints converge.
  void schedule(Place* place) {
    Arc& arc = arc_at(place);
    if (arc.event != no_event) cancelled_[arc.event] = true;
    arc.event = no_event;
    if (place->below() == nullptr || place->above() == nullptr) return;
    const Triangle triangle{arc.site_below, arc_at(place->above()).site, arc.site};
    if (triangle[0] == triangle[1] || sites_.orientation(triangle) != Sign::positive) return;
    arc.event = cancelled_.size();
    cancelled_.push_back(false);
    events_.push({predicates_.time_of(triangle), place, arc.event});
  }

  const Sites& sites_;
  const FortunePredicates& predicates_;
  SweepStatus beach_;  // places in arcs_
  std::vector<Arc> arcs_;
  std::priority_queue<CircleEvent, std::vector<CircleEvent>, Later> events_;
  std::vector<bool> cancelled_;
  std::vector<Index> triangles_;
};

}  // namespace

Simplices fortune(const Sites& sites, const FortunePredicates& predicates) {
  return link_simplices(Fortune(sites, predicates).triangles(), 3);
}

}  // namespace keel::detail
