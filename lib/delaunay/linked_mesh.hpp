#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/delaunay/driver.hpp"

namespace keel::detail {

/// The vertex at infinity. Joining it to every facet of the hull closes the mesh, so that a site
/// outside the hull is no special case, and no finite bounding simplex is needed.
inline constexpr Index ghost = no_index;

/// A vertex of a simplex, and so the facet opposite: four times the simplex, plus the slot.
using Corner = Index;
inline constexpr Corner no_corner = no_index;

constexpr Corner corner_of(Index simplex, Index slot) { return 4 * simplex + slot; }
constexpr Index simplex_of(Corner corner) { return corner / 4; }
constexpr Index slot_of(Corner corner) { return corner % 4; }

/// Round a triangle, counterclockwise and back. The constants list the slots, two bits each.
constexpr Corner next_corner(Corner c) {
  return (c & ~3U) | ((0b00'10'01U >> 2 * slot_of(c)) & 3U);
}
constexpr Corner previous_corner(Corner c) {
  return (c & ~3U) | ((0b01'00'10U >> 2 * slot_of(c)) & 3U);
}

/// Positively oriented triangles or tetrahedra with their neighbours, in the two arrays that become
/// the result. It holds no geometry.
template <std::size_t D>
class LinkedMesh {
 public:
  static constexpr Index width = D + 1;
  using Simplex = std::array<Index, width>;

  /// One positively oriented simplex and its ghosts, with room for `expected` in all.
  LinkedMesh(const Simplex& first, std::size_t expected);

  /// With no ghosts: across the hull's boundary lies no_corner.
  explicit LinkedMesh(Simplices simplices);

  /// Simplices are numbered below this.
  std::size_t size() const { return size_; }

  Index vertex(Corner corner) const { return vertices_[place(corner)]; }

  /// The corner that faces this one through the facet that they share.
  Corner across(Corner corner) const { return links_[place(corner)]; }

  Simplex simplex(Index s) const {
    Simplex result;
    for (Index slot = 0; slot < width; ++slot) result[slot] = vertices_[start(s) + slot];
    return result;
  }

  /// The simplex with `apex` in place of the vertex at `slot`, turned to bring the apex first.
  static Simplex cone(const Simplex& v, Index slot, Index apex) {
    if constexpr (D == 2) {
      return {apex, v[next_corner(slot)], v[previous_corner(slot)]};
    } else {
      return {apex, v[slot ^ 1U], v[slot ^ 2U], v[slot ^ 3U]};
    }
  }

  Simplex cone(Corner corner, Index apex) const {
    if constexpr (D == 2) {
      return {apex, vertex(next_corner(corner)), vertex(previous_corner(corner))};
    } else {
      return {apex, vertex(corner ^ 1U), vertex(corner ^ 2U), vertex(corner ^ 3U)};
    }
  }

  static bool has_ghost(const Simplex& v) {
    Index highest = v[0];
    for (Index slot = 1; slot < width; ++slot) highest = std::max(highest, v[slot]);
    return highest == ghost;
  }

  /// The corner of simplex `s` at a vertex that it has.
  Corner corner_at(Index s, Index wanted) const {
    Index slot = 0;
    while (slot < D && vertex(corner_of(s, slot)) != wanted) ++slot;
    return corner_of(s, slot);
  }

  /// A new simplex, to be set and joined.
  Index add() {
    if (size_ * width == vertices_.size()) [[unlikely]] {
      grow();
    }
    return static_cast<Index>(size_++);
  }

  void set(Index s, const Simplex& v) {
    for (Index slot = 0; slot < width; ++slot) vertices_[start(s) + slot] = v[slot];
  }

  void join(Corner a, Corner b) {
    KEEL_ASSERT(simplex_of(a) < size_ && simplex_of(b) < size_, "joined corners are in the mesh");
    links_[place(a)] = b;
    links_[place(b)] = a;
  }

  /// As join, where `outer` may be no_corner.
  void attach(Corner corner, Corner outer) {
    links_[place(corner)] = outer;
    if (outer != no_corner) links_[place(outer)] = corner;
  }

  /// Takes a simplex that nothing links to out of use, until it is set again.
  void discard(Index s) {
    for (Index slot = 0; slot < width; ++slot) {
      vertices_[start(s) + slot] = ghost;
      links_[start(s) + slot] = no_corner;
    }
  }

  /// Replaces the edge opposite a corner by the other diagonal of its two triangles. Both then have
  /// that corner's vertex first.
  void flip(Corner corner)
    requires(D == 2);

  /// The finite simplices, renumbered in place.
  Simplices release() &&;

 private:
  static std::size_t start(Index s) { return std::size_t{s} * width; }
  static std::size_t place(Corner corner) { return D == 3 ? corner : corner - simplex_of(corner); }

  void grow();
  void drop_ghosts();

  std::vector<Index> vertices_;
  std::vector<Corner> links_;
  std::size_t size_ = 0;
};

using TriangleMesh = LinkedMesh<2>;

}  // namespace keel::detail
