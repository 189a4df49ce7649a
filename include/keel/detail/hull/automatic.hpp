#pragma once

#include <bit>
#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "keel/detail/hull/double_description.hpp"
#include "keel/detail/hull/quickhull.hpp"
#include "keel/detail/hull/randomized_incremental.hpp"
#include "keel/detail/hull/tuning.hpp"

// The default in 3D and above: Quickhull, with a way out of each of its two bad cases. All budgets
// count operations, never time, so a run on one thread repeats exactly.

namespace keel::detail {

/// A Quickhull's work so far, in side tests that the cached planes decide.
inline std::uint64_t cost_of(const QuickhullWork& work, std::uint64_t dimension) {
  constexpr std::uint64_t facet_cost = 16;
  const std::uint64_t exact_test_cost = 2 * dimension * dimension;
  return work.side_tests + exact_test_cost * work.exact_tests + facet_cost * work.facets;
}

/// Whether a Quickhull has gone past n log n.
struct OverBudget {
  std::uint64_t budget;

  OverBudget(std::size_t points, const HullTuning& tuning)
      : budget(tuning.quickhull_budget * points *
               static_cast<std::size_t>(std::bit_width(points))) {}

  /// In 3D.
  bool operator()(const QuickhullWork& work) const { return cost_of(work, 3) > budget; }

  /// In any dimension. A point costs in proportion to the simplices at a vertex, which are 6 in 3D.
  bool operator()(const QuickhullWork& work, std::size_t d, std::size_t simplices) const {
    const std::uint64_t at_a_vertex = d * simplices / (work.apexes + d + 1);
    return cost_of(work, d) / (at_a_vertex / 6 + 1) > budget;
  }
};

/// Whether so many simplices are coplanar that the true facets may be far fewer.
inline bool is_degenerate(const QuickhullWork& work) {
  constexpr std::uint64_t simplices_a_coplanar_one = 16;
  return simplices_a_coplanar_one * work.coplanar >= work.facets;
}

/// Above 3D, many coplanar simplices may mean that the triangulated boundary is exploding while the
/// true facets stay few. Then double description gets as much work as Quickhull has had, turn by
/// turn, and the first to finish wins, at a small multiple of the better one's cost. If the
/// simplices exceed the caller's limit, it gets a last turn, since the true facets may not.
///
/// Without that rival, a Quickhull that goes over budget gives way to the randomized algorithm.
/// Returns nothing if the Quickhull finishes.
template <std::size_t D, Kernel K, std::derived_from<Quickhull<K, D>> Quick>
std::optional<RawFacets> race_above_3d(const K& kernel, ViewOf<K> points,
                                       std::span<const Index> simplex, Quick& quick,
                                       const HullTuning& tuning) {
  const std::uint64_t d = points.dimension();
  // A plane takes an elimination, which is four times as slow where the dimension is not fixed.
  const std::uint64_t facet_cost = (D == any_dimension ? 8 : 2) * d * d * d;
  constexpr std::uint64_t last_turn = std::uint64_t{1} << 30U;
  const OverBudget over_budget(points.size(), tuning);
  std::optional<DoubleDescription<K>> rival;
  const auto is_given_up = [&](const QuickhullWork& work) {
    return !rival && !is_degenerate(work) && over_budget(work, d, quick.simplex_count());
  };
  const auto rival_finishes = [&] {
    if (quick.work().coplanar == 0) return false;
    if (!rival) rival.emplace(kernel, points);
    return rival->run(rival->work() + last_turn);
  };
  for (std::uint64_t facets = tuning.race_from;; facets += facets / 2 + 1) {
    bool finished = false;
    const auto take_turn = [&] {
      finished = quick.run(
          [&](const QuickhullWork& work) { return work.facets >= facets || is_given_up(work); });
    };
    if (recovers_from_facet_limit(std::cref(take_turn), std::cref(rival_finishes))) {
      return rival->facets();
    }
    if (finished) return std::nullopt;
    const QuickhullWork& work = quick.work();
    if (is_given_up(work)) return RandomizedIncremental<K, D>(kernel, points, simplex).run();
    if (!is_degenerate(work)) continue;
    if (!rival) rival.emplace(kernel, points);
    if (rival->run(work.facets * facet_cost)) return rival->facets();
  }
}

template <std::size_t D, Kernel K>
RawFacets automatic_facets(const K& kernel, ViewOf<K> points, std::span<const Index> simplex,
                           const HullTuning& tuning) {
  Quickhull<K, D> quick(kernel, points, simplex);
  quick.take_points();
  if constexpr (D == 3) {
    if (!quick.run(OverBudget(points.size(), tuning))) {
      return RandomizedIncremental<K, D>(kernel, points, simplex).run();
    }
  } else if (auto facets = race_above_3d<D>(kernel, points, simplex, quick, tuning)) {
    return *std::move(facets);
  }
  return quick.facets();
}

}  // namespace keel::detail
