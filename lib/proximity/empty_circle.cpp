#include <algorithm>
#include <span>

#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/proximity.hpp"
#include "kernel/distance_kernel.hpp"
#include "voronoi/voronoi_data.hpp"

// Within one Voronoi cell the squared distance to the site is strictly convex, so over the cell's
// part of the hull it is greatest only at a corner: a Voronoi vertex in the hull, or a point where
// a Voronoi edge crosses the hull's boundary (Toussaint, 1983). Binary searches on the lower and
// upper chains of the hull find both kinds, in O(n log n). For collinear sites the chains coincide,
// and the crossings are the midpoints.

namespace keel {

using namespace detail;

namespace {

class EmptyCircleSearch {
 public:
  explicit EmptyCircleSearch(const Voronoi& diagram)
      : diagram_(diagram), best_{diagram.point(0), 0, 0} {}

  EmptyCircle run() {
    find_chains();
    std::vector<bool> is_inside(diagram_.vertex_count());
    for (Index v = 0; v < diagram_.vertex_count(); ++v) {
      const ExactPoint centre = diagram_.vertex(v);
      is_inside[v] = is_in_hull(centre);
      if (is_inside[v]) offer(centre, data_of(diagram_).circles[v][0]);
    }
    const auto ends_inside = [&](Index v) { return v != Voronoi::infinity && is_inside[v]; };
    for (const VoronoiEdge& edge : diagram_.edges()) {
      if (ends_inside(edge.from) && ends_inside(edge.to)) continue;
      offer_crossings(edge, lower_);
      offer_crossings(edge, upper_);
    }
    best_.radius = distance(best_.centre, at(best_.site));
    return best_;
  }

 private:
  using Run = std::span<const Index>;

  const ExactPoint& at(Index site) const { return diagram_.point(site); }

  bool is_before(const ExactPoint& a, const ExactPoint& b) const {
    return kernel_.compare_lexicographic(a, b) == Sign::negative;
  }

  /// Both in lexicographic order. The sites on the hull are those with unbounded cells.
  void find_chains() {
    std::vector<Index> outer;
    for (const Index site : diagram_.sites()) {
      if (!diagram_.cell(site).bounded) outer.push_back(site);
    }
    std::ranges::sort(outer, [&](Index a, Index b) { return is_before(at(a), at(b)); });
    lower_ = upper_ = {outer.front()};
    for (const Index site : outer) {
      const Sign side = kernel_.orient2d(at(outer.front()), at(outer.back()), at(site));
      if (side != Sign::zero) (side == Sign::negative ? lower_ : upper_).push_back(site);
    }
    lower_.push_back(outer.back());
    upper_.push_back(outer.back());
  }

  bool is_in_hull(const ExactPoint& point) const {
    const auto side_of = [&](Run chain) {
      const auto after = std::partition_point(chain.begin() + 1, chain.end() - 1,
                                              [&](Index s) { return is_before(at(s), point); });
      return kernel_.orient2d(at(after[-1]), at(*after), point);
    };
    return side_of(lower_) != Sign::negative && side_of(upper_) != Sign::positive;
  }

  /// Along a chain, the distance from the edge's line turns back at most once.
  void offer_crossings(const VoronoiEdge& edge, Run chain) {
    const auto heading = [&](const Index& site) {
      return kernel_.dot(at((&site)[-1]), at(site), at(edge.left), at(edge.right));
    };
    const Sign at_first = heading(chain[1]);
    const auto past_turn = std::partition_point(
        chain.begin() + 2, chain.end(), [&](const Index& s) { return heading(s) == at_first; });
    offer_crossing(edge, {chain.begin(), past_turn});
    offer_crossing(edge, {past_turn - 1, chain.end()});
  }

  void offer_crossing(const VoronoiEdge& edge, Run monotone) {
    const ExactPoint& left = at(edge.left);
    const ExactPoint& right = at(edge.right);
    const auto side = [&](Index s) { return kernel_.compare_distance(at(s), left, at(s), right); };
    const Sign at_first = side(monotone.front());
    if (at_first == side(monotone.back())) return;
    const auto after =
        std::ranges::partition_point(monotone, [&](Index s) { return side(s) == at_first; });
    const ExactPoint centre = bisector_crossing(left, right, at(after[-1]), at(*after));
    // At an end of the edge it has been offered as a vertex.
    const auto is_short_of = [&](Index end, Sign way) {
      return end == Voronoi::infinity ||
             kernel_.cross(left, right, centre, diagram_.vertex(end)) == way;
    };
    if (is_short_of(edge.from, Sign::negative) && is_short_of(edge.to, Sign::positive)) {
      offer(centre, edge.left);
    }
  }

  void offer(const ExactPoint& centre, Index site) {
    const Sign order = kernel_.compare_distance(centre, at(site), best_.centre, at(best_.site));
    if (order == Sign::positive || (order == Sign::zero && is_before(centre, best_.centre))) {
      best_ = {centre, site, 0};
    }
  }

  const PlaneKernel<DistanceKernel<double>> kernel_ = {};
  const Voronoi& diagram_;
  std::vector<Index> lower_;
  std::vector<Index> upper_;
  EmptyCircle best_;
};

}  // namespace

EmptyCircle largest_empty_circle(const Voronoi& diagram) {
  if (diagram.point_count() == 0) throw Error("a largest empty circle needs at least 1 point");
  const StandardFloatState state;
  return EmptyCircleSearch(diagram).run();
}

}  // namespace keel
