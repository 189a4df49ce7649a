#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Subdivisions on a kernel of your own, whose coordinates must be doubles. Its compare, orient2d
/// and cross decide whatever concerns only pairs of doubles. If it is not exact, the result may be
/// wrong, or keel::Error may be thrown.
///
/// ```cpp
/// keel::Dcel dcel = keel::make_dcel(points, {{0, 1}, {1, 2}, {2, 0}}, my_kernel);
/// ```

#include <utility>
#include <vector>

#include "keel/dcel.hpp"
#include "keel/detail/dcel/graph_sweep.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel {

namespace detail {

/// The graph's points, origins and lines. Throws for an index that is out of range.
DcelArrays unlinked_arrays(const PlaneGraph& graph);

}  // namespace detail

/// Runs make_dcel() on a kernel of your own.
template <DoubleKernel K>
Dcel make_dcel(const PlaneGraph& graph, const K& kernel) {
  const detail::StandardFloatState state;
  detail::DcelArrays arrays = detail::unlinked_arrays(graph);
  detail::GraphSweep<K>::complete(detail::PlaneKernel<K>(kernel), arrays);
  return Dcel(std::move(arrays));
}

/// Does the same for a graph of segments alone.
template <PointRange R, DoubleKernel K>
Dcel make_dcel(const R& points, std::vector<IndexPair> segments, const K& kernel) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return make_dcel(PlaneGraph{detail::exact_points(viewed.view()), std::move(segments)}, kernel);
}

}  // namespace keel
