#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The result of convex_hull: its faces, hyperplanes and measures.
///
/// ```cpp
/// for (std::span<const keel::Index> facet : hull.facets()) {
///   const double* first_corner = hull.point(facet[0]);
/// }
/// ```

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

/// The convex hull of some points. Below, d is the number of coordinates of a point, and k is the
/// dimension of the hull, which is less than d if the points are flat.
///
/// A hull keeps the coordinates of its vertices, so it outlives the input. It is immutable, cheap
/// to copy, and safe to use from many threads. Its neighbours, simplices and measures are computed
/// on first use.
template <WideCoordinate T>
class Hull {
 public:
  /// Makes the hull of no points.
  Hull();

  /// @private This constructor is for the library's own use.
  explicit Hull(std::shared_ptr<const detail::HullData<T>> data);

  // There are no move operations, so an object that was moved from stays usable.
  Hull(const Hull&) = default;
  Hull& operator=(const Hull&) = default;
  ~Hull() = default;

  /// Returns k, the dimension of the affine hull. It is -1 for no points and 0 for one.
  int dimension() const;

  /// Returns d, the number of coordinates of a point.
  std::size_t ambient_dimension() const;

  /// Returns the number of input points.
  std::size_t point_count() const;

  /// Returns the input indices of the extreme points. Among equal points, where -0 equals 0, it
  /// names the lowest index.
  ///
  /// If d = 2, they run counterclockwise from the lexicographically smallest. So do those of a
  /// polygon in a higher dimension, as seen in the first coordinate plane in which it has area. In
  /// all other cases they are in ascending order.
  const std::vector<Index>& vertices() const&;
  std::vector<Index> vertices() const&& { return vertices(); }

  /// Returns the true faces of dimension k - 1, each as a row of its vertices. A cube has six
  /// facets, a segment has two, and a point has none.
  ///
  /// If k <= 2, facet i starts at vertex i. Otherwise the rows are in lexicographic order. If k = d
  /// = 3, each row runs counterclockwise as seen from outside, from its lowest index. In all other
  /// cases with k > 2, each row is in ascending order.
  const IndexTable& facets() const&;
  IndexTable facets() const&& { return facets(); }

  /// Returns a table whose row i lists, in ascending order, the facets that share a face of
  /// dimension k - 2 with facet i.
  const IndexTable& neighbours() const&;
  IndexTable neighbours() const&& { return neighbours(); }

  /// Returns a triangulation of the boundary, as rows of k vertices. No simplex is flat, and they
  /// meet face to face. If k = d > 1, then det(v1 - q, ..., vd - q) > 0 for every interior point q.
  const IndexTable& simplices() const&;
  IndexTable simplices() const&& { return simplices(); }

  /// Returns simplices(), but throws FacetLimitExceeded if there are more than limits.max_facets.
  /// The measures need the simplices, so call this first to bound their cost too.
  const IndexTable& simplices(const WorkLimits& limits) const&;
  IndexTable simplices(const WorkLimits& limits) const&& { return simplices(limits); }

  /// Returns, in ascending order, the input points that lie on a facet and equal no vertex. Throws
  /// keel::Error unless HullOptions::boundary_points was set.
  const std::vector<Index>& boundary_points() const&;
  std::vector<Index> boundary_points() const&& { return boundary_points(); }

  /// Returns the coordinates of vertices(), in the same order. The view is valid for as long as a
  /// copy of this hull lives.
  PointView<T> vertex_points() const;

  /// Returns the coordinates of the vertex with this input index. Throws keel::Error if that point
  /// is not a vertex.
  const T* point(Index vertex) const;

  /// Returns the exact hyperplane of a facet, which is positive outside the hull. If k < d, its
  /// normal is parallel to the hull.
  Hyperplane hyperplane(std::size_t facet) const;

  /// Returns d - k hyperplanes whose intersection is the affine hull. Throws keel::Error for the
  /// hull of no points.
  std::vector<Hyperplane> affine_hull() const;

  /// Returns the d-dimensional volume, which is 0 for a flat hull. However thin the hull is, the
  /// relative error is at most 1e-12 within the range of normal doubles. A larger volume is
  /// returned as infinity. keel/hull/exact.hpp gives the exact value.
  double volume() const;

  /// Returns the total (k - 1)-dimensional measure of the facets, as accurately as volume(). That
  /// is the perimeter of a polygon, the surface area of a polyhedron, and 2 for a segment.
  double boundary_measure() const;

 private:
  friend const detail::HullData<T>& detail::data_of<T>(const Hull& hull);

  std::shared_ptr<const detail::HullData<T>> data_;
};

}  // namespace keel
