#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/kernel/owned_points.hpp"

// Gift wrapping in 3D and above (Chand and Kapur, 1970). Turn a facet's hyperplane about one of its
// ridges until it meets a point: that is the neighbouring facet. Each facet costs one pass over the
// points, so O(nf) orientation tests for f facets.
//
// A face is the set of all the points on it, so facets need not be simplices. The ridges of such a
// facet are its own facets, which the same wrapping finds one dimension down (Swart, 1985). They
// are remembered, so no face is wrapped twice. The recursion is no deeper than the dimension.

namespace keel::detail {

/// Needs distinct points in lexicographic order that span their space.
template <Kernel K>
class GiftWrapping {
 public:
  GiftWrapping(const K& kernel, ViewOf<K> points) : kernel_(kernel), points_(points) {}

  RawFacets run() {
    Axes axes(points_.dimension());
    std::iota(axes.begin(), axes.end(), 0);
    RawFacets raw;
    for (const Face& facet : wrap(all_indices(points_.size()), axes)) {
      raw.rows.push_back(facet.points);
    }
    return raw;
  }

 private:
  using Axes = std::vector<std::size_t>;
  using Indices = std::vector<Index>;

  struct Face {
    Indices points;  ///< all that lie on it, ascending
    Indices basis;   ///< affinely independent ones that span it
  };

  /// Some points with only some of their coordinates, and orientation tests among them.
  class Projection {
   public:
    Projection(const GiftWrapping& owner, const Indices& members, std::span<const std::size_t> axes)
        : kernel_(owner.kernel_),
          members_(members),
          points_(Owned::projected(Owned(owner.points_, members).view(), axes)) {}

    const Indices& members() const { return members_; }

    /// For d - 1 members, to which `orientation` adds two more.
    void set_ridge(std::span<const Index> basis) {
      simplex_.clear();
      for (const Index point : basis) simplex_.push_back(points_[place_of(point)]);
      simplex_.resize(basis.size() + 2);
    }

    std::size_t place_of(Index point) const {
      return static_cast<std::size_t>(std::ranges::lower_bound(members_, point) - members_.begin());
    }

    Sign orientation(std::size_t place, std::size_t other_place) {
      simplex_.end()[-2] = points_[place];
      simplex_.back() = points_[other_place];
      if (simplex_.size() != 4) return kernel_.orientation(simplex_);
      return kernel_.orient3d(simplex_[0], simplex_[1], simplex_[2], simplex_[3]);
    }

   private:
    using Owned = OwnedPoints<typename K::Coordinate>;

    const K& kernel_;
    const Indices& members_;
    Owned points_;
    std::vector<PointOf<K>> simplex_;
  };

  /// The facets of the hull of `members`, which project one to one onto the axes and span them.
  std::vector<Face> wrap(const Indices& members, const Axes& axes) {
    struct OpenRidge {
      Face ridge;
      std::size_t facet;
    };
    std::vector<Face> facets;
    std::vector<OpenRidge> open;
    std::map<Indices, int> facets_at_ridge;
    const auto add = [&](Face facet) {
      const bool is_whole = axes.size() == points_.dimension();
      checkpoint(facets.size(), is_whole && axes.size() == 3 ? 2 * members.size() : 0);
      if (is_whole && axes.size() > 3) check_facet_count(facets.size() + 1);
      for (Face& ridge : ridges_of(facet, axes)) {
        const int count = ++facets_at_ridge[ridge.points];
        if (count > 2) throw_inconsistent_kernel();
        if (count == 1) open.push_back({std::move(ridge), facets.size()});
      }
      facets.push_back(std::move(facet));
    };

    add(first_facet(members, axes));
    Projection space(*this, members, axes);
    while (!open.empty()) {
      const OpenRidge next = std::move(open.back());
      open.pop_back();
      const int& count = facets_at_ridge[next.ridge.points];
      if (count == 2) continue;
      add(turn_about(space, next.ridge, facets[next.facet].points));
      if (count != 2) throw_inconsistent_kernel();
    }
    return facets;
  }

