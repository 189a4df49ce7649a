#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The exact convex hull of points in any dimension. To run it on a kernel of your own, also
/// include keel/hull/with_kernel.hpp.
///
/// ```cpp
/// std::vector<std::array<double, 2>> corners = {{0, 0}, {4, 0}, {1, 1}, {0, 4}};
/// auto triangle = keel::convex_hull(corners);
/// triangle.vertices();  // => {0, 1, 3}
/// triangle.volume();    // => 8
/// ```

#include "keel/detail/watch.hpp"
#include "keel/hull/options.hpp"
#include "keel/hull/result.hpp"
#include "keel/hull/validate.hpp"
#include "keel/hull/workspace.hpp"
#include "keel/kernel.hpp"

namespace keel {

namespace detail {
template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, const HullOptions& options);
}

/// Returns the exact convex hull of the points, which may be flat, repeated or absent. The same
/// points give the same result with every algorithm, number of threads and instruction set. The
/// default algorithm works on a copy of int64_t input in doubles, where those hold it.
///
/// Throws keel::Error, naming the first such point, if a coordinate is NaN or infinite or the
/// points differ in dimension. It also throws if there are more than max_points points or
/// max_dimension coordinates, or if the algorithm does not work in their dimension. keel/limits.hpp
/// has the errors that the limits cause.
template <PointRange R>
Hull<Widened<CoordinateOf<R>>> convex_hull(const R& points, const HullOptions& options = {}) {
  return detail::translate_bad_alloc([&] {
    return detail::exact_hull(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
  });
}

}  // namespace keel
