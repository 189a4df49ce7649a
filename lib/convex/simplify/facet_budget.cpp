// Turns the half-spaces that are left into a polytope in doubles that holds every point.

#include <map>

#include "convex/simplify/budget.hpp"
#include "convex/simplify/halfspace_removal.hpp"
#include "convex/vectors.hpp"
#include "keel/convex.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail::floating {
namespace {

/// Where more than d planes pass through a vertex, rounding splits it. Corners that are this close
/// are taken for one. The result is checked afterwards, so this decides only how tidy it is.
constexpr double weld_distance = 0x1p-40;

/// With so few facets, the greedy choice can be worse than starting from the smallest box.
constexpr std::size_t most_beaten_by_box = 8;

/// A polytope in the coordinates of the half-spaces.
struct Polytope {
  std::vector<Vec3> corners;
  IndexTable facets;
  std::vector<Vec3> normals;
};

Polytope polygon_of(const Intersection& set) {
  Polytope polygon = {set.corners(), edges_of_cycle(all_indices(set.halfspaces.size())), {}};
  for (const auto edge : polygon.facets) polygon.normals.push_back(set.halfspaces[edge[1]].normal);
  return polygon;
}

/// The facets round a vertex of the dual are the corners round a facet, in the same sense.
Polytope polyhedron_of(const Intersection& set, double weld) {
  const std::vector<Vec3> corners = set.corners();
  std::vector<Index> leaders = all_indices(corners.size());
  const auto leader = [&](Index corner) {
    while (leaders[corner] != corner) corner = leaders[corner] = leaders[leaders[corner]];
    return corner;
  };
  std::vector<std::map<Index, Index>> next_round(set.halfspaces.size());
  for (const auto& [ends, faces] : edges_of(set.dual.facets(), set.halfspaces.size())) {
    next_round[ends[0]][faces[1]] = faces[0];
    next_round[ends[1]][faces[0]] = faces[1];
    if (length(corners[faces[0]] - corners[faces[1]]) < weld) {
      leaders[leader(faces[0])] = leader(faces[1]);
    }
  }
  Polytope polyhedron;
  std::vector<Index> places(corners.size(), no_index);
  for (std::size_t h = 0; h < next_round.size(); ++h) {
    std::vector<Index> loop;
    Index corner = next_round[h].begin()->first;
    for (; loop.size() < next_round[h].size(); corner = next_round[h][corner]) {
      loop.push_back(leader(corner));
    }
    tidy_cycle(loop);
    if (loop.size() < 3) continue;
    for (Index& vertex : loop) {
      if (places[vertex] == no_index) {
        places[vertex] = static_cast<Index>(polyhedron.corners.size());
        polyhedron.corners.push_back(corners[vertex]);
      }
      vertex = places[vertex];
    }
    polyhedron.facets.push_back(loop);
    polyhedron.normals.push_back(set.halfspaces[h].normal);
  }
  return polyhedron;
}

/// Whether the faces make a sphere in which each edge is run once each way.
bool closes_up(const Polytope& polyhedron) {
  std::vector<IndexPair> sides;
  for (const auto face : polyhedron.facets) {
    Index from = face.back();
    for (const Index to : face) sides.push_back({std::exchange(from, to), to});
  }
  std::ranges::sort(sides);
  const auto has_twin = [&](const IndexPair& side) {
    return std::ranges::binary_search(sides, IndexPair{side[1], side[0]});
  };
  return std::ranges::adjacent_find(sides) == sides.end() && std::ranges::all_of(sides, has_twin) &&
         polyhedron.corners.size() + polyhedron.facets.size() == 2 + sides.size() / 2;
}

class Encloser {
 public:
  Encloser(const Candidates& candidates, const Candidates& work, const Flattening* flattening)
      : candidates_(candidates),
        work_(work),
        flattening_(flattening),
        centre_(vec3(work.frame().mean().data())) {}

  SimplifiedHull run(std::size_t most) {
    const Polytope polytope = choose_polytope(most);
    result_.ambient_dimension = candidates_.dimension();
    result_.dimension = static_cast<int>(work_.dimension());
    result_.facets = polytope.facets;
    // The corners move out from the centre until, as doubles, they hold every point.
    for (double margin = 0; !place_corners(polytope, margin);) {
      margin = std::max(4 * margin, 4 * roundoff);
    }
    add_planes(polytope);
    add_distances();
    return std::move(result_);
  }

