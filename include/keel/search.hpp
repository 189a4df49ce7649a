#pragma once

// Structures for searching among points: KdTree, Quadtree and RangeTree. To build them on a kernel
// of your own, add keel/search/with_kernel.hpp.
//
// Each keeps its own copy of the points, and throws keel::Error for a NaN or infinite coordinate.

#include "keel/search/forwarders.hpp"
#include "keel/search/queries.hpp"
