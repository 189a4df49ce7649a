#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "delaunay/insertion.hpp"
#include "keel/detail/buffer.hpp"
#include "keel/detail/free_list.hpp"
#include "keel/detail/platform/compiler.hpp"

// Bowyer's and Watson's insertion (both 1981). The simplices whose spheres hold the new site make a
// cavity that is star-shaped from it. They give way to a cone from the site to the cavity's
// boundary.
//
// In random order the cavities take expected O(n) in all in the plane; in space, about the size of
// the triangulation, which can be n^2. The site is strictly inside the boundary, so nothing is
// flat.

namespace keel::detail {

/// Scratch space for the cavities of one mesh. `replace` inserts a site, given one simplex that it
/// conflicts with, and returns a new simplex. It adds the cavity's size to `work`.
template <std::size_t D>
class Cavity;

/// In the plane the cavity is a tree of triangles. Going round it depth first meets the boundary in
/// counterclockwise order, so each new triangle is made at once and joined to the one before.
template <>
class Cavity<2> {
 public:
  template <SitesIn<2> S>
  Index replace(TriangleMesh& mesh, const S& sites, Index seed, Index site, std::uint64_t& work) {
    const Triangle first = mesh.simplex(seed);
    if (reusable_.empty()) make_room(mesh);
    pending_[0] = {mesh.across(corner_of(seed, 1)), first[0]};
    pending_[1] = {mesh.across(corner_of(seed, 0)), first[2]};
    reusable_[0] = seed;
    reusable_[1] = mesh.add();
    reusable_[2] = mesh.add();
    std::size_t pending = 2;
    std::size_t found = 3;
    std::size_t made = 0;
    Index from = first[0];
    Edge edge{mesh.across(corner_of(seed, 2)), first[1]};
    for (;;) {
      const Index beyond = mesh.vertex(edge.outer);
      if (in_conflict(mesh, sites, simplex_of(edge.outer), {beyond, edge.to, from}, site)) {
        if (found == reusable_.size()) make_room(mesh);
        reusable_[found++] = simplex_of(edge.outer);
        pending_[pending++] = {mesh.across(previous_corner(edge.outer)), edge.to};
        edge = {mesh.across(next_corner(edge.outer)), beyond};
        continue;
      }
      const Index triangle = reusable_[made];
      mesh.set(triangle, {site, from, edge.to});
      mesh.join(corner_of(triangle, 0), edge.outer);
      if (made > 0) mesh.join(corner_of(triangle, 2), corner_of(reusable_[made - 1], 1));
      ++made;
      if (pending == 0) break;
      from = edge.to;
      edge = pending_[--pending];
    }
    mesh.join(corner_of(seed, 2), corner_of(reusable_[made - 1], 1));
    work += made;
    return seed;
  }

 private:
  /// An edge with the cavity on its left: the corner that faces it from the right, and its end.
  struct Edge {
    Corner outer;
    Index to;
  };

  KEEL_NOINLINE void make_room(const TriangleMesh& mesh) {
    constexpr std::size_t first_size = 64;  // more triangles than nearly any cavity has
    if (reusable_.size() > std::max<std::size_t>(mesh.size(), first_size)) {
      throw_inconsistent_kernel();
    }
    reusable_.resize(2 * reusable_.size() + first_size);
    pending_.resize(reusable_.size());
  }

  std::vector<Edge> pending_;
  std::vector<Index> reusable_;  // two new triangles and those of the cavity
};

/// In space the cavity is searched breadth first. New tetrahedra that share an edge of the boundary
/// are neighbours, and find each other in a small hash table.
template <>
class Cavity<3> {
 public:
  template <SitesIn<3> S>
  Index replace(LinkedMesh<3>& mesh, const S& sites, Index seed, Index site, std::uint64_t& work) {
    find_cavity(mesh, sites, seed, site);
    work += inside_.size();
    return fill(mesh, site);
  }

 private:
  enum class Mark : std::uint8_t { untested, inside, outside };

  /// An edge of the cavity's boundary, and the corner that faces the new triangle on that edge.
  struct BoundaryEdge {
    std::uint64_t ends;
    Corner corner;
  };

  template <SitesIn<3> S>
  void find_cavity(const LinkedMesh<3>& mesh, const S& sites, Index seed, Index site) {
    constexpr std::size_t headroom = 1024;  // so that few insertions have to resize
    if (marks_.size() < mesh.size()) marks_.resize(mesh.size() + headroom, Mark::untested);
    boundary_.clear();
    inside_.assign(1, seed);
    marks_[seed] = Mark::inside;
    for (std::size_t next = 0; next < inside_.size(); ++next) {
      const Index simplex = inside_[next];
      for (Index slot = 0; slot < 4; ++slot) {
        const Corner outer = mesh.across(corner_of(simplex, slot));
        const Index other = simplex_of(outer);
        if (marks_[other] == Mark::inside) continue;
        if (marks_[other] == Mark::untested &&
            in_conflict(mesh, sites, other, mesh.simplex(other), site)) {
          marks_[other] = Mark::inside;
          inside_.push_back(other);
        } else {
          marks_[other] = Mark::outside;
          boundary_.push_back(outer);
        }
      }
    }
  }

  Index fill(LinkedMesh<3>& mesh, Index site);
  void join_at_edges(LinkedMesh<3>& mesh, std::span<const BoundaryEdge> rising,
                     std::span<const BoundaryEdge> falling);

  std::vector<Mark> marks_;
  std::vector<Index> inside_;
  std::vector<Corner> boundary_;  // the corners that face it from outside
  FreeList<Index> free_simplices_;
  Buffer<BoundaryEdge> edges_;
  std::vector<Index> table_;  // places in edges_
};

/// No limit on the work.
inline constexpr std::uint64_t unlimited = ~std::uint64_t{0};

/// Inserts site_at(0), ..., site_at(count - 1), which follow a curve, into the simplex `basis`.
/// Gives up once the walks and cavities have touched more than `budget` simplices.
template <std::size_t D, SitesIn<D> S, std::invocable<Index> SiteAt>
std::optional<Simplices> bowyer_watson(const S& sites, std::span<const Index> basis,
                                       std::size_t count, const SiteAt& site_at,
                                       std::uint64_t budget) {
  LinkedMesh<D> mesh = first_mesh<D>(sites, basis, count);
  const auto first = mesh.simplex(0);
  Cavity<D> cavity;
  Index last = 0;
  std::uint64_t work = 0;
  const bool finished = visit_in_insertion_order(count, [&](Index place) {
    const Index site = site_at(place);
    if (std::ranges::find(first, site) != first.end()) return true;
    last = cavity.replace(mesh, sites, walk_to(mesh, sites, last, site, work), site, work);
    if constexpr (D == 3) check_facet_count(mesh.size(), "simplices");
    return work <= budget;
  });
  if (!finished) return std::nullopt;
  return std::move(mesh).release();
}

/// The simplices that the default algorithm may touch in the plane before it turns to divide and
/// conquer, which is O(n log n) on every input. Evenly spread sites take about 8 n.
inline std::uint64_t planar_budget(std::size_t count) {
  constexpr std::size_t steps_per_site_and_level = 8;
  return steps_per_site_and_level * count * static_cast<std::size_t>(std::bit_width(count));
}

}  // namespace keel::detail
