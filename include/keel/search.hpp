#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Trees for searching among points: KdTree, Quadtree and RangeTree. To build them on a kernel of
/// your own, also include keel/search/with_kernel.hpp.
///
/// Each keeps its own copy of the points, and throws keel::Error if a coordinate is NaN or
/// infinite. Sorted, collinear or repeated points make no tree deeper than log2 n.
///
/// ```cpp
/// keel::KdTree tree(points);
/// keel::Index nearest = tree.nearest({1, 2});
/// std::size_t in_box = tree.count({0, 0}, {3, 3});
/// ```

#include "keel/search/forwarders.hpp"
#include "keel/search/queries.hpp"
