#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Functions that forward to the constructors of KdTree, Quadtree and RangeTree. They keep programs
/// for keel 0.1 working, and new code should call the constructors.
///
/// ```cpp
/// auto tree = keel::kd_tree(points);  // the same as keel::KdTree tree(points)
/// ```

#include "keel/search/queries.hpp"

namespace keel {

/// Returns KdTree(points, options).
template <PointRange R>
KdTree<Widened<CoordinateOf<R>>> kd_tree(const R& points, const SearchOptions& options = {}) {
  return KdTree(points, options);
}

/// Returns KdTree(points, kernel).
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
KdTree<typename K::Coordinate> kd_tree(const R& points, const K& kernel) {
  return KdTree(points, kernel);
}

/// Returns Quadtree(points, options).
template <PointRange R>
RangeSearch<Widened<CoordinateOf<R>>> quadtree(const R& points, const SearchOptions& options = {}) {
  return Quadtree(points, options);
}

/// Returns Quadtree(points, kernel).
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
RangeSearch<typename K::Coordinate> quadtree(const R& points, const K& kernel) {
  return Quadtree(points, kernel);
}

/// Returns RangeTree(points, options).
template <PointRange R>
RangeSearch<Widened<CoordinateOf<R>>> range_tree(const R& points,
                                                 const SearchOptions& options = {}) {
  return RangeTree(points, options);
}

/// Returns RangeTree(points, kernel).
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
RangeSearch<typename K::Coordinate> range_tree(const R& points, const K& kernel) {
  return RangeTree(points, kernel);
}

}  // namespace keel
