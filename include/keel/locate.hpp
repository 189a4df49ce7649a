#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Exact point location in polygons, closed meshes and subdivisions of the plane. For convex hulls,
/// see keel/convex.hpp. To use a kernel of your own, also include keel/locate/with_kernel.hpp.
///
/// A query is a braced list or any point that convex_hull takes, of any coordinate type, and it is
/// never rounded. In the plane it may also be an ExactPoint. A NaN or infinite coordinate, or a
/// wrong number of coordinates, throws a keel::Error that names the point.
///
/// Each structure outlives its input. It is immutable, cheap to copy, safe to use from many
/// threads, and still usable after it was moved from.
///
/// ```cpp
/// keel::PreparedPolygon prepared(polygon);
/// keel::Location where = prepared.locate({1, 1});
/// std::vector<keel::Location> each = prepared.locate_each(points);
/// ```

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <vector>

#include "keel/dcel.hpp"
#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/index_table.hpp"
#include "keel/limits.hpp"
#include "keel/locate/query.hpp"
#include "keel/location.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"

namespace keel {

namespace detail {
class PlaneLocator;
struct Solid;

template <DoubleKernel K>
struct LocateWithKernel;  // a constructor that takes a kernel needs keel/locate/with_kernel.hpp
}  // namespace detail

/// The kinds of part of a subdivision.
enum class DcelPart {
  face,    ///< A face, without its edges and vertices.
  edge,    ///< An edge, without its ends.
  vertex,  ///< A vertex.
};

/// The one part of a subdivision that holds a point.
struct DcelLocation {
  /// Whether that is a face, an edge or a vertex.
  DcelPart part = DcelPart::face;

  /// Its number in the Dcel, where edge e has the half-edges 2e and 2e + 1.
  Index index = 0;

  /// Returns whether both name the same part.
  bool operator==(const DcelLocation&) const = default;
};

/// The options of a SlabMap.
struct SlabMapOptions {
  /// The greatest SlabMap::size() to allow, or 0 for no limit. An entry takes 4 bytes, so the
  /// default is 400 MB.
  std::size_t max_size = 100'000'000;
};

/// Locates points in a subdivision by the slab method. A query takes O(log n) even in the worst
/// case, but the structure can take O(n²) time and space.
class SlabMap {
 public:
  /// Builds the slabs. If size() would exceed the limit, it throws LimitExceeded before it uses the
  /// memory.
  explicit SlabMap(const Dcel& dcel, const SlabMapOptions& options = {});

  /// Builds the slabs on a kernel of your own. This needs keel/locate/with_kernel.hpp.
  template <DoubleKernel K>
  SlabMap(const Dcel& dcel, const K& kernel, const SlabMapOptions& options = {})
      : slabs_(detail::LocateWithKernel<K>::prepare(kernel, dcel, options)) {}

  SlabMap(const SlabMap&) = default;
  SlabMap& operator=(const SlabMap&) = default;
  ~SlabMap() = default;

  /// Returns the face, edge or vertex that holds the point.
  DcelLocation locate(const PlaneQuery& point) const;

  /// Returns locate() for each of the points, and may work in parallel.
  std::vector<DcelLocation> locate_each(const PlaneQueries& points,
                                        const LocateOptions& options = {}) const;

  /// Returns the number of entries, which is one for each edge in each slab that it crosses. An
  /// even mesh has about n^1.5.
  std::size_t size() const;

 private:
  std::shared_ptr<const detail::PlaneLocator> slabs_;
};

/// The options of a TrapezoidalMap.
struct TrapezoidalMapOptions {
  /// Picks the order of insertion, in the same way on every platform. It never changes an answer.
  std::uint64_t seed = 1;
};

/// Locates points in a subdivision by a randomized trapezoidal map. It takes an expected O(n log n)
/// to build, O(n) space, and O(log n) for a query. The expectation is over the seed, so it holds
/// for every subdivision and query, but the depth is not checked.
class TrapezoidalMap {
 public:
  /// Builds the map of a subdivision, which may have rays, lines and isolated vertices.
  explicit TrapezoidalMap(const Dcel& dcel, const TrapezoidalMapOptions& options = {});

  /// Builds the map on a kernel of your own. This needs keel/locate/with_kernel.hpp.
  template <DoubleKernel K>
  TrapezoidalMap(const Dcel& dcel, const K& kernel, const TrapezoidalMapOptions& options = {})
      : search_(detail::LocateWithKernel<K>::prepare(kernel, dcel, options)) {}

  TrapezoidalMap(const TrapezoidalMap&) = default;
  TrapezoidalMap& operator=(const TrapezoidalMap&) = default;
  ~TrapezoidalMap() = default;

  /// Returns the face, edge or vertex that holds the point.
  DcelLocation locate(const PlaneQuery& point) const;

  /// Returns locate() for each of the points, and may work in parallel.
  std::vector<DcelLocation> locate_each(const PlaneQueries& points,
                                        const LocateOptions& options = {}) const;

  /// Returns the number of tests in the search structure, which is about 3 to 5 for each edge.
  std::size_t size() const;

