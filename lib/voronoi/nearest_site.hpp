#pragma once

#include <algorithm>
#include <array>

#include "keel/detail/kernel/plane_kernel.hpp"
#include "voronoi/voronoi_data.hpp"

// A site that is not nearest to the query has a neighbour that is nearer, so a walk from cell to
// cell ends at a nearest one. It starts at the answer for a random sample of the sites, found the
// same way, as in the Delaunay hierarchy (Devillers, 2002). Few sites are expected to be nearer
// than that, whatever the input, and each step passes one. In a cell of many sides, a binary search
// finds those that face the query.

namespace keel::detail {

template <DoubleKernel K>
class NearestSiteSearch {
 public:
  NearestSiteSearch(const PlaneKernel<K>& kernel, const Voronoi& diagram, const ExactPoint& query)
      : kernel_(kernel), diagram_(diagram), query_(query) {}

  Index run() const {
    Index site = diagram_.sites().front();
    if (const std::optional<VoronoiSample>& sample = data_of(diagram_).sample()) {
      site = sample->sites[NearestSiteSearch(kernel_, sample->diagram, query_).run()];
    }
    for (;;) {
      const VoronoiCell cell = diagram_.cell(site);
      const Sides sides = facing_sides(site, cell);
      Index nearest = site;
      bool has_tie = false;
      for (std::size_t j = sides.first; j < sides.last; ++j) {
        const Index neighbour = cell.neighbours[j % cell.neighbours.size()];
        const Sign order = compare(neighbour, nearest);
        if (order == Sign::negative) nearest = neighbour;
        has_tie = has_tie || order == Sign::zero;
      }
      if (nearest == site) return has_tie ? lowest_of_tied(site, cell, sides) : site;
      site = nearest;
    }
  }

 private:
  /// Up to this many sides, testing all costs less than a binary search that constructs vertices.
  static constexpr std::size_t few_sides = 32;

  /// A run of a cell's sides, which may wrap round.
  struct Sides {
    std::size_t first;
    std::size_t last;
  };

  Sign compare(Index a, Index b) const {
    return kernel_.compare_distance(query_, diagram_.point(a), query_, diagram_.point(b));
  }

  /// A run that includes each side that the ray from the site through the query meets.
  Sides facing_sides(Index site, const VoronoiCell& cell) const {
    if (cell.edges.size() <= few_sides) return {0, cell.edges.size()};
    const ExactPoint& centre = diagram_.point(site);
    const ExactPoint start = diagram_.vertex(cell.vertices.front());
    const auto is_past_half_turn = [&](const ExactPoint& point) {
      const Sign side = kernel_.orient2d(centre, start, point);
      return (side != Sign::zero ? side : kernel_.dot(centre, start, centre, point)) ==
             Sign::negative;
    };
    const bool query_half = is_past_half_turn(query_);
    const auto beyond = std::ranges::partition_point(cell.vertices.subspan(1), [&](Index v) {
      const ExactPoint corner = diagram_.vertex(v);
      if (is_past_half_turn(corner) != query_half) return query_half;
      return kernel_.orient2d(centre, corner, query_) != Sign::negative;
    });
    const auto side = static_cast<std::size_t>(beyond - cell.vertices.begin());
    return {side - 1, side + 2};
  }

  /// The query is on the cell's boundary: on one side, or at the vertex between two.
  Index lowest_of_tied(Index site, const VoronoiCell& cell, Sides sides) const {
    const std::size_t count = cell.neighbours.size();
    const auto is_tied = [&](std::size_t j) {
      return compare(cell.neighbours[j % count], site) == Sign::zero;
    };
    Index lowest = site;
    for (std::size_t j = sides.first; j < sides.last; ++j) {
      if (!is_tied(j)) continue;
      if (j % count < cell.vertices.size() && is_tied(j + 1)) {
        return data_of(diagram_).circles[cell.vertices[j % count]][0];
      }
      lowest = std::min(lowest, cell.neighbours[j % count]);
    }
    return lowest;
  }

  const PlaneKernel<K>& kernel_;
  const Voronoi& diagram_;
  const ExactPoint& query_;
};

}  // namespace keel::detail
