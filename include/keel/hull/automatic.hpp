#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <span>

#include "keel/hull/double_description.hpp"
#include "keel/hull/quickhull.hpp"
#include "keel/hull/randomized_incremental.hpp"
#include "keel/hull/tuning.hpp"

// The default in 3D and above: Quickhull, with a way out of each of its two bad cases. All budgets
// count operations, never time, so a run repeats exactly.

namespace keel::detail {

/// Whether a Quickhull in 3D has gone past n log n.
struct OverBudget {
  std::uint64_t budget;

  OverBudget(std::size_t points, const HullTuning& tuning)
      : budget(tuning.quickhull_budget * points *
               static_cast<std::size_t>(std::bit_width(points))) {}

  bool operator()(const QuickhullWork& work) const {
    return work.side_tests + 16 * work.facets > budget;
  }
};

/// Above 3D, many coplanar simplices may mean that the triangulated boundary is exploding while the
/// true facets stay few. Then double description gets as much work as Quickhull has had, turn by
/// turn, and the first to finish wins, at a small multiple of the better one's cost. If the
/// simplices exceed the caller's limit, it gets a last turn, since the true facets may not.
template <Kernel K, std::size_t D>
std::optional<RawFacets> race_double_description(const K& kernel, ViewOf<K> points,
                                                 Quickhull<K, D>& quick, const HullTuning& tuning) {
  const std::uint64_t d = points.dimension();
  const std::uint64_t facet_cost = (D == any_dimension ? 8 : 2) * d * d * d;
  constexpr std::uint64_t last_turn = std::uint64_t{1} << 30U;
  std::optional<DoubleDescription<K>> rival;
  for (std::uint64_t facets = tuning.race_from;; facets += facets / 2 + 1) {
    try {
      if (quick.run([&](const QuickhullWork& work) { return work.facets >= facets; })) {
        return std::nullopt;
      }
    } catch (const FacetLimitExceeded&) {
      if (quick.work().coplanar == 0) throw;
      if (!rival) rival.emplace(kernel, points);
      if (!rival->run(rival->work() + last_turn)) throw;
      return rival->facets();
    }
    const QuickhullWork& work = quick.work();
    if (16 * work.coplanar < work.facets) continue;
    if (!rival) rival.emplace(kernel, points);
    if (rival->run(work.facets * facet_cost)) return rival->facets();
  }
}

/// Finishes a Quickhull that has taken its points.
template <Kernel K, std::size_t D>
RawFacets finish_automatic(const K& kernel, ViewOf<K> points, std::span<const Index> simplex,
                           Quickhull<K, D>& quick, const HullTuning& tuning, unsigned threads = 1) {
  if constexpr (D == 3) {
    if (!quick.run(OverBudget(points.size(), tuning))) {
      return RandomizedIncremental<K, D>(kernel, points, simplex).run();
    }
  } else if (auto facets = race_double_description(kernel, points, quick, tuning)) {
    return *std::move(facets);
  }
  return quick.facets(threads);
}

template <std::size_t D, Kernel K>
RawFacets automatic_facets(const K& kernel, ViewOf<K> points, std::span<const Index> simplex,
                           const HullTuning& tuning) {
  Quickhull<K, D> quick(kernel, points, simplex);
  quick.take_points();
  return finish_automatic(kernel, points, simplex, quick, tuning);
}

}  // namespace keel::detail
