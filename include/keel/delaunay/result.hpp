#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A triangulation of points, and the queries on it.
///
/// ```cpp
/// auto mesh = keel::delaunay(points);
/// std::vector<double> heights(points.size(), 1.5);
/// std::optional<double> height = mesh.interpolate(heights, {1, 2});
/// ```

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/kernel/point_view.hpp"
#include "keel/kernel/query_point.hpp"

namespace keel {

template <WideCoordinate T>
class Triangulation;

namespace detail {

template <WideCoordinate T>
struct TriangulationData;

template <WideCoordinate T>
const TriangulationData<T>& data_of(const Triangulation<T>& triangulation) {
  return *triangulation.data_;
}

}  // namespace detail

/// Stands in place of a simplex where there is none, as beyond the boundary of the hull.
inline constexpr Index no_simplex = detail::no_index;

/// Where a point lies in a triangulation.
struct SimplexLocation {
  /// A simplex that holds the point, inside or on its boundary.
  Index simplex = no_simplex;

  /// The vertices, in ascending order, of the smallest face that holds the point. There is one if
  /// the point is a vertex, two if it lies inside an edge, and so on.
  std::vector<Index> face;
};

/// A triangulation of the convex hull of some points, in which every distinct point is a vertex.
/// Below, d is the number of coordinates of a point, and k is the dimension of their hull.
///
/// It keeps the coordinates, so it outlives the input. It is immutable, cheap to copy, and safe to
/// use from many threads. A table that you take from a temporary is a copy, so give the
/// triangulation a name when memory is tight.
template <WideCoordinate T>
class Triangulation {
 public:
  /// Makes the triangulation of no points.
  Triangulation();

  /// @private This constructor is for the library's own use.
  explicit Triangulation(std::shared_ptr<const detail::TriangulationData<T>> data);

  // There are no move operations, so an object that was moved from stays usable.
  Triangulation(const Triangulation&) = default;
  Triangulation& operator=(const Triangulation&) = default;
  ~Triangulation() = default;

  /// Returns k, the dimension of the affine hull. It is -1 for no points and 0 for one.
  int dimension() const;

  /// Returns d, the number of coordinates of a point.
  std::size_t ambient_dimension() const;

  /// Returns the number of input points.
  std::size_t point_count() const;

  /// Returns all the input points. The view is valid for as long as a copy of this triangulation
  /// lives.
  PointView<T> points() const;

  /// Returns whether this was made as the Delaunay triangulation, and so not by the plain sweep or
  /// with a constrained edge.
  bool is_delaunay() const;

  /// Returns, for each input point, the lowest index of a point equal to it. Only those indices are
  /// vertices.
  const std::vector<Index>& representatives() const&;
  std::vector<Index> representatives() const&& { return representatives(); }

  /// Returns rows of k + 1 vertices, each positively oriented, which in the plane means
  /// counterclockwise. The order of the rows depends on the input and the algorithm, but not on the
  /// number of threads.
  ///
  /// If k < d, orientation is taken in the first k coordinates in which the points have volume. If
  /// k = 1, the rows follow the line in lexicographic order. If k = 0, the only row holds the only
  /// vertex.
  const IndexTable& simplices() const&;
  IndexTable simplices() const&& { return simplices(); }

  /// Returns a table in which [s][i] is the simplex opposite vertex i of simplex s, or no_simplex
  /// if that side lies on the hull.
  const IndexTable& neighbours() const&;
  IndexTable neighbours() const&& { return neighbours(); }

  /// Returns every edge once, with its lower index first, in lexicographic order. The list is
  /// computed on first use.
  const std::vector<IndexPair>& edges() const&;
  std::vector<IndexPair> edges() const&& { return edges(); }

  /// Returns the edges that lie on a segment given to constrained_delaunay, in the same order as
  /// edges().
  const std::vector<IndexPair>& constrained_edges() const&;
  std::vector<IndexPair> constrained_edges() const&& { return constrained_edges(); }

  /// Returns how many of those segments run along the edge between these vertices, in either
  /// direction. It is 0 unless that is a constrained edge.
  std::size_t segments_along(Index a, Index b) const;

  /// Returns exactly where a point lies, or nothing if it is outside the hull. Throws keel::Error
  /// unless the point has d finite coordinates.
  ///
  /// The first call builds a k-d tree over some of the simplices, and each query walks from the one
  /// that it finds there. Through a fan of thin triangles that walk can take O(n).
  std::optional<SimplexLocation> locate(const QueryPointOf<T>& point) const;

  /// Returns the correctly rounded value at the point of the function that is linear on each
  /// simplex and equals values[i] at vertex i. It returns nothing outside the hull. It throws as
  /// locate() does, and also unless there is one value for each input point and the values that it
  /// uses are finite.
  std::optional<double> interpolate(std::span<const double> values,
                                    const QueryPointOf<T>& point) const;

 private:
  friend const detail::TriangulationData<T>& detail::data_of<T>(const Triangulation& triangulation);

  std::shared_ptr<const detail::TriangulationData<T>> data_;
};

}  // namespace keel
