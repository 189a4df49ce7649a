#pragma once

// The convex hull in any dimension. To run it on a kernel of your own, add
// keel/hull/with_kernel.hpp.

#include "keel/detail/watch.hpp"
#include "keel/hull/options.hpp"
#include "keel/hull/result.hpp"
#include "keel/hull/validate.hpp"
#include "keel/kernel.hpp"

namespace keel {

namespace detail {
template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, const HullOptions& options);
}

/// The exact convex hull of any finite points: flat, repeated or none. Throws keel::Error for a NaN
/// or infinite coordinate, more than max_points points, or an algorithm that lacks the dimension;
/// and the errors of keel/limits.hpp.
template <PointRange R>
Hull<Widened<CoordinateOf<R>>> convex_hull(const R& points, const HullOptions& options = {}) {
  return detail::minding_memory([&] {
    return detail::exact_hull(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
  });
}

}  // namespace keel
