#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The Minkowski sum of two hulls: every point of one added to every point of the other.
///
/// ```cpp
/// using Corners = std::vector<std::array<double, 2>>;
/// auto across = keel::convex_hull(Corners{{0, 0}, {4, 0}});
/// auto up = keel::convex_hull(Corners{{0, 0}, {0, 3}});
/// keel::minkowski_sum(across, up).hull.volume();  // => 12
/// ```

#include <vector>

#include "keel/hull.hpp"

namespace keel {

/// The sum of two hulls.
struct MinkowskiSum {
  /// Pairs of a vertex of the first hull and one of the second, by their input indices. Every
  /// vertex of the exact sum is the sum of one of these pairs.
  std::vector<IndexPair> terms;

  /// The exact hull of the pairs' sums, each rounded to nearest. Its point i comes from terms[i].
  Hull<double> hull;
};

/// Returns the sum of two hulls of the same dimension, which is empty if either is. In 2D it merges
/// their edges, in O(n + m). In 3D it pairs only vertices that are extreme in a common direction,
/// and above that it tries all pairs. Throws keel::Error if a sum is too large for a double.
MinkowskiSum minkowski_sum(const Hull<double>& a, const Hull<double>& b,
                           const WorkLimits& limits = {});

}  // namespace keel
