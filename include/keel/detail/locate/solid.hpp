#pragma once

// What a PreparedPolyhedron asks of its kernel on doubles, whichever that is. A mesh or a query
// that doubles do not hold exactly goes to the library's rationals instead.

#include <memory>
#include <utility>

#include "keel/detail/locate/surface_crossing.hpp"
#include "keel/locate.hpp"

namespace keel::detail {

template <WideCoordinate T>
struct BoxedSurface {
  TriangleTree tree;
  SurfacePoints<T> points;
};

/// For finite points in 3D. Throws unless the mesh is closed.
template <Kernel K>
BoxedSurface<typename K::Coordinate> boxed_surface(const K& kernel, ViewOf<K> points,
                                                   const IndexTable& faces) {
  ClosedSurface surface(kernel, points, faces);
  return {TriangleTree(kernel, surface), std::move(surface.points)};
}

class SolidKernel {
 public:
  SolidKernel() = default;
  SolidKernel(const SolidKernel&) = delete;
  SolidKernel& operator=(const SolidKernel&) = delete;
  virtual ~SolidKernel() = default;

  virtual BoxedSurface<double> prepare(PointView<double> points, const IndexTable& faces) const = 0;
  virtual Location locate(const BoxedSurface<double>& surface, const double* query) const = 0;

  /// False for a user's kernel, which stays on the calling thread.
  virtual bool allows_threads() const = 0;
};

template <DoubleKernel K>
class SolidKernelOf final : public SolidKernel {
 public:
  explicit SolidKernelOf(const K& kernel) : kernel_(kernel) {}

  BoxedSurface<double> prepare(PointView<double> points, const IndexTable& faces) const override {
    return boxed_surface(kernel_, points, faces);
  }
  Location locate(const BoxedSurface<double>& surface, const double* query) const override {
    return SurfaceCrossing<K>::locate(kernel_, surface.points, surface.tree, query);
  }
  bool allows_threads() const override { return LibraryKernel<K>; }

 private:
  K kernel_;
};

/// Checks the mesh, and holds a StandardFloatState.
template <Coordinate T>
std::shared_ptr<const Solid> prepare_solid(std::unique_ptr<const SolidKernel> kernel,
                                           PointView<T> points, const IndexTable& faces);

}  // namespace keel::detail
