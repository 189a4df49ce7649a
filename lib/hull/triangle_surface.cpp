#include "keel/detail/hull/triangle_surface.hpp"

#include <utility>

#include "keel/detail/hull/faces.hpp"

namespace keel::detail {

Index TriangleSurface::add(const std::array<Index, 3>& corners) {
  if (origin.size() >= no_index - 3) throw_too_many_facets();
  origin.insert(origin.end(), corners.begin(), corners.end());
  twin.resize(origin.size(), no_index);
  return half_edges() - 3;
}

void TriangleSurface::pair_half_edges() {
  for (Index edge = 0; edge < half_edges(); ++edge) {
    for (Index other = edge + 1; other < half_edges() && twin[edge] == no_index; ++other) {
      if (twin[other] == no_index && origin[other] == target(edge) &&
          target(other) == origin[edge]) {
        twin[edge] = other;
        twin[other] = edge;
      }
    }
    if (twin[edge] == no_index) throw_inconsistent_kernel();
  }
}

bool TriangleSurface::twins_are_mutual() const {
  for (Index edge = 0; edge < half_edges(); ++edge) {
    if (twin[twin[edge]] != edge || origin[twin[edge]] != target(edge)) return false;
  }
  return true;
}

void TriangleSurface::append(const TriangleSurface& other) {
  if (origin.size() + other.origin.size() >= no_index) throw_too_many_facets();
  const Index shift = half_edges();
  origin.insert(origin.end(), other.origin.begin(), other.origin.end());
  for (const Index edge : other.twin) twin.push_back(edge + shift);
}

// The band may run along an edge twice, or touch a hull in one vertex only. A flood from its outer
// side needs no case for that: it never reaches a triangle that the band hides.
TriangleSurface sew_band(const TriangleSurface& hulls, std::span<const BandTriangle> band) {
  TriangleSurface merged;
  std::vector<Index> successor(hulls.half_edges(), no_index);
  std::vector<Index> kept;
  const auto keep = [&](Index edge, Index as) {
    if (std::exchange(successor[edge], as) != no_index) throw_inconsistent_kernel();
    kept.push_back(edge);
  };
  for (const BandTriangle& triangle : band) {
    const Index base = triangle.base;
    keep(base, merged.add({hulls.origin[base], hulls.target(base), triangle.apex}));
  }
  for (Index i = 0; i < band.size(); ++i) {
    const Index j = i + 1 == band.size() ? 0 : i + 1;
    const Index ahead = 3 * i + (band[i].on_left ? 2 : 1);
    const Index behind = 3 * j + (band[j].on_left ? 1 : 2);
    merged.twin[ahead] = behind;
    merged.twin[behind] = ahead;
  }
  while (!kept.empty()) {
    const Index edge = kept.back();
    kept.pop_back();
    const Index across = hulls.twin[edge];
    if (successor[across] == no_index) {
      const Index first = merged.add(hulls.corners(across));
      keep(across, first);
      keep(TriangleSurface::next(across), first + 1);
      keep(TriangleSurface::previous(across), first + 2);
    }
    merged.twin[successor[edge]] = successor[across];
  }
  return merged;
}

}  // namespace keel::detail
