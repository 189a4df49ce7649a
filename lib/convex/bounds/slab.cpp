// The narrowest slab round a polyhedron touches a facet and a vertex, or two edges (Houle and
// Toussaint, 1988). Doubles list every such pair that could be opposite, with a lower bound on its
// width. Rationals then measure them, from the lowest bound until none could win.

#include <string>
#include <tuple>

#include "convex/floating/gauss_map.hpp"
#include "convex/vectors.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/formula.hpp"

namespace keel {
namespace detail::floating {
namespace {

/// The direction at right angles to two edges, and two vertices that may be extreme along it.
struct SlabCandidate {
  double least_width;  // in the frame's units, if those vertices are the extreme ones
  std::array<IndexPair, 2> edges;
  IndexPair touched;
};

template <ApproxOrRational Number>
std::array<Number, 3> step_between(PointView<double> points, IndexPair ends) {
  const auto along = [&](std::size_t axis) -> Number {
    return number<Number>(points[ends[1]][axis]) - number<Number>(points[ends[0]][axis]);
  };
  return {along(0), along(1), along(2)};
}

template <ApproxOrRational Number>
std::array<Number, 3> across_edges(PointView<double> points,
                                   const std::array<IndexPair, 2>& edges) {
  const std::array<Number, 3> a = step_between<Number>(points, edges[0]);
  const std::array<Number, 3> b = step_between<Number>(points, edges[1]);
  return {Number(a[1] * b[2] - a[2] * b[1]), Number(a[2] * b[0] - a[0] * b[2]),
          Number(a[0] * b[1] - a[1] * b[0])};
}

template <ApproxOrRational Number>
Number product_of(const std::array<Number, 3>& a, const std::array<Number, 3>& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

class SlabSearch {
 public:
  explicit SlabSearch(const Hull<double>& hull) : map_(hull), points_(map_.hull.vertex_points()) {}

  /// The direction of the narrowest slab, and the square of its width.
  std::pair<RationalVector, Rational> run() {
    list_candidates();
    std::ranges::stable_sort(candidates_, {}, &SlabCandidate::least_width);
    std::pair<RationalVector, Rational> best;
    double at_most = infinity;
    for (const SlabCandidate& candidate : candidates_) {
      if (candidate.least_width > at_most) break;
      checkpoint();
      const std::array<Rational, 3> normal = across_edges<Rational>(points_, candidate.edges);
      const Rational square = product_of(normal, normal);
      if (square == 0) continue;
      const IndexPair ends = {extreme(candidate, normal, Sign::negative),
                              extreme(candidate, normal, Sign::positive)};
      const Rational span = product_of(normal, step_between<Rational>(points_, ends));
      const Rational squared_width = span * span / square;
      if (!best.first.empty() && squared_width >= best.second) continue;
      best = {{normal.begin(), normal.end()}, squared_width};
      const Rational local = times_power_of_two(squared_width, -2L * map_.frame.exponent());
      at_most = rounded_root(local) * (1 + 8 * roundoff) + tiniest;
    }
    return best;
  }

 private:
  void list_candidates() {
    ArcWalk walk(map_);
    for (std::size_t f = 0; f < map_.normals.size(); ++f) {
      const std::span<const Index> facet = map_.hull.facets()[f];
      const Vec3 down = -map_.normals[f];
      // The deepest vertex is among these, and none of them gives more than the true width.
      const Index deep = walk.vertices_along(down, down)[0];
      add({{{facet[0], facet[1]}, {facet[0], facet[2]}}}, {facet[0], deep});
    }
    for (const auto& [ends, faces] : map_.arcs) {
      walk.vertices_along(-map_.normals[faces[0]], -map_.normals[faces[1]]);
      for (const IndexPair& opposite : walk.edges()) {
        if (ends < opposite) add({ends, opposite}, {ends[0], opposite[0]});
      }
    }
  }

  void add(const std::array<IndexPair, 2>& edges, IndexPair touched) {
    const std::array<Approx, 3> normal = across_edges<Approx>(points_, edges);
    const Approx width = product_of(normal, step_between<Approx>(points_, touched)) /
                         square_root(product_of(normal, normal));
    const double least = (std::abs(width.value) - width.error) * (1 - 4 * roundoff);
    candidates_.push_back({least > 0 ? map_.frame.local_length(least) : 0, edges, touched});
  }

  /// Climbs exactly, from the better of the candidate's two vertices.
  Index extreme(const SlabCandidate& candidate, const std::array<Rational, 3>& normal,
                Sign way) const {
    const std::array<Approx, 3> rough = across_edges<Approx>(points_, candidate.edges);
    const auto is_beyond = [&](Index from, Index to) {
      return way == filtered_sign([&]<class Number>() -> Number {
               const auto& direction =
                   std::get<const std::array<Number, 3>&>(std::tie(rough, normal));
               return product_of(direction, step_between<Number>(points_, {from, to}));
             });
    };
    const auto [first, second] = candidate.touched;
    Index vertex = is_beyond(first, second) ? second : first;
    for (Index from = no_index; from != vertex;) {
      from = vertex;
      for (const Index other : map_.graph[from]) {
        if (is_beyond(vertex, other)) vertex = other;
      }
    }
    return vertex;
  }

  GaussMap map_;
  PointView<double> points_;
  std::vector<SlabCandidate> candidates_;
};

/// Sets the normal and the width.
BoundingSlab choose_slab(const Hull<double>& hull) {
  BoundingSlab slab;
  if (hull.dimension() < static_cast<int>(hull.ambient_dimension())) {
    slab.normal = hull.affine_hull()[0].normal();
  } else if (hull.dimension() == 2) {
    const Width strip = width(hull);
    const std::array<const double*, 2> ends = {hull.point(strip.edge[0]),
                                               hull.point(strip.edge[1])};
    slab.normal = hyperplane_through<double>(ends)->normal();
    slab.width = strip.length;
  } else {
    auto [normal, squared_width] = SlabSearch(hull).run();
    normal.emplace_back(0);
    slab.normal = make_hyperplane(normal).normal();
    slab.width = rounded_root(squared_width);
  }
  return slab;
}

}  // namespace
}  // namespace detail::floating

BoundingSlab narrowest_slab(const Hull<double>& hull, const WorkLimits& limits) {
  using namespace detail::floating;
  const detail::StandardFloatState state;
  detail::require_points("narrowest_slab", hull);
  if (hull.ambient_dimension() != 2 && hull.ambient_dimension() != 3) {
    detail::refuse("narrowest_slab", "needs points with 2 or 3 coordinates, but the hull's have " +
                                         std::to_string(hull.ambient_dimension()));
  }
  BoundingSlab slab = detail::run_with_limits(limits, [&] { return choose_slab(hull); });
  require_fits_double(slab.width, "the width");
  Heights heights(hull.vertex_points(), nullptr);
  std::vector<double> opposite;
  for (double& x : slab.normal) {
    x += 0.0;
    opposite.push_back(-x);
  }
  slab.low = 0.0 - heights.top(opposite.data(), 0);
  slab.high = heights.top(slab.normal.data(), 0) + 0.0;
  return slab;
}

}  // namespace keel
