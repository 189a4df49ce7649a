#include "delaunay/bowyer_watson.hpp"

#include "delaunay/algorithms.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/random.hpp"

namespace keel::detail {

Index Cavity<3>::fill(LinkedMesh<3>& mesh, Index site) {
  const std::size_t free_before = free_simplices_.slots().size();
  for (const Index simplex : inside_) {
    marks_[simplex] = Mark::untested;
    free_simplices_.release(simplex);
  }

  // Each edge of the boundary comes once in each direction: rising and falling, by vertex number.
  if (edges_.size() < 6 * boundary_.size()) edges_.resize(6 * boundary_.size());
  BoundaryEdge* const rising = edges_.data();
  BoundaryEdge* const falling = rising + 3 * boundary_.size();
  std::size_t risen = 0;
  std::size_t fallen = 0;
  Index made = 0;
  for (const Corner outer : boundary_) {
    marks_[simplex_of(outer)] = Mark::untested;
    made = free_simplices_.acquire([&] { return mesh.add(); });
    auto v = mesh.cone(outer, site);
    std::swap(v[1], v[2]);
    mesh.set(made, v);
    mesh.join(corner_of(made, 0), outer);
    KEEL_UNROLL(3)
    for (Index slot = 1; slot < 4; ++slot) {
      const std::uint64_t from = v[slot % 3 + 1];
      const std::uint64_t to = v[(slot + 1) % 3 + 1];
      rising[risen] = {from << 32U | to, corner_of(made, slot)};
      falling[fallen] = {to << 32U | from, corner_of(made, slot)};
      risen += static_cast<std::size_t>(from < to);
      fallen += static_cast<std::size_t>(from >= to);
    }
  }
  if (risen != fallen || risen == 0) throw_inconsistent_kernel();
  join_at_edges(mesh, {rising, risen}, {falling, fallen});
  // A cavity can have more tetrahedra than its boundary has triangles.
  const std::span<const Index> unused = free_simplices_.slots();
  for (std::size_t i = free_before; i < unused.size(); ++i) mesh.discard(unused[i]);
  return made;
}

void Cavity<3>::join_at_edges(LinkedMesh<3>& mesh, std::span<const BoundaryEdge> rising,
                              std::span<const BoundaryEdge> falling) {
  // The table is at most a sixteenth full, so that a probe seldom collides.
  constexpr int spare_bits = 4;
  const int bits = static_cast<int>(std::bit_width(rising.size())) + spare_bits;
  const std::size_t mask = (std::size_t{1} << bits) - 1;
  const auto first_probe = [&](const BoundaryEdge& edge) {
    return (edge.ends * golden_ratio_bits) >> (64 - bits);
  };
  table_.assign(mask + 1, no_index);
  for (Index i = 0; i < rising.size(); ++i) {
    std::size_t at = first_probe(rising[i]);
    while (table_[at] != no_index) at = (at + 1) & mask;
    table_[at] = i;
  }
  for (const BoundaryEdge& edge : falling) {
    std::size_t at = first_probe(edge);
    while (table_[at] != no_index && rising[table_[at]].ends != edge.ends) at = (at + 1) & mask;
    if (table_[at] == no_index) throw_inconsistent_kernel();
    mesh.join(edge.corner, rising[table_[at]].corner);
    // Each edge matches once. If an inexact kernel made a boundary that is no sphere, this ends in
    // the error above and not in a corner with no neighbour.
    edges_[table_[at]].ends = ~std::uint64_t{0};
  }
}

std::optional<Simplices> insert_by_cavities(const Sites& sites, std::span<const Index> basis,
                                            std::span<const Index> curve, std::uint64_t budget) {
  const auto site_at = [&](Index place) { return curve[place]; };
  return sites.dimension() == 2 ? bowyer_watson<2>(sites, basis, curve.size(), site_at, budget)
                                : bowyer_watson<3>(sites, basis, curve.size(), site_at, budget);
}

}  // namespace keel::detail
