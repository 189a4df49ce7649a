#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <unordered_map>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/hull/mergehull_2d.hpp"
#include "keel/detail/hull/triangle_surface.hpp"
#include "keel/detail/kernel/perturbed_orientation.hpp"

// Divide and conquer in 3D (Preparata and Hong, 1977). Take the hulls of the left and the right
// half of the sorted points. The lower bridge of their projections in the xy-plane is an edge of
// the joint hull. From there, gift wrapping lays a band of triangles round both. Each new corner is
// a neighbour of one end of the last edge, and the search round an end never turns back, so a merge
// is linear and the whole O(n log n).
//
// All this runs on symbolically perturbed points, of which no four are coplanar. Afterwards the
// triangles of no area are dropped, and those of one plane are united.

namespace keel::detail {

/// Needs distinct points in lexicographic order that span 3D.
template <Kernel K>
class MergeHull3d {
 public:
  MergeHull3d(const K& kernel, ViewOf<K> points) : kernel_(kernel), points_(points) {}

  RawFacets run() const {
    std::vector<Index> all = all_indices(points_.size());
    return true_facets(hull_of(all).surface);
  }

 private:
  struct Part {
    TriangleSurface surface;
    std::span<Index> projection;  ///< the lower hull in the xy-plane
  };

  Part hull_of(std::span<Index> range) const {
    checkpoint(range.front(), points_.size());
    constexpr std::size_t fewest_to_split = 6;  // each half needs three points for a triangle
    if (range.size() < fewest_to_split) return small_hull(range);
    Part left = hull_of(range.first(range.size() / 2));
    const Part right = hull_of(range.subspan(range.size() / 2));
    const Bridge bridge = planar_bridge(left.projection, right.projection);
    left.surface.append(right.surface);
    const std::vector<BandTriangle> band =
        wrap_band(left.surface, left.projection[bridge.from], right.projection[bridge.to]);
    Part merged{sew_band(left.surface, band),
                join_chains(left.projection, right.projection, bridge)};
    // By Euler's formula, n vertices have fewer than 6n half-edges.
    if (merged.surface.half_edges() > 6 * range.size()) throw_inconsistent_kernel();
    KEEL_ASSERT(!LibraryKernel<K> || merged.surface.twins_are_mutual(),
                "the merged surface is closed");
    return merged;
  }

  /// Tries every triangle of three to five points. Three give two triangles, back to back.
  Part small_hull(std::span<Index> range) const {
    Part part{{}, range.first(1)};
    const auto add_if_facet = [&](const std::array<Index, 3>& triangle) {
      const auto is_beyond = [&](Index point) {
        return std::ranges::find(triangle, point) == triangle.end() && sees(point, triangle);
      };
      if (std::ranges::none_of(range, is_beyond)) part.surface.add(triangle);
    };
    for (Index a = range.front(); a <= range.back(); ++a) {
      for (Index b = a + 1; b <= range.back(); ++b) {
        for (Index c = a + 1; c <= range.back(); ++c) {
          if (b != c) add_if_facet({a, b, c});
        }
      }
    }
    part.surface.pair_half_edges();
    for (std::size_t i = 1; i < range.size(); ++i) {
      const std::span<Index> point = range.subspan(i, 1);
      part.projection = join_chains(part.projection, point, planar_bridge(part.projection, point));
    }
    return part;
  }

  Bridge planar_bridge(std::span<const Index> left, std::span<const Index> right) const {
    return find_bridge(left, right, [&](Index a, Index b, Index c) {
      return perturbed_orientation<2>(kernel_, points_, {a, b, c});
    });
  }

  bool sees(Index point, const std::array<Index, 3>& triangle) const {
    const std::array<Index, 4> simplex{triangle[0], triangle[1], triangle[2], point};
    return perturbed_orientation<3>(kernel_, points_, simplex) == Sign::positive;
  }

  /// A half-edge out of `vertex` whose triangle `eye` sees.
  Index visible_edge(const TriangleSurface& hulls, Index vertex, Index eye) const {
    for (Index edge = 0; edge < hulls.half_edges(); ++edge) {
      if (hulls.origin[edge] == vertex && sees(eye, hulls.corners(edge))) return edge;
    }
    throw_inconsistent_kernel();
  }

  /// Turns about one end of the half-edge, through the triangles that `eye` sees, to the horizon.
  Index turn_to_horizon(const TriangleSurface& hulls, Index edge, Index (*step)(Index),
                        Index eye) const {
    const Index start = edge;
    while (sees(eye, hulls.corners(hulls.twin[edge]))) {
      edge = step(hulls.twin[edge]);
      if (edge == start) throw_inconsistent_kernel();
    }
    return edge;
  }

  /// Wraps from the edge (a, b), with a on the left hull and b on the right, until it comes again.
  std::vector<BandTriangle> wrap_band(const TriangleSurface& hulls, Index a, Index b) const {
    const std::array<Index, 2> start{a, b};
    Index into_a = TriangleSurface::previous(visible_edge(hulls, a, b));
    Index out_of_b = visible_edge(hulls, b, a);
    std::vector<BandTriangle> band;
    while (band.empty() || start != std::array{a, b}) {
      if (band.size() == hulls.half_edges()) throw_inconsistent_kernel();
      into_a = turn_to_horizon(hulls, into_a, TriangleSurface::previous, b);
      out_of_b = turn_to_horizon(hulls, out_of_b, TriangleSurface::next, a);
      if (sees(hulls.target(out_of_b), {a, b, hulls.origin[into_a]})) {
        band.push_back({out_of_b, a, false});
        b = hulls.target(out_of_b);
        out_of_b = TriangleSurface::next(out_of_b);
      } else {
        band.push_back({into_a, b, true});
        a = hulls.origin[into_a];
        into_a = TriangleSurface::previous(into_a);
      }
    }
    return band;
  }

  bool has_coplanar_neighbour(const TriangleSurface& surface, Index first_edge) const {
    const auto [a, b, c] = surface.corners(first_edge);
    for (Index edge = first_edge; edge < first_edge + 3; ++edge) {
      const Index across = surface.corners(surface.twin[edge])[2];
      if (kernel_.orient3d(points_[a], points_[b], points_[c], points_[across]) == Sign::zero) {
        return true;
      }
    }
    return false;
  }

  /// Undoes the perturbation. Triangles of no area can lie between those of one facet, so these are
  /// matched by their plane and not as neighbours.
  RawFacets true_facets(const TriangleSurface& surface) const {
    const auto hash = [](const Hyperplane& plane) { return hash_of(plane); };
    std::unordered_map<Hyperplane, Index, decltype(hash)> first_in_plane;
    std::vector<Index> triangles;
    std::vector<std::array<Index, 2>> coplanar;
    for (Index edge = 0; edge < surface.half_edges(); edge += 3) {
      checkpoint();
      const std::array<Index, 3> corners = surface.corners(edge);
      if (has_coplanar_neighbour(surface, edge)) {
        const auto plane =
            hyperplane_through<typename K::Coordinate>(pointers_to(points_, corners));
        if (!plane) continue;
        const auto row = static_cast<Index>(triangles.size() / 3);
        const auto [first, is_new] = first_in_plane.try_emplace(*plane, row);
        if (!is_new) coplanar.push_back({first->second, row});
      }
      triangles.insert(triangles.end(), corners.begin(), corners.end());
    }
    if (triangles.empty()) throw_inconsistent_kernel();
    return {merge_simplices(std::move(triangles), 3, coplanar), true};
  }

  const K& kernel_;
  ViewOf<K> points_;
};

}  // namespace keel::detail