 private:
  std::shared_ptr<const detail::PlaneLocator> search_;
};

/// Returns where the point lies, in O(n). The polygon is not validated. A point on any ring is on
/// the boundary, and any other point is inside if a ray from it crosses the rings an odd number of
/// times.
Location locate(const Polygon& polygon, const PlaneQuery& point);

/// Returns locate() for each of the points. For more than a few hundred, a PreparedPolygon is
/// quicker.
std::vector<Location> locate_each(const Polygon& polygon, const PlaneQueries& points,
                                  const LocateOptions& options = {});

/// The options of a PreparedPolygon.
struct PreparedPolygonOptions {
  /// How the rings are read as a region.
  FillRule fill = FillRule::strict;

  /// Picks the order of insertion, as for a TrapezoidalMap. It never changes an answer.
  std::uint64_t seed = 1;
};

/// Locates points in a polygon through the trapezoidal map of its boundary, so a query takes an
/// expected O(log n). For a valid polygon it gives the same answers as locate().
///
/// Under FillRule::even_odd the boundary is that of the filled region. So a spike, or an edge that
/// two parts share, is not boundary here, although it is for locate(). Each crossing of two edges
/// counts towards n.
class PreparedPolygon {
 public:
  /// Builds the map in an expected O(n log n). Throws keel::Error if the fill rule refuses the
  /// polygon.
  explicit PreparedPolygon(const Polygon& polygon, const PreparedPolygonOptions& options = {});

  /// Builds the map on a kernel of your own. This needs keel/locate/with_kernel.hpp.
  template <DoubleKernel K>
  PreparedPolygon(const Polygon& polygon, const K& kernel,
                  const PreparedPolygonOptions& options = {})
      : search_(detail::LocateWithKernel<K>::prepare(kernel, polygon, options)) {}

  PreparedPolygon(const PreparedPolygon&) = default;
  PreparedPolygon& operator=(const PreparedPolygon&) = default;
  ~PreparedPolygon() = default;

  /// Returns where the point lies.
  Location locate(const PlaneQuery& point) const;

  /// Returns locate() for each of the points, and may work in parallel.
  std::vector<Location> locate_each(const PlaneQueries& points,
                                    const LocateOptions& options = {}) const;

 private:
  std::shared_ptr<const detail::PlaneLocator> search_;
};

/// Locates points in the solid that a closed mesh bounds. A point on any face is on the boundary,
/// and any other point is inside if a ray from it crosses the faces an odd number of times. The ray
/// runs along the x axis and is moved by an infinitesimal, so it meets no edge or vertex.
///
/// - Equal points are one vertex, but points that are merely close are not.
/// - Faces may run either way. A shell inside another is a cavity, and so is the overlap of two
///   shells that cross.
/// - A face is a cycle of three or more points, and need not be convex. If it has no area, its
///   edges are still boundary, so it can close the gap where one side of an edge has an extra
///   vertex.
/// - A face whose corners lie in no plane stands for triangles on those corners. They overlap, as
///   seen along the axis nearest its normal, only if its outline does. A convex quadrilateral is
///   cut from its first corner to its third.
///
/// A tree of boxes keeps a query to the triangles near its ray. Those are O(log n) in a well-shaped
/// mesh, but can be all of them if the ray crosses many layers or the triangles are long and
/// slanted. A query is slower if doubles do not hold both it and the mesh exactly.
class PreparedPolyhedron {
 public:
  /// Builds the tree in O(n log n). Throws keel::Error, naming an open edge, unless every edge is a
  /// side of an even number of faces.
  template <PointRange R>
  PreparedPolyhedron(const R& points, const IndexTable& faces)
      : solid_(prepare(detail::ViewedPoints<CoordinateOf<R>>(points).view(), faces)) {}

  /// Builds the tree on a kernel of your own. This needs keel/locate/with_kernel.hpp.
  template <PointRange R, DoubleKernel K>
  PreparedPolyhedron(const R& points, const IndexTable& faces, const K& kernel)
      : solid_(detail::LocateWithKernel<K>::prepare(
            kernel, detail::ViewedPoints<CoordinateOf<R>>(points).view(), faces)) {}

  PreparedPolyhedron(const PreparedPolyhedron&) = default;
  PreparedPolyhedron& operator=(const PreparedPolyhedron&) = default;
  ~PreparedPolyhedron() = default;

  /// Returns where the point lies.
  template <AnyPoint P>
  Location locate(const P& point) const {
    return locate_point(detail::viewed_point(point).view());
  }

  /// Returns where a point lies that is given as a braced list of one type.
  template <AnyCoordinate T>
  Location locate(std::initializer_list<T> point) const {
    return locate_point(detail::listed_point(point).view());
  }

  /// Returns where a point lies that is given as a braced list of mixed types, such as {1, 0.5, 0}.
  Location locate(std::initializer_list<double> point) const { return locate<double>(point); }

  /// Returns locate() for each of the points, and may work in parallel.
  template <PointRange R>
  std::vector<Location> locate_each(const R& points, const LocateOptions& options = {}) const {
    return locate_points(detail::ViewedPoints<CoordinateOf<R>>(points).view(), options);
  }

 private:
  template <Coordinate T>
  static std::shared_ptr<const detail::Solid> prepare(PointView<T> points, const IndexTable& faces);

  template <Coordinate T>
  Location locate_point(PointView<T> point) const;

  template <Coordinate T>
  std::vector<Location> locate_points(PointView<T> points, const LocateOptions& options) const;

  std::shared_ptr<const detail::Solid> solid_;
};

}  // namespace keel
