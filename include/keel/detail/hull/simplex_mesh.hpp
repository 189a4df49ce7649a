#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/buffer.hpp"
#include "keel/detail/free_list.hpp"
#include "keel/detail/hull/faces.hpp"

namespace keel::detail {

/// As a template argument: the dimension is known only at run time.
inline constexpr std::size_t any_dimension = 0;

/// The change that adding one point makes to a SimplexMesh. Each thread keeps one and reuses it.
struct Cone {
  /// A ridge of the horizon: the one opposite `slot` in the visible facet.
  struct Ridge {
    Index visible;
    Index slot;
    Index hidden;
  };

  std::vector<Index> visible;
  std::vector<Ridge> horizon;
  std::vector<Index> created;  ///< created[i] joins the point to horizon[i]
  FreeList<Index> unused;
  std::size_t unused_elsewhere = 0;  ///< how many the cones of other threads hold
};

/// The boundary of a polytope of dimension d >= 2, as simplices with their neighbours: the
/// structure under every algorithm that adds one point at a time. It holds no geometry. A point p
/// is outside facet (v1, ..., vd) if orientation(v1, ..., vd, p) is positive.
template <std::size_t D = any_dimension>
class SimplexMesh {
 public:
  /// The boundary of a positively oriented simplex: facets 0 to d, with facet i opposite vertex i.
  explicit SimplexMesh(std::span<const Index> simplex) : dimension_(simplex.size() - 1) {
    grow(simplex.size());
    for (Index f = 0; f < simplex.size(); ++f) {
      for (Index i = 0; i < dimension(); ++i) {
        links(f)[i] = i < f ? i : i + 1;
        corners(f)[i] = simplex[links(f)[i]];
      }
      // Moving vertex f to the end takes d - f exchanges, and it must come out inside.
      if ((dimension() - f) % 2 == 0) {
        std::swap(corners(f)[0], corners(f)[1]);
        std::swap(links(f)[0], links(f)[1]);
      }
      state(f) = live;
    }
  }

  std::size_t dimension() const { return D == any_dimension ? dimension_ : D; }

  /// Facets are numbered below this. Not all numbers are in use.
  std::size_t capacity() const { return capacity_; }

  /// As far as this cone knows.
  std::size_t live_count(const Cone& cone) const {
    return capacity_ - cone.unused.size() - cone.unused_elsewhere;
  }

  bool is_live(Index facet) const { return record(facet)[2 * dimension()] != dead; }

  std::span<const Index> vertices(Index facet) const { return {record(facet), dimension()}; }

  /// Neighbour i lies opposite vertex i.
  std::span<const Index> neighbours(Index facet) const {
    return {record(facet) + dimension(), dimension()};
  }

  /// The vertex of `facet` that its neighbour lacks.
  Index vertex_opposite(Index facet, Index neighbour) const {
    return record(facet)[slot_of(record(facet) + dimension(), neighbour)];
  }

  void reserve(std::size_t facets) { records_.reserve(facets * stride()); }

  /// Adds `count` facet numbers that are not in use, and returns the first.
  Index grow(std::size_t count) {
    const auto first = static_cast<Index>(capacity_);
    if (count >= no_index - capacity_) throw_too_many_facets();
    capacity_ += count;
    records_.resize(capacity_ * stride());
    for (Index f = first; f < capacity_; ++f) state(f) = dead;
    return first;
  }

  /// Grows, and gives the new numbers to the cone.
  void supply(Cone& cone, std::size_t count) {
    const Index first = grow(count);
    for (std::size_t i = count; i-- > 0;) cone.unused.release(first + static_cast<Index>(i));
  }

  /// Finds the facets that a point sees, which are connected, and the horizon around them.
  /// `allowed` may refuse a facet before it is touched; then the result is false and all is as it
  /// was. After true comes `attach` or `abandon`.
  template <std::predicate<Index> Sees, std::predicate<Index> Allowed>
  bool find_horizon(Cone& cone, Index first_visible, const Sees& sees, const Allowed& allowed) {
    cone.visible.assign(1, first_visible);
    cone.horizon.clear();
    state(first_visible) = visible;
    for (std::size_t next = 0; next < cone.visible.size(); ++next) {
      const Index facet = cone.visible[next];
      for (Index slot = 0; slot < dimension(); ++slot) {
        const Index other = links(facet)[slot];
        if (!allowed(other)) {
          abandon(cone);
          return false;
        }
        if (state(other) == visible) continue;
        if (state(other) == live && sees(other)) {
          state(other) = visible;
          cone.visible.push_back(other);
        } else {
          state(other) = hidden;
          cone.horizon.push_back({facet, slot, other});
        }
      }
    }
    return true;
  }

