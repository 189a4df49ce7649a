#pragma once

// Functions that forward to the constructors of KdTree, Quadtree and RangeTree. They keep programs
// for keel 0.1 working; new code calls the constructors.

#include "keel/search/queries.hpp"

namespace keel {

/// KdTree(points, options).
template <PointRange R>
KdTree<Widened<CoordinateOf<R>>> kd_tree(const R& points, const SearchOptions& options = {}) {
  return KdTree(points, options);
}

/// KdTree(points, kernel).
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
KdTree<typename K::Coordinate> kd_tree(const R& points, const K& kernel) {
  return KdTree(points, kernel);
}

/// Quadtree(points, options).
template <PointRange R>
RangeSearch<Widened<CoordinateOf<R>>> quadtree(const R& points, const SearchOptions& options = {}) {
  return Quadtree(points, options);
}

/// Quadtree(points, kernel).
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
RangeSearch<typename K::Coordinate> quadtree(const R& points, const K& kernel) {
  return Quadtree(points, kernel);
}

/// RangeTree(points, options).
template <PointRange R>
RangeSearch<Widened<CoordinateOf<R>>> range_tree(const R& points,
                                                 const SearchOptions& options = {}) {
  return RangeTree(points, options);
}

/// RangeTree(points, kernel).
template <Kernel K, PointRangeOf<typename K::Coordinate> R>
RangeSearch<typename K::Coordinate> range_tree(const R& points, const K& kernel) {
  return RangeTree(points, kernel);
}

}  // namespace keel
