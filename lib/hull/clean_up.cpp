#include "keel/detail/hull/clean_up.hpp"

#include <utility>

#include "detail/incidence.hpp"
#include "keel/detail/disjoint_sets.hpp"

namespace keel::detail {

IndexTable merge_simplices(std::vector<Index> simplices, std::size_t width,
                           std::span<const std::array<Index, 2>> coplanar_pairs) {
  if (coplanar_pairs.empty()) return {std::move(simplices), width};
  const std::size_t count = simplices.size() / width;
  DisjointSets sets(count);
  for (const auto& [a, b] : coplanar_pairs) sets.unite(a, b);
  std::vector<Index> leaders(count);
  for (Index i = 0; i < count; ++i) leaders[i] = sets.find(i);
  const Incidence members(IndexTable(std::move(leaders), 1), count);

  IndexTable merged;
  std::vector<Index> last_facet(std::size_t{std::ranges::max(simplices)} + 1, no_index);
  std::vector<Index> row;
  for (Index leader = 0; leader < count; ++leader) {
    row.clear();
    for (const Index simplex : members[leader]) {
      for (const Index v : std::span(simplices).subspan(simplex * width, width)) {
        if (std::exchange(last_facet[v], leader) != leader) row.push_back(v);
      }
    }
    if (!row.empty()) merged.push_back(row);
  }
  return merged;
}

IndexTable keep_extreme(IndexTable rows, std::size_t dimension, std::size_t point_count) {
  if (std::ranges::all_of(rows, [&](auto row) { return row.size() == dimension; })) return rows;
  const Incidence facets_at(rows, point_count);
  const auto is_extreme = [&](Index point) {
    const std::span<const Index> facets = facets_at[point];
    // Up to 3D, an edge lies on fewer than d facets.
    if (facets.size() < dimension || dimension <= 3) return facets.size() >= dimension;
    const auto smallest =
        rows[std::ranges::min(facets, {}, [&](Index f) { return rows[f].size(); })];
    return smallest.size() == dimension || std::ranges::none_of(smallest, [&](Index other) {
             return other != point && facets_at[other].size() >= facets.size() &&
                    std::ranges::includes(facets_at[other], facets);
           });
  };
  std::vector<bool> extreme(point_count);
  for (Index point = 0; point < point_count; ++point) {
    checkpoint();
    extreme[point] = is_extreme(point);
  }

  IndexTable kept;
  std::vector<Index> corners;
  for (const auto row : rows) {
    corners.clear();
    std::ranges::copy_if(row, std::back_inserter(corners), [&](Index v) { return extreme[v]; });
    if (corners.size() < dimension) throw_inconsistent_kernel();
    kept.push_back(corners);
  }
  return kept;
}

}  // namespace keel::detail