  template <std::predicate<Index> Sees>
  void find_horizon(Cone& cone, Index first_visible, const Sees& sees) {
    find_horizon(cone, first_visible, sees, [](Index /*facet*/) { return true; });
  }

  void abandon(const Cone& cone) {
    for (const Index facet : cone.visible) state(facet) = live;
    for (const Cone::Ridge& ridge : cone.horizon) state(ridge.hidden) = live;
  }

  /// Replaces the visible facets by a cone from `apex` to the horizon. Their vertices can still be
  /// read until the next attach. The mesh grows only if cone.unused is too short.
  void attach(Cone& cone, Index apex) {
    if (cone.horizon.empty()) throw_inconsistent_kernel();
    if (dimension() > 3)
      check_facet_count(live_count(cone) - cone.visible.size() + cone.horizon.size());
    if (cone.unused.size() < cone.horizon.size()) supply(cone, cone.horizon.size() + spare_facets);
    cone.created.resize(cone.horizon.size());
    for (std::size_t i = 0; i < cone.horizon.size(); ++i) {
      cone.created[i] = cone.unused.acquire();
      KEEL_ASSERT(!is_live(cone.created[i]), "a free facet is not in the mesh");
      raise(cone.horizon[i], cone.created[i], apex);
    }
    for (std::size_t i = 0; i < cone.horizon.size(); ++i) {
      join_sides(cone.horizon[i], cone.created[i], cone.visible.size());
    }
    for (const Index facet : cone.visible) {
      state(facet) = dead;
      cone.unused.release(facet);
    }
  }

 private:
  enum State : Index { live, visible, hidden, dead };
  static constexpr std::size_t spare_facets = 64;

  /// A new facet is the visible one with the apex in place of its vertex off the ridge. That keeps
  /// the orientation, and the other vertices keep their slots.
  void raise(const Cone::Ridge& ridge, Index facet, Index apex) {
    for (std::size_t i = 0; i < dimension(); ++i) {
      corners(facet)[i] = corners(ridge.visible)[i];
      links(facet)[i] = no_index;
    }
    corners(facet)[ridge.slot] = apex;
    links(facet)[ridge.slot] = ridge.hidden;
    links(ridge.hidden)[slot_of(links(ridge.hidden), ridge.visible)] = facet;
    links(ridge.visible)[ridge.slot] = facet;
    state(facet) = live;
    state(ridge.hidden) = live;
  }

  /// Finds each neighbour within the cone by turning about the hinge that the two share, through
  /// visible facets, until the horizon comes again.
  void join_sides(const Cone::Ridge& ridge, Index facet, std::size_t longest_turn) {
    for (std::size_t side = 0; side < dimension(); ++side) {
      if (links(facet)[side] != no_index) continue;
      Index at = ridge.visible;
      std::size_t behind = ridge.slot;  // the two slots of `at` that are off the hinge
      std::size_t ahead = side;
      Index next = links(at)[ahead];
      for (std::size_t turns = 0; state(next) == visible; ++turns) {
        if (turns == longest_turn) throw_inconsistent_kernel();
        ahead = slot_of(corners(next), corners(at)[behind]);
        behind = slot_of(links(next), at);
        at = next;
        next = links(at)[ahead];
      }
      links(facet)[side] = next;
      links(next)[behind] = facet;
    }
  }

  /// The place of `wanted` among d entries, found with no branch.
  std::size_t slot_of(const Index* entries, Index wanted) const {
    Index slot = 0;
    for (Index i = 1; i < dimension(); ++i) slot = std::max(slot, entries[i] == wanted ? i : 0);
    return slot;
  }

  std::size_t stride() const { return 2 * dimension() + 1; }
  const Index* record(Index facet) const { return records_.data() + facet * stride(); }
  Index* corners(Index facet) { return records_.data() + facet * stride(); }
  Index* links(Index facet) { return corners(facet) + dimension(); }
  Index& state(Index facet) { return corners(facet)[2 * dimension()]; }

  std::size_t dimension_;
  std::size_t capacity_ = 0;
  Buffer<Index> records_;  // for each facet its vertices, its neighbours and its state
};

}  // namespace keel::detail