  /// The place of the first of `members` that is not in their proper subset `part`.
  static std::size_t first_outside(const Indices& members, const Indices& part) {
    const auto found = std::ranges::mismatch(members, part).in1;
    if (found == members.end()) throw_inconsistent_kernel();
    return static_cast<std::size_t>(found - members.begin());
  }

  /// Turns a supporting hyperplane, which holds the points `held`, about the ridge and away from
  /// them. If it holds only the ridge, either way will do.
  static Face turn_about(Projection& space, const Face& ridge, const Indices& held) {
    const Indices& members = space.members();
    space.set_ridge(ridge.basis);
    std::size_t best = first_outside(members, held);
    Sign inward = Sign::positive;
    if (held.size() > ridge.points.size()) {
      inward = space.orientation(best, space.place_of(held[first_outside(held, ridge.points)]));
    }
    Indices met{members[best]};
    auto next_held = std::ranges::upper_bound(held, members[best]);
    for (std::size_t place = best + 1; place < members.size(); ++place) {
      if (next_held != held.end() && *next_held == members[place]) {
        ++next_held;
        continue;
      }
      const Sign side = space.orientation(best, place);
      if (side == inward) continue;
      if (side != Sign::zero) {
        best = place;
        met.clear();
      }
      met.push_back(members[place]);
    }
    Face facet{{}, ridge.basis};
    std::ranges::merge(ridge.points, met, std::back_inserter(facet.points));
    facet.basis.push_back(members[best]);
    return facet;
  }

  /// Starts with the lowest points on the first axis, and brings in one axis at a time. A facet of
  /// the projection before is then either still a facet, or a ridge to turn about.
  Face first_facet(const Indices& members, const Axes& axes) const {
    Face face{{members[0]}, {members[0]}};
    for (const Index point : std::span(members).subspan(1)) {
      const Sign order = kernel_.compare(points_[point][axes[0]], points_[face.basis[0]][axes[0]]);
      if (order == Sign::negative) face = {{point}, {point}};
      if (order == Sign::zero) face.points.push_back(point);
    }
    for (std::size_t used = 2; used <= axes.size(); ++used) {
      Projection space(*this, members, std::span(axes).first(used));
      space.set_ridge(face.basis);
      const std::size_t off = first_outside(members, face.points);
      const auto spanning = std::ranges::find_if(face.points, [&](Index point) {
        return std::ranges::find(face.basis, point) == face.basis.end() &&
               space.orientation(off, space.place_of(point)) != Sign::zero;
      });
      if (spanning == face.points.end()) {
        face = turn_about(space, face, face.points);
      } else {
        face.basis.push_back(*spanning);
      }
    }
    return face;
  }

  std::vector<Face> ridges_of(const Face& facet, const Axes& axes) {
    const Indices& points = facet.points;
    if (facet.basis.size() == 2) {
      return {{{points.front()}, {points.front()}}, {{points.back()}, {points.back()}}};
    }
    if (points.size() == facet.basis.size()) return faces_of_simplex(points);
    auto known = wrapped_.find(points);
    if (known == wrapped_.end()) {
      known = wrapped_.emplace(points, wrap(points, axes_of(facet, axes))).first;
    }
    if (known->second[0].basis.size() + 1 != facet.basis.size()) throw_inconsistent_kernel();
    return known->second;
  }

  static std::vector<Face> faces_of_simplex(const Indices& corners) {
    std::vector<Face> faces;
    for (const Index opposite : corners) {
      Indices rest = corners;
      std::erase(rest, opposite);
      faces.push_back({rest, rest});
    }
    return faces;
  }

  /// The axes less one, such that the facet keeps its dimension.
  Axes axes_of(const Face& facet, const Axes& axes) const {
    Indices basis = facet.basis;
    std::ranges::sort(basis);
    for (const std::size_t dropped : axes) {
      Axes kept = axes;
      std::erase(kept, dropped);
      Projection space(*this, basis, kept);
      space.set_ridge(std::span(basis).subspan(2));
      if (space.orientation(0, 1) != Sign::zero) return kept;
    }
    throw_inconsistent_kernel();
  }

  const K& kernel_;
  ViewOf<K> points_;
  std::map<Indices, std::vector<Face>> wrapped_;  // the facets of faces that are no simplices
};

}  // namespace keel::detail