 private:
  Polytope choose_polytope(std::size_t most) const {
    std::vector<Vec3> points;
    for (std::size_t i = 0; i < work_.size(); ++i)
      points.push_back(vec3(work_.frame()[i]) - centre_);
    const Hull<double>& hull = *work_.exact();
    std::vector<Halfspace> halfspaces(hull.facets().size());
    for (std::size_t f = 0; f < halfspaces.size(); ++f) {
      facet_normal(hull, f, halfspaces[f].normal);
      halfspaces[f].height =
          std::max(roundoff, dot(halfspaces[f].normal, points[hull.facets()[f][0]]));
    }
    std::optional<Intersection> set =
        remove_halfspaces(halfspaces, most, work_.dimension(), points);
    if (most <= most_beaten_by_box) {
      std::optional<Intersection> boxed =
          remove_halfspaces(box_sides(points), most, work_.dimension(), points);
      if (boxed && (!set || boxed->volume() < set->volume())) set = std::move(boxed);
    }
    if (!set) throw Error("simplify_hull_to_facets: rounding leaves no bounded polytope");
    if (work_.dimension() == 2) return polygon_of(*set);
    const Polytope welded = polyhedron_of(*set, weld_distance);
    return closes_up(welded) ? welded : polyhedron_of(*set, 0);
  }

  std::vector<Halfspace> box_sides(const std::vector<Vec3>& points) const {
    const SubtaskScope subtask;
    std::vector<Halfspace> sides;
    const PointView<double> local(points[0].data(), points.size(), work_.dimension(), sizeof(Vec3));
    for (std::vector<double> axis : smallest_box(convex_hull(local, {.threads = 1})).axes) {
      axis.resize(3);
      for (const Vec3& normal : {vec3(axis.data()), -vec3(axis.data())}) {
        sides.push_back({normal, reach_along(normal, points)});
      }
    }
    return sides;
  }

  /// Returns false if the corners need a greater margin.
  bool place_corners(const Polytope& polytope, double margin) {
    checkpoint();
    result_.coordinates.clear();
    for (const Vec3& corner : polytope.corners) {
      std::vector<double> point;
      work_.frame().append_world_point((centre_ + (1 + margin) * corner).data(), point);
      if (flattening_ == nullptr) {
        result_.coordinates.insert(result_.coordinates.end(), point.begin(), point.end());
      } else {
        candidates_.frame().append_world_point(flattening_->lifted_point(point.data()).data(),
                                               result_.coordinates);
      }
    }
    for (const double x : result_.coordinates) require_fits_double(x, "a vertex of the polytope");
    const SubtaskScope subtask;
    result_.hull = convex_hull(PointView<double>(result_.coordinates.data(),
                                                 polytope.corners.size(), candidates_.dimension()),
                               {.threads = 1});
    return flattening_ != nullptr || holds_candidates();
  }

  bool holds_candidates() const {
    if (result_.hull.dimension() != result_.dimension) return false;
    const std::vector<Location> places =
        locate_each(result_.hull, candidates_.points(), {.threads = candidates_.threads()});
    return std::ranges::find(places, Location::outside) == places.end();
  }

  void add_planes(const Polytope& polytope) {
    const UnitFrame& frame = candidates_.frame();
    Heights heights(candidates_.points(), candidates_.graph());
    for (std::size_t f = 0; f < polytope.normals.size(); ++f) {
      Vec3 normal = polytope.normals[f];
      if (flattening_ != nullptr) {
        normal = unit(vec3(flattening_->lifted_direction(normal.data()).data()));
      }
      const Index start = candidates_.graph()->climb(frame.view(), normal.data(), 0);
      const double top = heights.top(normal.data(), start);
      append_plane(std::span(normal).first(candidates_.dimension()), top, result_.planes);
      const double gap = heights.distance(normal.data(), top, result_.points(), polytope.facets[f]);
      result_.error = std::max(result_.error, gap);
    }
  }

  /// From the corners to the points' hull, and from the points to the corners' hull.
  void add_distances() {
    OwnedPoints<double> both(candidates_.points(), all_indices(candidates_.size()));
    std::vector<Index> corners;
    for (std::size_t i = 0; i < result_.points().size(); ++i) {
      corners.push_back(static_cast<Index>(both.size()));
      both.push_back(result_.points()[i]);
    }
    const UnitFrame frame(both.view());
    double distance =
        farthest_distance(frame, *candidates_.exact(), all_indices(candidates_.size()));
    if (flattening_ != nullptr) {
      distance = std::max(distance, farthest_distance(frame, result_.hull, corners));
    }
    result_.error = std::max(result_.error, frame.world_length(distance));
  }

  const Candidates& candidates_;
  const Candidates& work_;
  const Flattening* flattening_;
  Vec3 centre_;
  SimplifiedHull result_;
};

}  // namespace
}  // namespace keel::detail::floating

keel::SimplifiedHull keel::detail::simplify_to_facets(PointView<double> points, std::size_t most,
                                                      const SimplifyOptions& options) {
  using namespace floating;
  SimplifiedHull result = simplify_to_budget(
      points, most, "facets", options,
      [&](const Hull<double>& hull) { return hull.facets().size() <= most; },
      [&](const Candidates& candidates, const Candidates& work, const Flattening* flattening) {
        return Encloser(candidates, work, flattening).run(most);
      });
  result.vertices.clear();
  return result;
}
