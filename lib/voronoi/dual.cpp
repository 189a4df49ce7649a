#include "keel/detail/voronoi/dual.hpp"

#include <string>

#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "keel/voronoi.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"
#include "voronoi/voronoi_data.hpp"

namespace keel {
namespace detail {
namespace {

/// Goes round each site in turn, and numbers the vertices and edges that are new.
class CellTracer {
 public:
  CellTracer(const Primal& primal, DisjointSets circles, VoronoiData& diagram)
      : primal_(primal),
        circles_(std::move(circles)),
        diagram_(diagram),
        first_simplex_(primal.representatives.size(), no_index),
        vertex_of_circle_(primal.simplices.size(), no_index),
        edge_of_key_(3 * primal.simplices.size(), no_index) {
    if (primal.dimension > 0) find_first_simplices();
  }

  void trace(Index site) {
    sides_.clear();
    if (primal_.dimension == 1) gather_on_line(site);
    if (primal_.dimension == 2) gather_around(site);
    if (sides_.empty()) return;
    if (primal_.dimension == 1 || sides_.back().circle != no_index) {
      std::ranges::rotate(sides_, std::ranges::min_element(sides_, {}, &Side::neighbour));
    }
    add_vertices(site);
    add_edges(site);
  }

 private:
  struct Side {
    Index neighbour;
    Index circle;     // of the vertex that it leads to, or no_index
    std::size_t key;  // the same from both cells
  };

  /// At a site on the hull, the triangle from which a counterclockwise turn meets all the others.
  /// On a line, the first segment.
  void find_first_simplices() {
    for (Index s = 0; s < primal_.simplices.size(); ++s) {
      const auto corners = primal_.simplices[s];
      for (std::size_t i = 0; i < corners.size(); ++i) {
        Index& first = first_simplex_[corners[i]];
        if (first == no_index ||
            (primal_.dimension == 2 && primal_.neighbours[s][(i + 2) % 3] == no_simplex)) {
          first = s;
        }
      }
    }
  }

  void gather_on_line(Index site) {
    const IndexTable& segments = primal_.simplices;
    for (Index s = first_simplex_[site]; s < segments.size(); ++s) {
      if (segments[s][0] != site && segments[s][1] != site) break;
      sides_.push_back({segments[s][segments[s][0] == site ? 1 : 0], no_index, s});
    }
  }

  void gather_around(Index site) {
    Index t = first_simplex_[site];
    do {
      const auto corners = primal_.simplices[t];
      const std::size_t here = place_in(corners, site);
      const std::size_t ahead = (here + 1) % 3;
      const std::size_t behind = (here + 2) % 3;
      const Index before = primal_.neighbours[t][behind];
      const Index after = primal_.neighbours[t][ahead];
      const Index circle = circles_.find(t);
      if (before == no_simplex || circles_.find(before) != circle) {
        sides_.push_back({corners[ahead], circle, key_of(t, behind)});
      }
      if (after == no_simplex)
        return sides_.push_back({corners[behind], no_index, key_of(t, ahead)});
      t = after;
    } while (t != first_simplex_[site]);
  }

  static std::size_t place_in(std::span<const Index> three, Index item) {
    return three[0] == item ? 0 : three[1] == item ? 1 : 2;
  }

  /// Names the Delaunay edge opposite a corner by its place in the lower of its triangles.
  std::size_t key_of(Index triangle, std::size_t corner) const {
    const Index beyond = primal_.neighbours[triangle][corner];
    if (beyond > triangle) return 3 * std::size_t{triangle} + corner;
    return 3 * std::size_t{beyond} + place_in(primal_.neighbours[beyond], triangle);
  }

  Index end_of(const Side& side) const {
    return side.circle == no_index ? Voronoi::infinity : vertex_of_circle_[side.circle];
  }

  void add_vertices(Index site) {
    for (std::size_t j = 0; j < sides_.size(); ++j) {
      const Side& side = sides_[j];
      if (side.circle == no_index || vertex_of_circle_[side.circle] != no_index) continue;
      vertex_of_circle_[side.circle] = static_cast<Index>(diagram_.circles.size());
      diagram_.circles.push_back({site, side.neighbour, sides_[(j + 1) % sides_.size()].neighbour});
    }
  }

  void add_edges(Index site) {
    Index from = end_of(sides_.back());
    for (const Side& side : sides_) {
      const Index to = end_of(side);
      Index& edge = edge_of_key_[side.key];
      if (edge == no_index) {
        edge = static_cast<Index>(diagram_.edges.size());
        diagram_.edges.push_back({site, side.neighbour, from, to});
      }
      diagram_.side_edges.push_back(edge);
      diagram_.side_neighbours.push_back(side.neighbour);
      diagram_.side_ends.push_back(to);
      from = to;
    }
  }

  const Primal& primal_;
  DisjointSets circles_;
  VoronoiData& diagram_;
  std::vector<Index> first_simplex_;
  std::vector<Index> vertex_of_circle_;
  std::vector<Index> edge_of_key_;
  std::vector<Side> sides_;
};

}  // namespace

Voronoi dual_of(Primal primal, DisjointSets circles) {
  const std::size_t most_edges = primal.points.size() + primal.simplices.size();
  require_edge_count(most_edges);
  auto diagram = std::make_shared<VoronoiData>();
  diagram->points = std::move(primal.points);
  diagram->representatives = primal.representatives;
  diagram->edges.reserve(most_edges);
  for (auto* sides : {&diagram->side_edges, &diagram->side_neighbours, &diagram->side_ends}) {
    sides->reserve(2 * most_edges);
  }
  CellTracer tracer(primal, std::move(circles), *diagram);
  for (Index i = 0; i < diagram->points.size(); ++i) {
    if (primal.representatives[i] == i) {
      diagram->sites.push_back(i);
      tracer.trace(i);
    }
    diagram->starts.push_back(static_cast<Index>(diagram->side_edges.size()));
  }
  return Voronoi(std::move(diagram));
}

void require_delaunay(bool is_delaunay, const char* what) {
  if (is_delaunay) return;
  throw Error(std::string(what) +
              " needs the Delaunay triangulation, not a constrained one or the plain sweep's");
}

void require_planar(std::size_t count, std::size_t dimension) {
  if (count == 0 || dimension == 2) return;
  throw Error("a Voronoi diagram needs points with 2 coordinates, but these have " +
              std::to_string(dimension));
}

}  // namespace detail

template <WideCoordinate T>
Voronoi voronoi(const Triangulation<T>& triangulation) {
  const detail::StandardFloatState state;
  return detail::voronoi_by(detail::InlineKernel<T>(), triangulation);
}

#define KEEL_INSTANTIATE(T) template Voronoi voronoi(const Triangulation<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
