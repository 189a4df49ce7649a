#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/kernel/hyperplane.hpp"
#include "keel/kernel/point_view.hpp"
#include "keel/limits.hpp"

namespace keel {

template <WideCoordinate T>
class Hull;

namespace detail {

template <WideCoordinate T>
struct HullData;

template <WideCoordinate T>
const HullData<T>& data_of(const Hull<T>& hull) {
  return *hull.data_;
}

}  // namespace detail

/// A convex hull of dimension k among points of dimension d. It keeps its vertices' coordinates, so
/// it outlives the input. It is immutable, cheap to copy, and safe to use from many threads.
/// Neighbours, simplices and measures are computed on first use.
template <WideCoordinate T>
class Hull {
 public:
  /// The hull of no points.
  Hull();
  explicit Hull(std::shared_ptr<const detail::HullData<T>> data);

  // No moves: a hull is never left hollow.
  Hull(const Hull&) = default;
  Hull& operator=(const Hull&) = default;
  ~Hull() = default;

  /// k, the dimension of the affine hull: -1 for no points, 0 for one.
  int dimension() const;

  /// d, the number of coordinates of a point.
  std::size_t ambient_dimension() const;

  /// The number of input points.
  std::size_t point_count() const;

  /// The extreme points; of equal points, the lowest index. For d = 2 they run counterclockwise
  /// from the lexicographically smallest. So does a polygon in d > 2, seen in the first coordinate
  /// plane in which it has area. All others ascend.
  const std::vector<Index>& vertices() const&;
  std::vector<Index> vertices() const&& { return vertices(); }

  /// The true faces of dimension k - 1, each as its extreme points. A segment has two facets and a
  /// point none. For k <= 2, facet i starts at vertex i. For k > 2 the rows are in lexicographic
  /// order, and each ascends, except that for d = 3 it runs counterclockwise seen from outside,
  /// from its lowest index.
  const IndexTable& facets() const&;
  IndexTable facets() const&& { return facets(); }

  /// Row i lists, ascending, the facets that share a face of dimension k - 2 with facet i.
  const IndexTable& neighbours() const&;
  IndexTable neighbours() const&& { return neighbours(); }

  /// A triangulation of the boundary: rows of k vertices, none of zero measure, meeting face to
  /// face. For k = d > 1, det(v1 - q, ..., vd - q) > 0 for interior q.
  const IndexTable& simplices() const&;
  IndexTable simplices() const&& { return simplices(); }

  /// The same, with max_facets as the most simplices. The measures need them, so call this first
  /// to bound those too.
  const IndexTable& simplices(const WorkLimits& limits) const&;
  IndexTable simplices(const WorkLimits& limits) const&& { return simplices(limits); }

  /// The input points on a facet that equal no vertex, ascending. Throws unless
  /// HullOptions::boundary_points was set.
  const std::vector<Index>& boundary_points() const&;
  std::vector<Index> boundary_points() const&& { return boundary_points(); }

  /// The coordinates of vertices(), in that order. Valid while a copy of this hull lives.
  PointView<T> vertex_points() const;

  /// The coordinates of the vertex with this input index. Throws if it is no vertex.
  const T* point(Index vertex) const;

  /// The hyperplane of a facet, positive outside. For k < d its normal is parallel to the hull.
  Hyperplane hyperplane(std::size_t facet) const;

  /// d - k hyperplanes that intersect in the affine hull. Throws for the hull of no points.
  std::vector<Hyperplane> affine_hull() const;

  /// The d-dimensional volume, so 0 when flat, to a relative 1e-12 within the range of normal
  /// doubles; infinity beyond it. keel/hull/exact.hpp gives it as a rational.
  double volume() const;

  /// The (k - 1)-dimensional measure of the facets, as accurate as the volume: a polygon's
  /// perimeter, a polyhedron's area, 2 for a segment.
  double boundary_measure() const;

 private:
  friend const detail::HullData<T>& detail::data_of<T>(const Hull& hull);

  std::shared_ptr<const detail::HullData<T>> data_;
};

}  // namespace keel
