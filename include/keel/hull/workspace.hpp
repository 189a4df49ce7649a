#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Memory to reuse from one convex hull to the next, for a program that makes many small ones.
///
/// ```cpp
/// keel::HullWorkspace workspace;
/// for (const auto& part : parts) total += keel::convex_hull(part, workspace).facets().size();
/// ```

#include <memory>

#include "keel/detail/watch.hpp"
#include "keel/hull/options.hpp"
#include "keel/hull/result.hpp"
#include "keel/kernel.hpp"

namespace keel {

class HullWorkspace;

namespace detail {

struct HullScratch;

template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, HullWorkspace& workspace,
                            const HullOptions& options);

}  // namespace detail

/// Keeps the working memory of convex_hull, and that of its results, between calls. One thread may
/// use it at a time. A result stays valid after later calls, and after the workspace is gone.
///
/// The first call makes room for its number of points, and for at least 1,024. Later calls of the
/// same dimension and up to that size then allocate nothing, provided that:
/// - the points are `double`, `float` or `int32_t` in 2D or 3D, lie in one array, and number at
///   most 65,536;
/// - the algorithm is `automatic`, with no observer and no boundary points;
/// - you still hold at most one of the earlier results;
/// - the coordinates are of like size. Where they differ by many powers of ten, as with FLT_MAX
///   for a missing value, a predicate may need integers of any length;
/// - Quickhull does not meet one of its rare bad cases.
///
/// Any other call gives the same hull as it would without a workspace, and allocates.
class HullWorkspace {
 public:
  /// Allocates nothing yet.
  HullWorkspace() noexcept;

  /// Takes the memory of `other`, which is then as new.
  HullWorkspace(HullWorkspace&& other) noexcept;

  /// Frees this one's memory and takes that of `other`, which is then as new.
  HullWorkspace& operator=(HullWorkspace&& other) noexcept;

  ~HullWorkspace();

 private:
  template <Coordinate T>
  friend Hull<Widened<T>> detail::exact_hull(PointView<T> points, HullWorkspace& workspace,
                                             const HullOptions& options);

  std::unique_ptr<detail::HullScratch> scratch_;
};

/// The same hull as `convex_hull(points, options)`, with the same errors, made in the workspace's
/// memory. The calls that the workspace serves run on the calling thread alone.
template <PointRange R>
Hull<Widened<CoordinateOf<R>>> convex_hull(const R& points, HullWorkspace& workspace,
                                           const HullOptions& options = {}) {
  return detail::translate_bad_alloc([&] {
    return detail::exact_hull(detail::ViewedPoints<CoordinateOf<R>>(points).view(), workspace,
                              options);
  });
}

}  // namespace keel
