#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A Delaunay triangulation to which you can add points.
///
/// ```cpp
/// keel::IncrementalDelaunay<double> growing(2);
/// growing.insert(points);
/// keel::Index added = growing.insert({1, 3});
/// auto mesh = growing.triangulation();
/// ```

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
  /// Starts with no points, for points with this many coordinates.
  explicit IncrementalDelaunay(std::size_t ambient_dimension);

  /// Starts with the points of a triangulation. Throws keel::Error if it has constrained edges.
  explicit IncrementalDelaunay(const Triangulation<T>& start);

  IncrementalDelaunay(const IncrementalDelaunay& other);
  IncrementalDelaunay& operator=(const IncrementalDelaunay& other);
  ~IncrementalDelaunay();

  /// Inserts one point and returns its index. If it has the wrong number of coordinates, or one
  /// that is not finite, this throws keel::Error and changes nothing.
  Index insert(const QueryPointOf<T>& point) { return insert(point, WorkLimits()); }

  /// Does the same under limits.
  Index insert(const QueryPointOf<T>& point, const WorkLimits& limits);

  /// Inserts a batch, which is faster than inserting its points one by one. If any point is bad,
  /// none is inserted.
  template <PointRangeOf<T> R>
  void insert(const R& points, const WorkLimits& limits = {}) {
    insert_view(detail::ViewedPoints<CoordinateOf<R>>(points).view(), limits);
  }

  /// Returns the number of coordinates of a point.
  std::size_t ambient_dimension() const;

  /// Returns the number of points so far.
  std::size_t point_count() const;

  /// Returns a copy of the present state, which later insertions leave alone.
  Triangulation<T> triangulation() const { return triangulation(WorkLimits()); }

  /// Does the same under limits, which apply as they do in delaunay().
  Triangulation<T> triangulation(const WorkLimits& limits) const;

 private:
  template <Coordinate C>
  void insert_view(PointView<C> points, const WorkLimits& limits);

  std::unique_ptr<detail::GrowingTriangulation<T>> state_;
};

}  // namespace keel
