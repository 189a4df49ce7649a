#pragma once

// Exact point location in polygons, polyhedra and subdivisions of the plane. For convex hulls, see
// keel/convex.hpp. For a kernel of your own, add keel/locate/with_kernel.hpp.
//
// A query is a braced list or any point that convex_hull takes, of any coordinate type; in the
// plane it may also be an ExactPoint. A batch is a range of such points. A NaN or infinite
// coordinate, or a wrong number of them, throws a keel::Error that names the point.
//
// Each structure outlives its input. It is immutable, cheap to copy, and safe to use from many
// threads. It has no moves, so that it is never left hollow.

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <vector>

#include "keel/dcel.hpp"
#include "keel/index_table.hpp"
#include "keel/kernel/plane_kernel.hpp"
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

enum class DcelPart { face, edge, vertex };

/// The part of a subdivision that holds a point. An edge does not hold its ends, nor a face its
/// edges and vertices, so there is just one.
struct DcelLocation {
  DcelPart part = DcelPart::face;

  /// As in the Dcel. Edge e has the half-edges 2e and 2e + 1.
  Index index = 0;

  bool operator==(const DcelLocation&) const = default;
};

struct SlabMapOptions {
  /// The greatest size() to allow; 0 for no limit. An entry takes 4 bytes.
  std::size_t max_size = 100'000'000;
};

/// The slab method: O(log n) a query in the worst case, but O(n^2) space.
class SlabMap {
 public:
  /// Throws LimitExceeded, before using the memory, if size() would pass the limit.
  explicit SlabMap(const Dcel& dcel, const SlabMapOptions& options = {});

  template <DoubleKernel K>
  SlabMap(const Dcel& dcel, const K& kernel, const SlabMapOptions& options = {})
      : slabs_(detail::LocateWithKernel<K>::prepare(kernel, dcel, options)) {}

  SlabMap(const SlabMap&) = default;
  SlabMap& operator=(const SlabMap&) = default;
  ~SlabMap() = default;

  DcelLocation locate(const PlaneQuery& point) const;
  std::vector<DcelLocation> locate_each(const PlaneQueries& points,
                                        const LocateOptions& options = {}) const;

  /// The number of entries: one for each edge in each slab that it crosses.
  std::size_t size() const;

 private:
  std::shared_ptr<const detail::PlaneLocator> slabs_;
};

struct TrapezoidalMapOptions {
  /// Picks the order of insertion, alike on every platform. Never changes a location.
  std::uint64_t seed = 1;
};

/// A randomized trapezoidal map: expected O(n log n) to build, O(n) space and O(log n) a query. The
/// expectation is over the seed, for every subdivision and query.
class TrapezoidalMap {
 public:
  explicit TrapezoidalMap(const Dcel& dcel, const TrapezoidalMapOptions& options = {});

  template <DoubleKernel K>
  TrapezoidalMap(const Dcel& dcel, const K& kernel, const TrapezoidalMapOptions& options = {})
      : search_(detail::LocateWithKernel<K>::prepare(kernel, dcel, options)) {}

  TrapezoidalMap(const TrapezoidalMap&) = default;
  TrapezoidalMap& operator=(const TrapezoidalMap&) = default;
  ~TrapezoidalMap() = default;

  DcelLocation locate(const PlaneQuery& point) const;
  std::vector<DcelLocation> locate_each(const PlaneQueries& points,
                                        const LocateOptions& options = {}) const;

  /// The number of tests in the search structure.
  std::size_t size() const;

 private:
  std::shared_ptr<const detail::PlaneLocator> search_;
};

/// By ray crossing, in O(n). The polygon is not validated: a point on any ring is on the boundary,
/// and any other is inside if a ray from it crosses the rings an odd number of times.
Location locate(const Polygon& polygon, const PlaneQuery& point);

/// locate() for each point. For more than a few hundred, a PreparedPolygon is quicker.
std::vector<Location> locate_each(const Polygon& polygon, const PlaneQueries& points,
                                  const LocateOptions& options = {});

struct PreparedPolygonOptions {
  FillRule fill = FillRule::strict;

  /// As for a TrapezoidalMap.
  std::uint64_t seed = 1;
};

/// The trapezoidal map of a polygon's boundary: expected O(log n) a query. For a valid polygon it
/// answers as locate() does.
///
/// Under FillRule::strict an invalid polygon throws. Under FillRule::even_odd any is taken, and the
/// boundary is that of the filled region: unlike in locate(), a spike or a doubled edge is none.
class PreparedPolygon {
 public:
  explicit PreparedPolygon(const Polygon& polygon, const PreparedPolygonOptions& options = {});

  template <DoubleKernel K>
  PreparedPolygon(const Polygon& polygon, const K& kernel,
                  const PreparedPolygonOptions& options = {})
      : search_(detail::LocateWithKernel<K>::prepare(kernel, polygon, options)) {}

  PreparedPolygon(const PreparedPolygon&) = default;
  PreparedPolygon& operator=(const PreparedPolygon&) = default;
  ~PreparedPolygon() = default;

  Location locate(const PlaneQuery& point) const;
  std::vector<Location> locate_each(const PlaneQueries& points,
                                    const LocateOptions& options = {}) const;

 private:
  std::shared_ptr<const detail::PlaneLocator> search_;
};

/// The solid that a closed mesh bounds, convex or not, with any number of shells and cavities. A
/// point on any face is on the boundary, and any other is inside if a ray from it crosses the faces
/// an odd number of times. So it does not matter which way a face runs.
///
/// Equal points are one vertex. A face is a cycle of three or more points, and need not be convex
/// or have an area. One whose corners are in no plane stands for triangles on those corners.
class PreparedPolyhedron {
 public:
  /// O(n log n). Throws, naming an open edge, unless each edge is a side of an even number of
  /// faces.
  template <PointRange R>
  PreparedPolyhedron(const R& points, const IndexTable& faces)
      : solid_(prepare(detail::ViewedPoints<CoordinateOf<R>>(points).view(), faces)) {}

  template <PointRange R, DoubleKernel K>
  PreparedPolyhedron(const R& points, const IndexTable& faces, const K& kernel)
      : solid_(detail::LocateWithKernel<K>::prepare(
            kernel, detail::ViewedPoints<CoordinateOf<R>>(points).view(), faces)) {}

  PreparedPolyhedron(const PreparedPolyhedron&) = default;
  PreparedPolyhedron& operator=(const PreparedPolyhedron&) = default;
  ~PreparedPolyhedron() = default;

  template <AnyPoint P>
  Location locate(const P& point) const {
    return locate_point(detail::viewed_point(point).view());
  }
  template <Coordinate T>
  Location locate(std::initializer_list<T> point) const {
    return locate_point(detail::listed_point(point));
  }
  Location locate(std::initializer_list<double> point) const { return locate<double>(point); }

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
