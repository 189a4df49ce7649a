#pragma once

#include <cstddef>
#include <memory>

#include "keel/delaunay/result.hpp"
#include "keel/detail/watch.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel {

namespace detail {
template <WideCoordinate T>
class GrowingTriangulation;
}

/// A Delaunay triangulation that takes more points. They are numbered as they come, and the
/// simplices are always those that delaunay() gives for all of them.
///
/// In 2D and 3D an insertion changes only the simplices around the point. In other dimensions, and
/// while the points are flat, triangulation() computes afresh.
///
/// An insertion that throws changes no result, but the next one first rebuilds the mesh. For an
/// insertion, max_facets counts the simplices of that mesh, and one for each facet of its hull.
template <WideCoordinate T>
class IncrementalDelaunay {
 public:
  /// With no points yet.
  explicit IncrementalDelaunay(std::size_t ambient_dimension);

  /// With the points of a triangulation. Throws if it has constrained edges.
  explicit IncrementalDelaunay(const Triangulation<T>& start);

  IncrementalDelaunay(const IncrementalDelaunay& other);
  IncrementalDelaunay& operator=(const IncrementalDelaunay& other);
  ~IncrementalDelaunay();

  /// Returns the point's index. Throws, and changes nothing, for a wrong number of coordinates or
  /// one that is not finite.
  Index insert(const QueryPointOf<T>& point, const WorkLimits& limits = {});

  /// Faster than one at a time. If any point is bad, none is inserted.
  template <PointRangeOf<T> R>
  void insert(const R& points, const WorkLimits& limits = {}) {
    detail::minding_memory(
        [&] { insert_view(detail::ViewedPoints<CoordinateOf<R>>(points).view(), limits); });
  }

  std::size_t ambient_dimension() const;
  std::size_t point_count() const;

  /// A copy of the present state, which later insertions leave alone. The limits apply as in
  /// delaunay().
  Triangulation<T> triangulation(const WorkLimits& limits = {}) const;

 private:
  template <Coordinate C>
  void insert_view(PointView<C> points, const WorkLimits& limits);

  std::unique_ptr<detail::GrowingTriangulation<T>> state_;
};

}  // namespace keel
