#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Point location on a kernel of your own, whose coordinates must be doubles. This header also
/// completes the constructors in keel/locate.hpp that take a kernel.
///
/// The kernel's compare, orient2d, orient3d and cross decide wherever doubles hold the points. The
/// library's exact arithmetic answers for the rest, and cuts up a face that lies in no plane. If
/// the kernel is not exact, an answer may be wrong, or a keel::Error may say that it contradicts
/// itself.
///
/// A structure keeps a copy of the kernel. Building and batches stay on the calling thread, and
/// queries from several threads are as safe as the kernel is.
///
/// ```cpp
/// keel::PreparedPolygon prepared(polygon, my_kernel);
/// keel::Location where = keel::locate(polygon, {1, 1}, my_kernel);
/// ```

#include <memory>
#include <vector>

#include "keel/detail/locate/plane_locator.hpp"
#include "keel/detail/locate/ring_crossing.hpp"
#include "keel/detail/locate/slab_search.hpp"
#include "keel/detail/locate/solid.hpp"
#include "keel/detail/locate/trapezoid_search.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/polygon/region_sweep.hpp"
#include "keel/locate.hpp"

namespace keel {

namespace detail {

template <DoubleKernel K>
struct LocateWithKernel {
  using Slabs = KernelLocator<K, SlabSearch>;
  using Trapezoids = KernelLocator<K, TrapezoidSearch<>>;

  static std::shared_ptr<const PlaneLocator> prepare(const K& kernel, const Dcel& dcel,
                                                     const SlabMapOptions& options) {
    const StandardFloatState state;
    return std::make_shared<Slabs>(kernel, detail::arrays_of(dcel), options.max_size);
  }

  static std::shared_ptr<const PlaneLocator> prepare(const K& kernel, const Dcel& dcel,
                                                     const TrapezoidalMapOptions& options) {
    const StandardFloatState state;
    return std::make_shared<Trapezoids>(kernel, detail::arrays_of(dcel), options.seed);
  }

  static std::shared_ptr<const PlaneLocator> prepare(const K& kernel, const Polygon& polygon,
                                                     const PreparedPolygonOptions& options) {
    const StandardFloatState state;
    const DcelArrays arrays =
        inside_outside_subdivision(region_boundary(PlaneKernel<K>(kernel), polygon, options.fill));
    return std::make_shared<Trapezoids>(kernel, arrays, options.seed);
  }

  template <Coordinate T>
  static std::shared_ptr<const Solid> prepare(const K& kernel, PointView<T> points,
                                              const IndexTable& faces) {
    return prepare_solid(std::make_unique<SolidKernelOf<K>>(kernel), points, faces);
  }
};

}  // namespace detail

/// Returns where the point lies, as your kernel decides it.
template <DoubleKernel K>
Location locate(const Polygon& polygon, const PlaneQuery& point, const K& kernel) {
  const detail::StandardFloatState state;
  return detail::locate_by_ring_crossing(detail::PlaneKernel<K>(kernel), polygon, point.point());
}

/// Returns locate() for each of the points, as your kernel decides it.
template <DoubleKernel K>
std::vector<Location> locate_each(const Polygon& polygon, const PlaneQueries& points,
                                  const K& kernel) {
  const detail::StandardFloatState state;
  const detail::PlaneKernel<K> plane(kernel);
  std::vector<Location> locations;
  locations.reserve(points.points().size());
  for (const ExactPoint& point : points.points()) {
    locations.push_back(detail::locate_by_ring_crossing(plane, polygon, point));
  }
  return locations;
}

}  // namespace keel
