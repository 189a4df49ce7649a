#pragma once

// Point location on a kernel of your own on doubles. This header adds the two functions below, and
// completes the constructors in keel/locate.hpp that take a kernel.
//
// The kernel's compare, orient2d, orient3d and cross decide wherever doubles hold the points; the
// library's exact arithmetic answers for the rest, and cuts up a face that is in no plane. If the
// kernel is not exact an answer may be wrong, or keel::Error may say that it contradicts itself.
//
// A structure keeps a copy of the kernel. Building and batches stay on the calling thread, and
// queries from several threads are as safe as the kernel is.

#include <memory>
#include <vector>

#include "keel/kernel/float_state.hpp"
#include "keel/locate.hpp"
#include "keel/locate/plane_locator.hpp"
#include "keel/locate/ring_crossing.hpp"
#include "keel/locate/slab_search.hpp"
#include "keel/locate/solid.hpp"
#include "keel/locate/trapezoid_search.hpp"
#include "keel/polygon/region_sweep.hpp"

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

template <DoubleKernel K>
Location locate(const Polygon& polygon, const PlaneQuery& point, const K& kernel) {
  const detail::StandardFloatState state;
  return detail::locate_by_ring_crossing(detail::PlaneKernel<K>(kernel), polygon, point.point());
}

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
