#pragma once

#include <algorithm>
#include <span>

#include "keel/delaunay/result.hpp"
#include "keel/detail/kernel/orders.hpp"

namespace keel::detail {

inline IndexPair ascending_pair(Index a, Index b) { return {std::min(a, b), std::max(a, b)}; }

/// Orders ascending pairs of points by distance, and then by their indices.
template <Kernel K>
struct PairOrder {
  const K& kernel;
  ViewOf<K> points;

  bool operator()(IndexPair a, IndexPair b) const {
    const Sign order = kernel.compare_distance(points[a[0]], points[a[1]], points[b[0]],
                                               points[b[1]], points.dimension());
    return order == Sign::zero ? a < b : order == Sign::negative;
  }
};

/// The sum of the pairs' distances, rounded.
template <Coordinate T>
double total_length(PointView<T> points, std::span<const IndexPair> pairs);

/// Throws for fewer than two points. `what` is the answer that needs them.
void require_two_points(std::size_t count, const char* what);

}  // namespace keel::detail
