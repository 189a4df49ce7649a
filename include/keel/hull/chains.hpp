#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The lower and upper parts of a planar hull, and the hull of a simple polyline.
///
/// Each function returns indices into its input, and among equal points it names the lowest index.
/// Each throws keel::Error unless every point has two finite coordinates, and reports its steps to
/// the observer if you give one.
///
/// ```cpp
/// std::vector<keel::Index> below = keel::lower_hull(points);
/// std::vector<keel::Index> above = keel::upper_hull(points);
/// ```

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

/// Returns the hull's vertices counterclockwise, from the lexicographically smallest point to the
/// largest, in O(n log n). A vertical edge on the right belongs to the lower hull.
template <PointRange R>
std::vector<Index> lower_hull(const R& points, HullObserver* observer = nullptr) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_chain(viewed.view(), detail::ChainKind::lower, observer);
}

/// Returns the hull's vertices clockwise between the same two points, and so also from left to
/// right, in O(n log n). A vertical edge on the left belongs to the upper hull.
template <PointRange R>
std::vector<Index> upper_hull(const R& points, HullObserver* observer = nullptr) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_chain(viewed.view(), detail::ChainKind::upper, observer);
}

/// Returns what convex_hull(points).vertices() would, in O(n), by Melkman's algorithm.
///
/// The points must form a polyline that neither crosses nor touches itself, though it may be closed
/// and may repeat a point immediately. This is not checked, since that would cost more than the
/// hull. For other input the result need not be the hull.
template <PointRange R>
std::vector<Index> simple_polyline_hull(const R& points, HullObserver* observer = nullptr) {
  const detail::ViewedPoints<CoordinateOf<R>> viewed(points);
  return detail::exact_chain(viewed.view(), detail::ChainKind::simple_polyline, observer);
}

}  // namespace keel
