#include "delaunay/bowyer_watson.hpp"

#include "delaunay/algorithms.hpp"

namespace keel::detail {

Index Cavity<3>::fill(LinkedMesh<3>& mesh, Index site) {
  for (const Index simplex : inside_) {
    marks_[simplex] = Mark::untested;
    unused_.push_back(simplex);
  }
  const std::size_t unused_before = unused_.size() - inside_.size();
  // Each edge of the wall comes once in each direction: rising and falling, by vertex number.
  if (hinges_.size() < 6 * wall_.size()) hinges_.resize(6 * wall_.size());
  Hinge* const rising = hinges_.data();
  Hinge* const falling = rising + 3 * wall_.size();
  std::size_t risen = 0;
  std::size_t fallen = 0;
  Index made = 0;
  for (const Corner outer : wall_) {
    marks_[simplex_of(outer)] = Mark::untested;
    if (unused_.empty()) {
      made = mesh.add();
    } else {
      made = unused_.back();
      unused_.pop_back();
    }
    auto v = mesh.cone(outer, site);
    std::swap(v[1], v[2]);
    mesh.set(made, v);
    mesh.join(corner_of(made, 0), outer);
#pragma GCC unroll 3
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
  join_at_hinges(mesh, {rising, risen}, {falling, fallen});
  for (std::size_t i = unused_before; i < unused_.size(); ++i) mesh.discard(unused_[i]);
  return made;
}

void Cavity<3>::join_at_hinges(LinkedMesh<3>& mesh, std::span<const Hinge> rising,
                               std::span<const Hinge> falling) {
  const int bits = static_cast<int>(std::bit_width(rising.size())) + 4;
  const std::size_t mask = (std::size_t{1} << bits) - 1;
  const auto home = [&](const Hinge& hinge) {
    return (hinge.ends * 0x9E37'79B9'7F4A'7C15U) >> (64 - bits);
  };
  table_.assign(mask + 1, no_index);
  for (Index i = 0; i < rising.size(); ++i) {
    std::size_t at = home(rising[i]);
    while (table_[at] != no_index) at = (at + 1) & mask;
    table_[at] = i;
  }
  for (const Hinge& hinge : falling) {
    std::size_t at = home(hinge);
    while (table_[at] != no_index && rising[table_[at]].ends != hinge.ends) at = (at + 1) & mask;
    if (table_[at] == no_index) throw_inconsistent_kernel();
    mesh.join(hinge.corner, rising[table_[at]].corner);
    // Used up, so that a wall that is no sphere cannot leave a corner unjoined.
    hinges_[table_[at]].ends = ~std::uint64_t{0};
  }
}

std::optional<Simplices> insert_by_cavities(const Sites& sites, std::span<const Index> basis,
                                            std::span<const Index> curve, std::uint64_t budget) {
  const auto site_at = [&](Index place) { return curve[place]; };
  return sites.dimension() == 2 ? bowyer_watson<2>(sites, basis, curve.size(), site_at, budget)
                                : bowyer_watson<3>(sites, basis, curve.size(), site_at, budget);
}

}  // namespace keel::detail
