#pragma once

// Structures for searching among points. To build them on a kernel of your own, add
// keel/search/with_kernel.hpp.
//
// Each keeps its own copy of the points, and throws keel::Error for a NaN or infinite coordinate.

#include "keel/search/queries.hpp"

namespace keel {

namespace detail {

template <WideCoordinate T>
KdTree<T> exact_kd_tree(PointView<T> points, const SearchOptions& options);

template <WideCoordinate T>
RangeSearch<T> exact_quadtree(PointView<T> points, const SearchOptions& options);

template <WideCoordinate T>
RangeSearch<T> exact_range_tree(PointView<T> points, const SearchOptions& options);

}  // namespace detail

/// A k-d tree, in any dimension. O(n log n) to build, in O(n) space.
template <PointRange R>
KdTree<Widened<CoordinateOf<R>>> kd_tree(const R& points, const SearchOptions& options = {}) {
  return detail::exact_kd_tree(detail::WideRows<R>(points).view(), options);
}

/// A point quadtree of depth at most log2 n, in the plane. O(n log n) to build, in O(n) space.
template <PointRange R>
RangeSearch<Widened<CoordinateOf<R>>> quadtree(const R& points, const SearchOptions& options = {}) {
  return detail::exact_quadtree(detail::WideRows<R>(points).view(), options);
}

/// A range tree, in the plane. O(n log n) time and space; then any box takes O(log^2 n) to count,
/// and O(log^2 n + k) to report its k points.
template <PointRange R>
RangeSearch<Widened<CoordinateOf<R>>> range_tree(const R& points,
                                                 const SearchOptions& options = {}) {
  return detail::exact_range_tree(detail::WideRows<R>(points).view(), options);
}

}  // namespace keel
