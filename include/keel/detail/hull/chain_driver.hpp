#pragma once

#include <algorithm>
#include <vector>

#include "keel/detail/hull/melkman.hpp"
#include "keel/detail/hull/monotone_chain.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/hull/chains.hpp"

// Runs the functions of chains.hpp on any kernel.

namespace keel::detail {

/// For points that passed require_chain_input.
template <Kernel K>
std::vector<Index> run_chain(const K& kernel, ViewOf<K> points, ChainKind kind,
                             HullObserver* observer) {
  return with_steps(observer, [&](const auto& steps) {
    if (kind == ChainKind::simple_polyline) return melkman(kernel, points, steps);
    std::vector<Index> sorted = sorted_distinct(kernel, points);
    if (kind == ChainKind::upper) std::ranges::reverse(sorted);
    std::vector<Index> chain = left_turning_chain(kernel, points, sorted, steps);
    if (kind == ChainKind::upper) std::ranges::reverse(chain);
    return chain;
  });
}

template <Kernel K, PointRange R>
std::vector<Index> chain_by_kernel(const K& kernel, const R& points, ChainKind kind,
                                   HullObserver* observer) {
  const StandardFloatState state;
  const ViewedPoints<CoordinateOf<R>> viewed(points);
  require_chain_input(viewed.view());
  return run_chain(kernel, viewed.view(), kind, observer);
}

}  // namespace keel::detail
