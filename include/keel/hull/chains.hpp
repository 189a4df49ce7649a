#pragma once

// Parts of a planar hull, and the hull of a simple polyline, as indices into the input. Of equal
// points the lowest index stands. Each function throws keel::Error unless the points have two
// finite coordinates. keel/hull/with_kernel.hpp has the forms that take a kernel.

#include <vector>

#include "keel/hull/observer.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel {

namespace detail {

enum class ChainKind { lower, upper, simple_polyline };

template <Coordinate T>
std::vector<Index> exact_chain(PointView<T> points, ChainKind kind, HullObserver* observer);

/// Throws unless the points are usable, planar and finite.
template <Coordinate T>
void require_chain_input(PointView<T> points);

}  // namespace detail

/// The hull's vertices counterclockwise from the lexicographically smallest point to the largest.
/// A vertical edge on the right is part of it. O(n log n).
template <PointRange R>
std::vector<Index> lower_hull(const R& points, HullObserver* observer = nullptr) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_chain(viewed.view(), detail::ChainKind::lower, observer);
}

/// The hull's vertices clockwise between the same two points, so also from left to right. A
/// vertical edge on the left is part of it. O(n log n).
template <PointRange R>
std::vector<Index> upper_hull(const R& points, HullObserver* observer = nullptr) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_chain(viewed.view(), detail::ChainKind::upper, observer);
}

/// convex_hull(points).vertices() in O(n), by Melkman's algorithm, for the points of a polyline
/// that neither crosses nor touches itself. It may be closed, and may repeat a point at once.
/// Checking that would cost more than the hull: other input gives indices that need not be a hull.
template <PointRange R>
std::vector<Index> simple_polyline_hull(const R& points, HullObserver* observer = nullptr) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_chain(viewed.view(), detail::ChainKind::simple_polyline, observer);
}

}  // namespace keel
