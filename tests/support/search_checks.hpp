#pragma once

// The search structures against brute force in exact numbers. Each check draws its own queries: on
// points and midway between them, boxes and balls whose boundary passes through points, and all of
// these one step off. It returns the first fault, or nothing.

#include <cstddef>
#include <string>

#include "keel/search.hpp"
#include "support/named_points.hpp"

namespace keel::test {

template <WideCoordinate T>
std::string box_search_fault(PointView<T> points, const RangeSearch<T>& structure, Random& random,
                             std::size_t queries);

template <WideCoordinate T>
std::string distance_search_fault(PointView<T> points, const KdTree<T>& tree, Random& random,
                                  std::size_t queries);

/// Both, on each structure that takes these points.
template <WideCoordinate T>
std::string search_fault(PointView<T> points, Random& random, std::size_t queries);

/// The same in int64_t, if that holds the points.
std::string integer_search_fault(const NamedPoints& points, Random& random, std::size_t queries);

/// The same in rationals, on the points times 2^exponent / 3.
std::string rational_search_fault(const NamedPoints& points, int exponent, Random& random,
                                  std::size_t queries);

}  // namespace keel::test
